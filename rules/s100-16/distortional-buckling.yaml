format: 1
id: s100-16-distortional-buckling
version: 1.1.0
title: Strength in distortional buckling
source: AISI S100-16
clause: F4
evidence: confirmed
inputs:
  Fcrd_bending:
    {title: elastic distortional stress in bending from your own analysis, unit: ksi, above: 0}
  Fcrd_axial:
    {title: elastic distortional stress in compression from your own analysis, unit: ksi, above: 0}
provisions:
  is_plain_hat:
    title: Whether it is a hat whose brims are the edge stiffeners of its sides
    clause: mechanics
    value: is_hat and count(section, lip_turns_out) > 0
  is_stiffening_edge:
    title: Whether the flat has a lip on the compressed side
    clause: mechanics
    # The brims of a plain hat on its back are flanges, and their distortion is listed as not checked.
    value: sheet_role == "lipped" and lip_on_top and not (kind == "web" and lip_turns_out)
  distorts_in_bending:
    title: Whether an edge stiffener of an open section is in compression
    clause: mechanics
    given: {y1: in}
    value: has(Fcrd_bending) or (not is_closed and count(bent_section, is_stiffening_edge) > 0)
  distorts_in_compression:
    title: Whether an open section has edge stiffeners
    clause: mechanics
    value: has(Fcrd_axial) or (not is_closed and count(section, kind == "lipped") > 0)
  has_one_lipped_flange:
    title: Whether each upright web has one compression flange, with a simple lip
    clause: mechanics
    given: {slope: deg}
    value: >-
      (web_count == 1 or is_back_to_back) and count(bent_section, is_distorting) == web_count and
      count(bent_section, kind == "web" and slope == 90) == web_count and
      count(bent_section, kind == "stiffened") == 0
  has_equal_lipped_flanges:
    title: Whether each web has two equal flanges, with simple lips
    clause: mechanics
    value: symmetry != "none" and has_one_lipped_flange

  beam_distortional_stress:
    title: Elastic distortional buckling stress in bending
    symbol: Fcrd
    clause: "2.3.3.3"
    unit: ksi
    given: {Fcrd_bending: ksi}
    cases:
      - {title: as given, when: has(Fcrd_bending), value: Fcrd_bending}
      - when: has_one_lipped_flange
        equation: "2.3.3.3-2"
        value: distortional_gradient_factor * distortional_stress
      - not_covered: >-
          F4 asks for distortional buckling, and Appendix 2 has no formula for this section bent
          this way. Give Fcrd_bending from a finite strip analysis
  distortional_slenderness:
    title: Slenderness factor in distortional buckling
    symbol: lam_d
    clause: F4.1
    equation: F4.1-3
    value: sqrt(gross_yield_moment / (gross_modulus*beam_distortional_stress))
  nominal_distortional_moment:
    title: Nominal flexural strength for distortional buckling
    symbol: Mnd
    clause: F4.1
    unit: kip*in
    given: {radius_ratio: 1, lip_ratio: 1}
    cases:
      - title: yielding
        when: distortional_slenderness <= 0.673
        equation: F4.1-1
        value: gross_yield_moment
      - equation: F4.1-2
        value: >-
          min((1 - 0.22/distortional_slenderness) / distortional_slenderness, 1) *
          gross_yield_moment
  distortional_moment:
    title: Distortional buckling strength in bending
    symbol: Mdist
    unit: kip*in
    applies: distorts_in_bending
    value: bending_factor * nominal_distortional_moment
  M_distortional:
    title: Bending strength in distortional buckling
    clause: mechanics
    unit: kip*in
    applies: is_bent and distorts_in_bending
    strength: true
    value: distortional_moment(Fy=bending_Fy)
    # Reading the other strength also puts this one under the limits of B4.1 on each flat.
    notes:
      - when: M_distortional < M_local_global
        text: Distortional buckling sets the bending strength. Lateral bracing does not raise it.

  column_distortional_stress:
    title: Elastic distortional buckling stress in compression
    symbol: Fcrd
    clause: "2.3.1.3"
    unit: ksi
    given: {Fcrd_axial: ksi}
    cases:
      - {title: as given, when: has(Fcrd_axial), value: Fcrd_axial}
      - when: has_equal_lipped_flanges(axis="x", compression="top")
        equation: "2.3.1.3-2"
        value: distortional_stress(in_column=true, axis="x", compression="top")
      - title: with the web drawn level
        when: has_equal_lipped_flanges(axis="y", compression="top")
        equation: "2.3.1.3-2"
        value: distortional_stress(in_column=true, axis="y", compression="top")
      - not_covered: >-
          E4 asks for distortional buckling, and Appendix 2 has no formula for this section. Give
          Fcrd_axial from a finite strip analysis
  nominal_distortional_load:
    title: Nominal axial strength for distortional buckling
    symbol: Pnd
    clause: E4.1
    unit: kip
    given: {Fy: ksi, radius_ratio: 1, lip_ratio: 1}
    cases:
      - title: yielding
        when: sqrt(Fy/column_distortional_stress) <= 0.561
        equation: E4.1-1
        value: A*Fy
      - equation: E4.1-2
        value: >-
          (1 - 0.25*(column_distortional_stress/Fy)^0.6) * (column_distortional_stress/Fy)^0.6 *
          A*Fy
  distortional_load:
    title: Distortional buckling strength in compression
    symbol: Pdist
    clause: E4
    unit: kip
    applies: distorts_in_compression
    value: column_factor * nominal_distortional_load
  P_distortional:
    title: Axial strength in distortional buckling
    clause: mechanics
    unit: kip
    applies: is_compressed and distorts_in_compression
    strength: true
    value: distortional_load(Fy=axial_Fy, in_column=true)
    notes:
      - when: P_distortional < P_local_global
        text: Distortional buckling sets the axial strength. Lateral bracing does not raise it.
results: [M_distortional, P_distortional]
