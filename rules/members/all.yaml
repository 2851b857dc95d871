format: 1
id: members-all
version: 1.0.0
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
  - members/impact
results: [A, Ix, Iy, J, Cw, x0, y0, j, Se, Ie, Ae, M_bending, V_shear, P_axial, M_local, P_local,
  Pw_end_one_flange, Pw_interior_one_flange, Pw_end_two_flange, Pw_interior_two_flange,
  P_bending, P_crippling, P_bending_crippling, P_shear, P_bending_shear, deflection, capacity,
  utilisation_bending, utilisation_crippling, utilisation_bending_crippling, utilisation_shear,
  utilisation_bending_shear, utilisation_axial, utilisation_axial_bending, utilisation]
