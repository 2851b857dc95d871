format: 1
id: kassar-1990
version: 1.1.0
title: Strength at a strain rate
source: Kassar and Yu (1990)
clause: Kassar and Yu, Chapter IV
amends: [aisi-1986, automotive-manual]
includes: [steels/measured, shared/proportional-limit]
# The edition's static rules stand. The strengths that a case gives are static, and are raised here.
inputs:
  cowper_symonds_D: {title: constant D of the Cowper-Symonds law, symbol: D, unit: 1/s, above: 0}
  cowper_symonds_p: {title: constant p of the Cowper-Symonds law, symbol: p, above: 0}
results: [Fy_dynamic]
provisions:
  # A table of strength against rate. An amendment of these two adds a steel.
  is_tabulated:
    title: Whether the steel has a table of yield strength against rate
    clause: mechanics
    value: is_measured_steel
  yields_in_compression:
    title: Whether the strength is for a check in compression, and not in bending
    clause: mechanics
    value: is_compressed and not is_bent
  tabulated_Fy:
    title: Yield strength from the steel's table
    symbol: Fyt
    unit: ksi
    cases:
      - title: in compression, as for the stub columns
        when: yields_in_compression
        value: coupon_Fy_compression
      - {title: "in tension, as for the beams", value: coupon_Fy_tension}
    notes:
      - when: is_measured_steel and not (-4 <= log_rate <= 0)
        text: >-
          25AK and 50SK were measured from 0.0001 to 1 per second. A slower rate is static; for a
          faster one, give cowper_symonds_D and cowper_symonds_p.
  static_tabulated_Fy:
    title: Static yield strength from the steel's table
    symbol: Fyt0
    unit: ksi
    value: tabulated_Fy(log_rate=-4)

  has_own_constants:
    title: Whether the case gives the constants of the Cowper-Symonds law
    clause: mechanics
    value: has(cowper_symonds_D) or has(cowper_symonds_p)
  is_mild:
    title: Whether the steel is mild steel
    clause: mechanics
    value: has(steel) and steel == "mild"
  rate_constant:
    title: Strain rate that doubles the yield strength
    symbol: D
    clause: Kassar and Yu Eq. 2.32
    unit: 1/s
    given: {cowper_symonds_D: 1/s}
    cases:
      - {title: as given, when: has_own_constants, value: cowper_symonds_D}
      - {title: mild steel, value: 40.4}
    requires:
      - condition: has_own_constants or is_mild
        key: steel
        message: >-
          a strain rate needs the steel's law, and there is no default. Write 25AK, 50SK or mild,
          or give cowper_symonds_D and cowper_symonds_p
    notes:
      - when: is_mild and not has_own_constants
        text: Mild steel's law overstates the gain of stronger steels, by four times for 50SK.
  rate_exponent:
    title: Exponent of the Cowper-Symonds law
    symbol: p
    clause: Kassar and Yu Eq. 2.32
    cases:
      - {title: as given, when: has_own_constants, value: cowper_symonds_p}
      - {title: mild steel, value: 5}
  cowper_symonds_gain:
    title: Dynamic over static yield strength, by Cowper and Symonds
    symbol: gain
    clause: Kassar and Yu Eq. 2.32
    equation: "2.32"
    given: {strain_rate: 1/s}
    value: 1 + (strain_rate/rate_constant)^(1/rate_exponent)

  uses_table:
    title: Whether the steel's table sets the gain
    clause: mechanics
    value: is_tabulated and not has_own_constants
  dynamic_Fy:
    title: Yield strength at the strain rate
    symbol: Fyd
    unit: ksi
    given: {Fy: ksi}
    cases:
      - {when: not uses_table, value: Fy * cowper_symonds_gain}
      - {title: with the gain that the table shows, value: Fy * tabulated_Fy/static_tabulated_Fy}
  sheet_Fy:
    clause: mechanics
    cases:
      - {when: uses_table and not has(Fy), value: tabulated_Fy}
      - {when: has(strain_rate), value: dynamic_Fy}
      - value: base
  # A beam-column takes each strength where it belongs, so neither demand helps with the other.
  axial_Fy: &in_compression
    clause: mechanics
    cases:
      - {when: is_bent, value: base(yields_in_compression=true)}
      - value: base
  evenly_buckled_section: *in_compression
  P_local: *in_compression
  Fy_dynamic:
    title: Yield strength at the strain rate
    clause: mechanics
    unit: ksi
    given: {strain_rate: 1/s}
    applies: has(strain_rate)
    value: flats_Fy
    not_checked:
      - Inertia. The strain rate raises the steel's strength; the loads are taken as given.
    notes:
      - The report tested this method on braced beams in bending and on stub columns only.
      - when: strain_rate > 0.1
        text: The report's members were tested at no more than 0.1 per second.
      - when: is_compressed and is_bent and is_measured_steel and uses_table
        text: Fy_dynamic is the strength in tension, for bending. P_axial takes that in compression.

  # A plate follows the hat's law unless `plate_steel` names another steel.
  plate_differs:
    title: Whether the plate is named as another steel
    clause: mechanics
    value: has(plate_steel) and not (has(steel) and plate_steel == steel)
  plate_has_law:
    title: Whether the plate's steel has a known law
    clause: mechanics
    value: is_tabulated(steel=plate_steel) or is_mild(steel=plate_steel)
  plate_is_unformed_sheet:
    title: Whether the plate is of the named steel, while the hat's strengths are as formed
    clause: mechanics
    as_stated: true
    value: has(flange_Fy) and has(web_Fy) and uses_table and not (has(Fy) or has(plate_Fy))
  has_own_plate:
    clause: mechanics
    value: base or (has_plate and (plate_differs or plate_is_unformed_sheet))
  plate_yield:
    clause: mechanics
    cases:
      - {when: has(plate_steel) and not has(plate_Fy), value: tabulated_plate_Fy}
      - {when: plate_is_unformed_sheet, value: tabulated_Fy}
      - {when: not plate_differs, value: sheet_Fy(Fy=base)}
      - when: plate_has_law
        value: sheet_Fy(Fy=plate_Fy, steel=plate_steel, has_own_constants=false)
      - value: base
    notes:
      - when: has(strain_rate) and not has(plate_steel)
        text: The plate gains with the strain rate as the hat does. If it differs, give plate_steel.
      - when: has(strain_rate) and plate_differs and not plate_has_law
        text: The plate keeps its static strength, since no law is known for its steel.
  tabulated_plate_Fy:
    title: Yield strength of the plate, from its steel's table
    symbol: plate_Fy
    unit: ksi
    value: tabulated_Fy(steel=plate_steel)
    requires:
      - condition: is_tabulated(steel=plate_steel)
        key: plate_steel
        message: no table gives the strength of this steel. Give plate_Fy
  has_weaker_plate:
    clause: mechanics
    cases:
      - {when: has(Fy) or not has_own_plate, value: base}
      - value: base(Fy=flats_Fy)

  # The proportional limit and the tensile strength rise only where their rise was measured.
  uses_coupons:
    title: Whether the measured coupons give the steel's other properties
    clause: mechanics
    value: has(strain_rate) and is_measured_steel and not has_own_constants
  knows_Fpr:
    clause: mechanics
    value: base or uses_coupons
  dynamic_Fpr:
    title: Proportional limit at the strain rate
    symbol: Fprd
    unit: ksi
    given: {Fpr: ksi, Fy: ksi}
    cases:
      - {when: has(Fpr), value: Fpr * coupon_Fpr/coupon_Fpr(log_rate=-4)}
      - {title: the measured share of the yield strength, value: Fy * coupon_Fpr/tabulated_Fy}
  sheet_Fpr:
    clause: mechanics
    cases:
      - {when: uses_coupons, value: dynamic_Fpr}
      - value: base
  dynamic_Fu:
    title: Tensile strength at the strain rate
    symbol: Fud
    unit: ksi
    given: {Fu: ksi}
    cases:
      - {when: has(Fu), value: Fu * coupon_Fu/coupon_Fu(log_rate=-4)}
      - {title: as measured, value: coupon_Fu}
  cold_worked_bending_Fy:
    clause: mechanics
    cases: &at_dynamic_Fu
      - {when: uses_coupons, value: base(Fu=dynamic_Fu)}
      - value: base
  cold_worked_axial_Fy: {clause: mechanics, cases: *at_dynamic_Fu}

  # The laws that the report reviews. No member's check uses them.
  dynamic_moment_gain:
    title: Dynamic over static plastic moment of a solid rectangle of depth H
    clause: Kassar and Yu Eq. 2.33
    equation: "2.33"
    standalone: true
    given: {curvature_rate: 1/in/s, H: in}
    value: >-
      1 + 2*rate_exponent/(2*rate_exponent + 1) *
      (curvature_rate*H/(2*rate_constant))^(1/rate_exponent)
    requires:
      - condition: curvature_rate >= 0 and H > 0
        clause: coldspec's own
        message: the rate and the depth must be positive
  hardening_gain:
    title: Stress over the static yield stress, with linear strain hardening
    clause: Kassar and Yu Eq. 2.34
    equation: "2.34"
    given: {strain: 1, slope_ratio: 1, Fy: ksi, E: ksi}
    # slope_ratio is the slope of the elastic part of the curve over that of the plastic part.
    value: 1 + E*strain/(slope_ratio*Fy)
    requires:
      - condition: strain >= 0 and slope_ratio >= 1
        clause: coldspec's own
        message: the strain must be positive, and the plastic slope less than the elastic
  dynamic_hardening_gain:
    title: Stress over the static yield stress, with the strain rate and strain hardening
    clause: Kassar and Yu Eq. 2.35
    equation: "2.35"
    standalone: true
    given: {strain_rate: 1/s, strain: 1, slope_ratio: 1, Fy: ksi}
    value: cowper_symonds_gain * hardening_gain
  crushing_force_ratio:
    title: Mean crushing force at the speed V1 over that at V2
    clause: Kassar and Yu Eq. 2.36
    equation: "2.36"
    standalone: true
    given: {V1: m/s, V2: m/s, n: 1}
    value: (V1/V2)^(1/n)
    requires:
      - condition: V1 > 0 and V2 > 0 and n > 0
        clause: coldspec's own
        message: the speeds and n must be positive
  power_law_gain:
    title: Yield strength at the strain rate over that at a reference rate
    clause: Kassar and Yu Eq. 2.37
    equation: "2.37"
    standalone: true
    given: {strain_rate: 1/s, reference_rate: 1/s, n: 1}
    value: (strain_rate/reference_rate)^(1/n)
    requires:
      - condition: reference_rate > 0 and n > 0
        clause: coldspec's own
        message: the rate and n must be positive
  crushing_gain:
    title: Dynamic over static mean crushing force, at the impact speed V
    clause: Kassar and Yu Eq. 2.38
    equation: "2.38"
    standalone: true
    given: {V: m/s, alpha: 1, beta: 1}
    value: 1 + alpha*V^beta
    requires:
      - condition: V >= 0
        clause: coldspec's own
        message: the speed must be positive
