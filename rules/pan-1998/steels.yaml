format: 1
id: pan-1998-steels
version: 1.1.0
title: The two steels of a hybrid beam
source: Pan and Yu (1998), Section III.B
clause: Pan and Yu III.B.c
# A steel is two straight lines: to its proportional limit, and from there to yield.
inputs:
  Fy: {default: named_static_Fy}
  plate_Fy: {default: named_static_plate_Fy}
  stresses:
    title: which of a named steel's curves serves on both sides of the axis
    choices: [compressive, tensile]
    default: compressive
  modular_ratio: {title: secant modulus of the stronger steel over the weaker's, above: 0}
  proportional_strain: {title: strain at the proportional limit, above: 0, below: 0.02}
  yield_strain: {title: strain at yield, above: 0, below: 0.02}
  plate_Fpr: {title: proportional limit of the plate, unit: ksi, above: 0}
  plate_proportional_strain:
    {title: strain at the plate's proportional limit, above: 0, below: 0.02}
  plate_yield_strain: {title: strain at the plate's yield, above: 0, below: 0.02}
provisions:
  plate_is_measured:
    title: Whether the plate's steel is one whose properties were measured
    clause: mechanics
    value: has(plate_steel) and is_measured_steel(steel=plate_steel)
  named_Fy:
    title: Yield strength of the named steel
    symbol: Fy
    unit: ksi
    cases:
      - {when: stresses == "compressive", value: smoothed_Fy_compression}
      - value: smoothed_Fy_tension
    notes:
      - A named steel enters the yield moment by its measured curve, whatever strength is given.
  named_Fpr:
    title: Proportional limit of the named steel
    symbol: Fpr
    unit: ksi
    cases:
      - {when: stresses == "compressive", value: smoothed_Fpr}
      - title: as far below yield as in compression, which the tables imply
        value: smoothed_Fpr + smoothed_Fy_tension - smoothed_Fy_compression
  # The edition's other checks take a named steel at its static strength in compression.
  named_static_Fy:
    title: Static yield strength of the named steel
    clause: mechanics
    unit: ksi
    value: smoothed_Fy_compression(log_rate=-4)
    requires:
      - condition: is_measured_steel
        key: Fy
        message: "it is missing. Give the yield strength, or 'steel: 25AK' or 'steel: 50SK'"
  named_static_plate_Fy:
    title: Static yield strength of the plate's steel
    clause: mechanics
    unit: ksi
    given: {Fy: ksi}
    cases:
      - {when: has(plate_steel), value: "smoothed_Fy_compression(steel=plate_steel, log_rate=-4)"}
      - value: Fy
    requires:
      - condition: plate_is_measured or not has(plate_steel)
        key: plate_steel
        message: only 25AK and 50SK are known by name. For another steel, give plate_Fy

  hat_strength:
    title: Yield strength of the hat
    symbol: Fy_hat
    unit: ksi
    given: {Fy: ksi}
    cases:
      - {when: is_measured_steel, value: named_Fy}
      - value: Fy
  hat_knee_stress:
    title: Proportional limit of the hat
    symbol: Fpr_hat
    unit: ksi
    cases:
      - {when: is_measured_steel, value: named_Fpr}
      - {when: has(Fpr), value: sheet_Fpr}
      - {title: sharp-yielding steel, value: hat_strength}
  hat_knee_strain:
    title: Strain at the hat's proportional limit
    symbol: epr_hat
    given: {E: ksi}
    cases:
      - {when: is_measured_steel, value: smoothed_proportional_strain}
      - {when: has(proportional_strain), value: proportional_strain}
      - value: hat_knee_stress / E
  hat_final_strain:
    title: Strain at which the hat yields
    symbol: ey_hat
    cases:
      - {when: is_measured_steel, value: smoothed_yield_strain}
      - {when: has(yield_strain) or has(Fpr), value: yield_strain}
      - {title: sharp-yielding steel, value: hat_knee_strain}
    requires:
      - condition: hat_final_strain/hat_strength >= hat_knee_strain/hat_knee_stress
        key: yield_strain
        message: it makes the steel stiffer beyond its proportional limit than below it

  plate_strength:
    title: Yield strength of the plate
    symbol: Fy_plate
    unit: ksi
    cases:
      - {when: plate_is_measured, value: named_Fy(steel=plate_steel)}
      - value: typed_plate_strength(Fy=plate_yield)
  typed_plate_strength:
    title: Yield strength of the plate, which is subject to the edition's limit as the hat's is
    symbol: Fy_plate
    unit: ksi
    given: {Fy: ksi}
    value: Fy
  plate_knee_stress:
    title: Proportional limit of the plate
    symbol: Fpr_plate
    unit: ksi
    given: {plate_Fpr: ksi}
    cases:
      - {when: plate_is_measured, value: named_Fpr(steel=plate_steel)}
      - {when: has(plate_Fpr), value: plate_Fpr}
      - {title: sharp-yielding steel, value: plate_strength}
    requires:
      - condition: plate_knee_stress <= plate_strength
        key: plate_Fpr
        message: it is above the plate's yield strength
  plate_knee_strain:
    title: Strain at the plate's proportional limit
    symbol: epr_plate
    given: {E: ksi}
    cases:
      - {when: plate_is_measured, value: smoothed_proportional_strain(steel=plate_steel)}
      - {when: has(plate_proportional_strain), value: plate_proportional_strain}
      - value: plate_knee_stress / E
  plate_final_strain:
    title: Strain at which the plate yields
    symbol: ey_plate
    cases:
      - {when: plate_is_measured, value: smoothed_yield_strain(steel=plate_steel)}
      - {when: has(plate_yield_strain) or has(plate_Fpr), value: plate_yield_strain}
      - {title: sharp-yielding steel, value: plate_knee_strain}
    requires:
      - condition: plate_final_strain/plate_strength >= plate_knee_strain/plate_knee_stress
        key: plate_yield_strain
        message: it makes the steel stiffer beyond its proportional limit than below it

  # The hat's, unless a caller restates the four properties.
  bilinear_stress:
    title: Stress at this strain
    symbol: s
    clause: Pan and Yu Eqs 3.14 and 3.15
    unit: ksi
    given: {strain: 1}
    cases:
      - {when: abs(strain) <= hat_knee_strain, value: hat_knee_stress * strain/hat_knee_strain}
      - when: abs(strain) < hat_final_strain
        value: >-
          strain/abs(strain) * (hat_knee_stress + (hat_strength - hat_knee_stress) *
          (abs(strain) - hat_knee_strain)/(hat_final_strain - hat_knee_strain))
      - {title: yielded, value: strain/abs(strain) * hat_strength}

  knee_modulus_ratio:
    title: Secant modulus of the plate over the hat's, at their proportional limits
    symbol: n1
    clause: Pan and Yu Eq. 3.7
    equation: "3.7"
    value: (plate_knee_stress/plate_knee_strain) / (hat_knee_stress/hat_knee_strain)
  yield_modulus_ratio:
    title: Secant modulus of the plate over the hat's, at yield
    symbol: n2
    clause: Pan and Yu Eq. 3.8
    equation: "3.8"
    value: (plate_strength/plate_final_strain) / (hat_strength/hat_final_strain)
  hybrid_ratio:
    title: Secant modulus of the stronger steel over the weaker's
    symbol: n
    clause: Pan and Yu Eq. 3.9
    equation: "3.9"
    cases:
      - {when: has(modular_ratio), value: modular_ratio}
      - title: the report's two steels
        when: is_measured_steel and plate_is_measured and steel != plate_steel
        value: 1.72
      - {when: plate_strength > hat_strength, value: (knee_modulus_ratio + yield_modulus_ratio)/2}
      - value: (1/knee_modulus_ratio + 1/yield_modulus_ratio)/2
  plate_factor:
    title: Area of the hat's steel that stands for a unit area of the plate
    symbol: m
    clause: Pan and Yu III.B.b
    cases:
      - {when: plate_strength > hat_strength, value: hybrid_ratio}
      - value: 1/hybrid_ratio
