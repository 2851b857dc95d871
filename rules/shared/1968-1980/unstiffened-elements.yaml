format: 1
id: shared-1968-1980-unstiffened-elements
version: 1.1.0
title: Unstiffened elements, by a reduced stress on the full width
source: AISI 1968 Specification, by way of IS 801:1975, 6.2, and Hicks, Civil Engineering Formulas
clause: "3.2"
evidence: relative
provisions:
  is_angle_strut:
    title: Whether the member is an angle in compression
    clause: mechanics
    value: has(shape) and is_compressed and count(section, true) == 2
  unstiffened_working_stress:
    title: Allowable compression on an unstiffened element
    symbol: Fca
    unit: ksi
    given: {w: in, t: in, Fy: ksi}
    limits:
      - w/t <= 60
    cases:
      - {when: w/t <= 63.3/sqrt(Fy), value: 0.60*Fy}
      - when: Fy < 33 and w/t <= 25
        value: 0.60*Fy - (w/t - 63.3/sqrt(Fy)) * max(0.60*Fy - 12.8, 0)/(25 - 63.3/sqrt(Fy))
      - when: Fy >= 33 and w/t <= 144/sqrt(Fy)
        value: Fy * (0.767 - 0.00264*w/t*sqrt(Fy))
      - {when: w/t <= 25 or is_angle_strut, value: "min(8000/(w/t)^2, 0.60*Fy)"}
      - value: min(19.8 - 0.28*w/t, 0.60*Fy)
    strength: true
  unstiffened_stress:
    title: Greatest compression on an unstiffened element
    symbol: Fc
    unit: ksi
    cases:
      - {title: allowable basis, when: basis == "allowable", value: unstiffened_working_stress}
      - {title: nominal basis, value: unstiffened_working_stress / 0.60}
  has_free_edge:
    title: Whether the flat's stress is limited
    clause: mechanics
    value: kind == "lip" or is_unstiffened
  top_stress_at_free_edge:
    title: Stress on the compressed face when the flat reaches Fc
    symbol: fci
    unit: ksi
    given: {y1: in}
    value: unstiffened_stress * neutral_axis/(neutral_axis - y1)
  unstiffened_top_stress:
    title: Stress on the compressed face when the first free edge reaches Fc
    symbol: fu
    clause: mechanics
    unit: ksi
    given: {y1: in}
    applies: count(bent_section, y1 < neutral_axis and has_free_edge) > 0
    value: lowest(bent_section, y1 < neutral_axis and has_free_edge, top_stress_at_free_edge)
