format: 1
id: members-gaps
version: 1.1.0
title: Rules that an edition may lack
clause: mechanics
# An edition's own file takes the place of any of these.
provisions:
  web_first_part:
    title: Effective width at a web's compressed edge
    unit: in
    not_covered: no rule of this edition is known for the effective width of a web
  strain_factor:
    title: Compression strain factor
    not_covered: no rule of this edition is known for inelastic reserve
  lateral_moment:
    title: Lateral-torsional buckling strength
    unit: kip*in
    applies: is_unbraced and can_buckle_laterally
    not_covered: no rule of this edition is known for lateral buckling
  crippling_end_one_flange:
    title: Web crippling, end one-flange loading (EOF)
    unit: kip
    not_covered: no rule of this edition is known for crippling at an end
  crippling_end_two_flange:
    title: Web crippling, end two-flange loading (ETF)
    unit: kip
    not_covered: no rule of this edition is known for two-flange crippling
  crippling_interior_two_flange:
    title: Web crippling, interior two-flange loading (ITF)
    unit: kip
    not_covered: no rule of this edition is known for two-flange crippling
  column_stress:
    title: Stress for a column's effective widths
    unit: ksi
    not_covered: no rule of this edition is known for columns
  axial_strength:
    title: Axial strength
    unit: kip
    not_covered: no rule of this edition is known for columns
  axial_bending_ratio:
    title: Combined axial compression and bending (beam-column interaction)
    not_covered: no rule of this edition is known for beam-columns
  local_buckling_moment:
    title: Moment at first local buckling
    unit: kip*in
    not_covered: no rule of this edition is known for first local buckling
  local_buckling_load:
    title: Load at first local buckling
    unit: kip
    not_covered: no rule of this edition is known for first local buckling
  cold_worked_bending_Fy:
    title: Yield strength with the cold work of forming
    unit: ksi
    given: {Fy: ksi}
    not_covered: no rule of this edition is known for the cold work of forming
  cold_worked_axial_Fy:
    title: Yield strength with the cold work of forming
    unit: ksi
    given: {Fy: ksi}
    not_covered: no rule of this edition is known for the cold work of forming
