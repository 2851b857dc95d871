format: 1
id: s100-16-interactions
version: 1.1.0
title: Bending with compression, shear or web crippling
source: AISI S100-16
clause: H2
evidence: confirmed
overrides: true
inputs:
  second_order:
    {title: the moment holds the second-order effects already, type: flag, default: false}
provisions:
  stability_load_factor:
    title: Load level adjustment factor for second-order effects
    symbol: alpha
    clause: C1.2.1.1
    cases:
      - {title: service loads, when: basis == "allowable", value: 1.6}
      - value: 1
  euler_ratio:
    title: Axial load over the Euler load in the plane of bending
    symbol: aP_over_Pe
    clause: C1.2.1.1
    given: {axial: kip}
    cases:
      - {when: has(in_plane_stress), value: stability_load_factor*axial / (in_plane_stress*A)}
      - {title: held in the plane of bending, value: 0}
  moment_amplifier:
    title: Moment amplification factor B1
    symbol: B1
    clause: C1.2.1.1
    cases:
      - {title: the moment is of the second order already, when: second_order, value: 1}
      # The floor is coldspec's own. It keeps the ratio finite and rising past the Euler load.
      - equation: C1.2.1.1-3
        value: max(Cm/max(1 - euler_ratio, 0.001), 1)
    notes:
      - when: not second_order and euler_ratio >= 0.999
        text: The axial load alone buckles the member, so the utilisation is a lower bound.
    not_checked:
      - {when: not second_order, text: "Sway of the frame, which the given moment must allow for."}
  axial_bending_ratio:
    symbol: U
    clause: H1.2
    equation: H1.2-1
    given: {axial: kip}
    value: axial/P_axial + moment_amplifier*design_moment/M_bending

  moment_growth:
    clause: mechanics
    cases:
      - {when: has(axial), value: moment_amplifier}
      - value: 1

  # A3.3.2 does not let cold work into H2 or H3, and both take their moment at first yield.
  M_with_shear:
    cases:
      - when: cold_work or inelastic_reserve
        value: moment_with_shear(Fy=flats_Fy, inelastic_reserve=false)
      - value: moment_with_shear(Fy=bending_Fy)
  moment_with_shear:
    title: Moment for the interaction with shear
    symbol: Malo
    unit: kip*in
    cases:
      - {title: web with transverse stiffeners, when: has(stiffener_spacing), value: braced_moment}
      - {title: unreinforced web, value: section_moment}
  web_shear_with_bending:
    title: Shear on one web for the interaction with bending
    clause: mechanics
    unit: kip
    value: web_shear
  has_linear_shear_interaction:
    clause: mechanics
    value: has(stiffener_spacing)
  bending_shear_ratio: {equation: [H2-2, H2-1]}
  P_bending_shear: {equation: ["", H2-2, H2-1]}

  # H3 is written in nominal strengths. These two turn it into the strengths of this basis.
  nominal_crippling_with_bending:
    title: Nominal web crippling strength of one web, where it acts with bending
    symbol: Pn
    clause: G5
    unit: kip
    value: Pw_with_bending(basis="nominal")
  crippling_basis_factor:
    title: Available over nominal web crippling strength
    symbol: Cweb
    clause: G5
    value: Pw_with_bending / nominal_crippling_with_bending
  interaction_bending_factor:
    title: Available over nominal strength in bending
    symbol: Cbend
    clause: mechanics
    value: bending_factor(Fy=flats_Fy)
  interaction_factor:
    title: Available over nominal strength in bending with web crippling
    symbol: Cint
    clause: H3
    inline: true
    value: basis_factor(Omega=1.70, phi=0.90, is_past_table=bending_is_past_table(Fy=flats_Fy))
  crippling_interaction_weight:
    title: Weight of the crippling ratio in the interaction
    symbol: a_int
    clause: H3
    cases:
      - title: I-section
        when: is_back_to_back
        equation: H3-2
        value: 0.88 * crippling_basis_factor/interaction_bending_factor
      - title: single webs
        equation: H3-1
        value: 0.91 * crippling_basis_factor/interaction_bending_factor
  crippling_interaction_limit:
    title: Limit on the sum of the crippling and bending ratios
    symbol: b_int
    clause: H3
    cases:
      - title: I-section
        when: is_back_to_back
        equation: H3-2
        value: 1.46 * interaction_factor/interaction_bending_factor
      - title: single webs
        equation: H3-1
        value: 1.33 * interaction_factor/interaction_bending_factor
  crippling_interaction_is_waived:
    title: Whether the interaction need not be checked
    clause: mechanics
    value: false
  M_with_crippling:
    symbol: Malo
    clause: H3
    cases:
      - title: at first yield of the flat sheet
        when: cold_work or inelastic_reserve
        value: section_moment(Fy=flats_Fy, inelastic_reserve=false)
      - value: section_moment(Fy=bending_Fy)
  P_bending_with_crippling:
    clause: mechanics
    value: M_with_crippling / (moment_growth*moment_arm)
  P_bending_crippling: {clause: H3, equation: ["", H3-1 or H3-2]}
  bending_crippling_ratio: {clause: H3, equation: ["", H3-1 or H3-2]}
