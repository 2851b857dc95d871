format: 1
id: santaputra-1983-yield
version: 1.1.0
title: Stop the yield factor of web crippling at its peak
source: Santaputra and Yu (1983), Section IV
clause: Eq. 48
amends: [aisi-1980, guide-1981]
includes: [santaputra-1983/one-flange]
limits:
  yield_strength: {condition: Fy <= 190, clause: coldspec's own, message: the tests reach 189 ksi}
provisions:
  crippling_yield_factor:
    cases:
      - when: Fy <= 91.5 or not loads_one_flange
        value: base
      - equation: "48"
        value: 1.69
    notes:
      - when: loads_one_flange and 108.4 < Fy < 169
        text: No test behind the amended yield factor lies between 108 and 169 ksi.

  # The report takes stronger steel through the checks of its own beams alone: bending, shear and
  # interior one-flange crippling. Every other result keeps the edition's limit.
  is_free_in_compression:
    title: Whether the flat is in compression, and neither a lip nor held by a web at each edge
    clause: mechanics
    given: {y1: in}
    value: y1 < gross_centroid and (kind == "unstiffened" or kind == "lipped")
  bends_as_tested:
    title: Whether it bends as the report's hats did, braced and with a flange between two webs
    clause: mechanics
    value: >-
      not (is_compressed or cold_work or has_tube_width or is_back_to_back) and
      count(bent_section, is_free_in_compression) == 0
  M_bending:
    clause: mechanics
    given: {bending_Fy: ksi}
    limits:
      - &untested_bending
        when: not bends_as_tested
        condition: bending_Fy <= 80
        clause: coldspec's own
        message: &beams_alone >-
          Santaputra and Yu (1983) take stronger steel only through the bending, shear and interior
          one-flange crippling of braced beams with single webs and a stiffened compression flange
      - when: has(lateral_moment)
        condition: bending_Fy <= 80
        clause: coldspec's own
        message: *beams_alone
  Se: &in_bending {clause: mechanics, given: {bending_Fy: ksi}, limits: [*untested_bending]}
  Ie: *in_bending
  M_with_shear: *in_bending
  stiffness: *in_bending
  V_shear: &of_single_webs
    clause: mechanics
    given: {shear_Fy: ksi}
    limits:
      - when: is_back_to_back
        condition: shear_Fy <= 80
        clause: coldspec's own
        message: *beams_alone
  V_with_bending: *of_single_webs
  Pw_interior_one_flange: *of_single_webs
  Pw_end_one_flange: &other_crippling
    clause: mechanics
    given: {shear_Fy: ksi}
    limits: [{condition: shear_Fy <= 80, clause: coldspec's own, message: *beams_alone}]
  Pw_end_two_flange: *other_crippling
  Pw_interior_two_flange: *other_crippling
  P_axial: &in_compression
    clause: mechanics
    given: {axial_Fy: ksi}
    limits: [{condition: axial_Fy <= 80, clause: coldspec's own, message: *beams_alone}]
  Ae: *in_compression
  utilisation_axial_bending: *in_compression
  peak_yield_ratio:
    clause: mechanics
    given: {bending_Fy: ksi}
    limits: [{condition: bending_Fy <= 80, clause: coldspec's own, message: *beams_alone}]
known:
  - provision: web_bending_buckling_stress
    finding: not_positive
    reason: >-
      The report raises the limit on Fy for its beams, and leaves this line as it was. A web so
      slender and strong gets no result.
