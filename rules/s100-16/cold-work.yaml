format: 1
id: s100-16-cold-work
version: 1.0.0
title: Cold work of forming
source: AISI S100-16
clause: A3.3.2
evidence: confirmed
overrides: true
provisions:
  corner_coefficient: {equation: A3.3.2-3}
  corner_Fy: {equation: A3.3.2-2}
  flange_corner_share: {}
  section_corner_share: {}
  average_Fy: {equation: A3.3.2-1}
  is_compact_in_bending:
    title: Whether neither local nor distortional buckling lowers the moment at yield
    value: >-
      area_of(buckled_section) >= A and
      (not distorts_in_bending or nominal_distortional_moment >= gross_yield_moment)
  is_compact_in_compression:
    title: Whether neither local nor distortional buckling lowers the load at yield
    given: {Fy: ksi}
    value: >-
      effective_area(column_stress=Fy) >= A and
      (not distorts_in_compression or nominal_distortional_load >= A*Fy)
  cold_worked_bending_Fy:
    notes:
      - when: not is_compact_in_bending
        text: Cold work is not used in bending, since local or distortional buckling comes first.
  cold_worked_axial_Fy:
    notes:
      - when: not is_compact_in_compression
        text: >-
          Cold work is not used in compression, since local or distortional buckling comes first.
