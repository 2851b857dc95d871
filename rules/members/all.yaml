format: 1
id: members-all
version: 1.1.0
title: Sections, beams and columns, as every edition sees them
includes:
  - members/inputs
  - shapes/section
  - members/steel
  - members/bending
  - members/webs
  - members/buckling
  - members/column
  - members/loading
  - members/demands
  - members/gaps
  - members/modes
  - members/impact
# What an edition must supply. It may also supply any of the rules of members/gaps.
needs:
  basic_stress: {unit: ksi, title: greatest stress on either face of a beam}
  top_stress: {unit: ksi, title: stress on the compressed face at the section's strength}
  loses_width: {unit: yes or no, title: whether the flat at hand is reduced in width}
  flat_width: {unit: in, title: "effective width of the flat at hand, at the stress f1"}
  is_unstiffened: {unit: yes or no, title: whether the flat at hand is a flange with a free edge}
  section_moment: {unit: kip*in, title: bending strength of a braced beam}
  web_shear: {unit: kip, title: shear strength of one web}
  web_shear_with_bending: {unit: kip, title: "the same, for the interaction with bending"}
  moment_with_shear: {unit: kip*in, title: bending strength for the interaction with shear}
  bending_shear_ratio: {unit: 1, title: "utilisation for the ratios m = M/Mn and v = V/Vn"}
  P_bending_shear: {unit: kip, title: total load at which that utilisation is 1}
  crippling_interior_one_flange: {unit: kip, title: crippling of one web under a load}
  one_flange_gap: {unit: in, title: least gap between opposite bearings for one-flange loading}
  M_with_crippling: {unit: kip*in, title: bending strength for the interaction with crippling}
  bending_crippling_ratio: {unit: 1, title: "utilisation for the ratios m = M/Mn and p = P/Pn"}
  P_bending_crippling: {unit: kip, title: total load at which that utilisation is 1}
results: [A, Ix, Iy, J, Cw, x0, y0, j, Se, Ie, Ae, M_bending, V_shear, P_axial, M_local, P_local,
  Pw_end_one_flange, Pw_interior_one_flange, Pw_end_two_flange, Pw_interior_two_flange,
  P_bending, P_crippling, P_bending_crippling, P_shear, P_bending_shear, M_bending_axial,
  P_bending_axial, deflection, capacity,
  utilisation_bending, utilisation_crippling, utilisation_bending_crippling, utilisation_shear,
  utilisation_bending_shear, utilisation_axial, utilisation_axial_bending, utilisation]
