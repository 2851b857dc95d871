format: 1
id: automotive-manual-local-buckling
version: 1.1.0
title: First local buckling
source: Kassar and Yu (1990), who use these equations with the Manual
clause: Kassar and Yu Eq. 4.1
evidence: relative
includes: [shared/proportional-limit]
provisions:
  local_buckling_coefficient:
    title: Plate buckling coefficient of the flat
    clause: mechanics
    symbol: k
    given: {Fy: ksi}
    cases:
      - when: kind == "unstiffened" or kind == "lip"
        value: unstiffened_buckling_coefficient
      - {when: kind == "lipped" and lip_is_needed(f=Fy), value: lipped_buckling_coefficient(f=Fy)}
      - value: stiffened_buckling_coefficient
  local_buckling_stress:
    title: Local buckling stress
    symbol: fcr
    unit: ksi
    given: {w: in, t: in, k: 1, Fy: ksi}
    cases:
      - {title: elastic, when: elastic_local_stress <= sheet_Fpr, value: elastic_local_stress}
      - title: inelastic
        value: inelastic_buckling_stress(fe=elastic_local_stress, Fpr=sheet_Fpr)
  flange_buckling_moment:
    title: Moment of the full section when this flange buckles
    clause: Kassar and Yu Eq. 4.2
    symbol: Mcr
    equation: "4.2"
    unit: kip*in
    given: {y1: in}
    value: local_buckling_stress(k=local_buckling_coefficient) * gross_inertia/(gross_centroid - y1)
  local_buckling_moment:
    clause: mechanics
    symbol: Mcr
    given: {w: in}
    value: lowest(bent_section, is_compression_flange and w > 0, flange_buckling_moment)
    requires:
      - condition: compresses_a_flange and not has_weaker_plate
        otherwise: not_covered
        message: first local buckling is covered for a compression flange, in a section of one steel
    notes:
      - M_local is the buckling of the compression flange; a deep web may buckle sooner.
      - when: local_buckling_moment > elastic_moment
        text: >-
          M_local is above M_yield. It takes the section as elastic, so it overstates the moment at
          which the flange buckles, and is no strength.
  local_buckling_load:
    clause: Kassar and Yu Eq. 4.16
    symbol: Pcr
    equation: "4.16"
    given: {w: in}
    value: A * lowest(strut_section, w > 0, local_buckling_stress(k=local_buckling_coefficient))
  M_yield:
    title: Moment at first yield of the effective section
    clause: mechanics
    unit: kip*in
    applies: is_bent
    strength: true
    value: elastic_moment(Fy=bending_Fy)
results: [M_yield]
known:
  - provision: local_buckling_coefficient
    finding: step
    reason: >-
      A flange that needs no lip is taken as stiffened. One just wider takes its coefficient from
      the lip, which is lower if the lip is long.
