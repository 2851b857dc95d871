format: 1
id: members-steel
version: 1.1.0
title: The yield strength that each check uses
clause: mechanics
provisions:
  sheet_Fy:
    title: Yield strength of the sheet
    unit: ksi
    given: {Fy: ksi}
    value: Fy
  flanges_Fy:
    title: Yield strength of the flanges
    unit: ksi
    given: {flange_Fy: ksi}
    cases:
      - {when: has(flange_Fy), value: sheet_Fy(Fy=flange_Fy)}
      - value: sheet_Fy
  webs_Fy:
    title: Yield strength of the webs
    unit: ksi
    given: {web_Fy: ksi}
    cases:
      - {when: has(web_Fy), value: sheet_Fy(Fy=web_Fy)}
      - value: sheet_Fy
  flats_Fy:
    title: Yield strength of the weakest flat
    symbol: Fy
    unit: ksi
    given: {Fy: ksi, Fu: ksi}
    cases:
      - {when: has(flange_Fy) or has(web_Fy), value: "min(flanges_Fy, webs_Fy)"}
      - value: sheet_Fy
    notes:
      - when: has(Fu) and has(Fy) and Fu < 1.08*Fy
        text: >-
          Fu/Fy is under 1.08, so the steel has little ductility. It is taken at its full yield
          strength, since no rule of this edition is known for it; AISI S100-16, A3.1, lowers that.
  bending_Fy:
    title: Yield strength in bending
    unit: ksi
    cases:
      - {when: cold_work, value: cold_worked_bending_Fy(Fy=flats_Fy)}
      - value: flats_Fy
  axial_Fy:
    title: Yield strength in compression
    unit: ksi
    cases:
      - {when: cold_work, value: cold_worked_axial_Fy(Fy=flats_Fy)}
      - value: flats_Fy
  shear_Fy:
    title: Yield strength in shear and crippling
    unit: ksi
    cases:
      - {when: not has(web_Fy) and not has(flange_Fy), value: sheet_Fy}
      - {when: axis == "x", value: webs_Fy}
      - value: flanges_Fy
  has_own_plate:
    title: Whether the plate is of a steel of its own
    as_stated: true
    # A flat plate is not formed, so it keeps Fy when the hat takes its strengths as formed.
    value: has_plate and (has(plate_Fy) or (has(Fy) and has(flange_Fy) and has(web_Fy)))
  stated_plate_Fy:
    title: Yield strength of the plate, as the case gives it
    symbol: plate_Fy
    unit: ksi
    as_stated: true
    given: {plate_Fy: ksi}
    value: plate_Fy
  plate_yield:
    title: Yield strength of the plate
    symbol: plate_Fy
    unit: ksi
    given: {plate_Fy: ksi}
    value: stated_plate_Fy
  has_weaker_plate:
    title: Whether the plate is weaker than the hat
    given: {Fy: ksi}
    value: has_own_plate and plate_yield < Fy
