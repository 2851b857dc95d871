format: 1
id: zanoni-1971
version: 1.0.0
title: The effective width of Zanoni and Culver (1971), with E left free
source: Zanoni and Culver (1971)
clause: Zanoni and Culver Eq. 2
amends: [aisi-1968, aisi-1980, aisi-1986, s100-16]
# With E = 29500 ksi these are the formulas of 1968, before their constants were rounded.
provisions:
  flange_buckling_stress:
    title: Stress at which a stiffened flange first buckles
    symbol: fcr
    clause: Zanoni and Culver Eq. 1
    equation: "1"
    unit: ksi
    given: {w: in, t: in, E: ksi}
    value: 1.6556*E / (w/t)^2
  is_working_stress:
    title: Whether the edition asks for the width at a working stress
    clause: mechanics
    given: {Fy: ksi}
    value: not for_deflection and basis == "allowable" and basic_stress < Fy
  actual_edge_stress:
    title: Stress at the flange's edge
    symbol: fmax
    unit: ksi
    given: {f: ksi}
    cases:
      - {title: "a working stress, times the safety factor", when: is_working_stress, value: 1.67*f}
      - {title: the actual stress, value: f}
  stiffened_effective_width:
    given: {E: ksi}
    cases:
      - {title: not buckled, when: actual_edge_stress <= flange_buckling_stress, value: w}
      - title: buckled
        equation: "2"
        value: >-
          min(1.9*t*sqrt(E/actual_edge_stress) * (1 - 0.415*t/w*sqrt(E/actual_edge_stress)), w)
  flat_width:
    clause: mechanics
    given: {y1: in, t: in}
    cases:
      - title: the paper takes a flange's stress at its mid-plane
        when: for_deflection and kind == "stiffened"
        value: base(y1=y1 + t/2)
      - value: base
known:
  - provision: actual_edge_stress
    finding: unreached
    reason: >-
      From 1986 the widths are taken at the nominal stress, so only the earlier editions need this
      case.
  - provision: stiffened_effective_width
    finding: falls
    reason: >-
      Where buckling of the web sets the stress, that stress stops rising with Fy while this width
      still shrinks, as the edition's own does.
