format: 1
id: members-inputs
version: 1.3.0
title: The keys of a case
# `usual` is the range of real members, drawn wide. It limits nothing: a value beyond it is only
# questioned, as a likely slip of units. Letters that drawings use in several ways (B, D, H) are
# no aliases. `loose_aliases` are headers that catalogues use, but that may mean something else.
inputs:
  title: {title: title of the calculation, type: text}
  project: {title: project, type: text}
  engineer: {title: engineer, type: text}
  checker: {title: who checks the calculation, type: text}
  date: {title: "date of the calculation, printed as it is typed", type: text}
  assumptions: {title: "the engineer's own assumptions, as a list or one a line", type: text}
  paper_size:
    {title: "size of a printed report; by default letter in US units, and a4 in SI",
     choices: [letter, a4], synonyms: {us_letter: letter}}
  units:
    {title: units of bare numbers, choices: [us, si],
     synonyms: {metric: si, imperial: us, english: us}}
  member: {title: kind of member, choices: [beam, column], default: beam}
  basis:
    {title: basis of the strengths, choices: [nominal, allowable, lrfd], default: nominal,
     synonyms: {asd: allowable}}

  shape:
    {title: shape of the section, choices: [hat, channel, zee, i, box, custom],
     synonyms: {c: channel, cee: channel, z: zee, zed: zee, top_hat: hat}}
  depth:
    {title: outside depth, unit: in, above: 0, usual: [0.25, 48],
     aliases: [overall_depth, height, section_depth, outside_depth, overall_height],
     loose_aliases: [web, web_depth, web_height, web_size, web_width, member_depth, section_height]}
  width:
    {title: outside width of the flange, unit: in, above: 0,
     usual: [0.25, 48], aliases: [flange_width],
     loose_aliases: [flange_size, flange_length, flange_breadth, breadth, leg, leg_length]}
  overall_width: {title: width of a hat across its brims, unit: in, above: 0, usual: [0.5, 60]}
  flange:
    {title: outside width of one brim of a hat, unit: in, above: 0,
     usual: [0.1, 24], aliases: [brim],
     stands_for: {key: width, choice: shape, among: [channel, zee, i, box]}}
  lip:
    {title: overall depth of the lip, unit: in, at_least: 0, same_as_absent: 0,
     usual: [0.04, 6], aliases: [lip_length, lip_depth, return_lip, lip_return, stiffening_lip],
     loose_aliases: [lips, lip_size, lip_height, lip_width, return, return_length, flange_return,
       return_lip_length, stiffening_lip_length, edge_stiffener]}
  lip_angle:
    {title: angle that the lip turns through, unit: deg, default: 90, above: 0, below: 180,
     same_as_absent: 90, usual: [10, 180]}
  radius:
    {title: inside radius of the bends, symbol: R, unit: in, at_least: 0,
     usual: [0.002, 2],
     aliases: [R, ri, inside_radius, inner_radius, bend_radius, corner_radius, internal_radius,
       inside_bend_radius, inside_corner_radius],
     loose_aliases: [inner_bend_radius, inner_corner_radius, internal_bend_radius, corner_radii,
       inside_corner_radii, inside_bend_radii, design_inside_corner_radii]}
  thickness:
    {title: thickness of the sheet, symbol: t, unit: in, above: 0,
     usual: [0.005, 1],
     aliases: [t, thk, sheet_thickness, design_thickness, design_thk, base_metal_thickness,
       base_steel_thickness, BMT, core_thickness],
     loose_aliases: [thick, base_thickness, steel_thickness, material_thickness, metal_thickness,
       wall_thickness, wall, uncoated_thickness]}
  elements: {title: flats and bends of a custom section, type: path}
  plate_width:
    {title: width of the plate, unit: in, at_least: 0, same_as_absent: 0, usual: [0.25, 60]}
  plate_thickness:
    {title: thickness of the plate, unit: in, at_least: 0, same_as_absent: 0, usual: [0.005, 1]}
  web_thickness:
    {title: "thickness of the webs as formed, for crippling", unit: in, above: 0, usual: [0.005, 1]}

  steel: {title: name of the steel, type: text}
  Fy:
    {title: yield strength, unit: ksi, above: 0,
     usual: [15, 250], aliases: [yield_strength, yield_stress, yield_point],
     loose_aliases: [yield, grade, steel_grade, min_yield, minimum_yield_strength, fyb]}
  flange_Fy: {title: yield strength of the flanges as formed, unit: ksi, above: 0, usual: [15, 250]}
  web_Fy: {title: yield strength of the webs as formed, unit: ksi, above: 0, usual: [15, 250]}
  plate_Fy:
    {title: yield strength of the plate, unit: ksi, above: 0, given: {Fy: ksi}, default: Fy,
     usual: [15, 250]}
  Fu:
    {title: tensile strength, unit: ksi, above: 0, usual: [20, 320], usually_over: Fy,
     aliases: [tensile_strength], loose_aliases: [tensile, ultimate_tensile_strength, UTS]}
  E:
    {title: modulus of elasticity, unit: ksi, above: 0, default: 29500,
     usual: [20000, 35000], aliases: [elastic_modulus, modulus_of_elasticity],
     loose_aliases: [youngs_modulus, "young's_modulus"]}
  G:
    {title: shear modulus, unit: ksi, above: 0, default: 11300,
     usual: [7500, 14000], aliases: [shear_modulus]}

  axis: {title: axis of bending, choices: [x, y], default: x}
  compression: {title: face in compression, choices: [top, bottom], default: top}
  loading:
    title: loads on the simple span
    choices: [midspan, third_points, quarter_points, two_points, uniform]
    synonyms: {third_point: third_points, quarter_point: quarter_points, two_point: two_points,
      udl: uniform}
  span:
    {title: span between the supports, symbol: L, unit: in, above: 0,
     usual: [3, 720], aliases: [L, span_length]}
  load_offset:
    {title: distance from each support to its load, unit: in, above: 0, usual: [0.5, 360]}
  bearing:
    {title: length of bearing under each load, symbol: N, unit: in, above: 0,
     usual: [0.2, 24], aliases: [N, bearing_length]}
  end_bearing:
    {title: length of bearing at each support, unit: in, above: 0,
     usual: [0.2, 24], aliases: [end_bearing_length]}
  fastened: {title: flanges fastened to the supports, type: flag, default: false}
  unbraced_length:
    {title: length between lateral braces (0 if fully braced), unit: in, at_least: 0,
     usual: [0.5, 720], aliases: [Lb], must_count: true}
  Cb: {title: moment gradient coefficient, default: 1, above: 0}
  end_moment_ratio: {title: smaller over larger end moment (positive in reverse curvature)}
  length:
    {title: effective length (0 for a stub column), unit: in, at_least: 0,
     usual: [0.5, 720], aliases: [KL, effective_length], must_count: true}
  length_x:
    {title: effective length about x, unit: in, at_least: 0, given: {length: in}, default: length,
     usual: [0.5, 720], aliases: [KxLx, KLx], must_count: true}
  length_y:
    {title: effective length about y, unit: in, at_least: 0, given: {length: in}, default: length,
     usual: [0.5, 720], aliases: [KyLy, KLy], must_count: true}
  length_t:
    {title: effective length in twist, unit: in, at_least: 0, given: {length: in}, default: length,
     usual: [0.5, 720], aliases: [KtLt, KLt], must_count: true}
  Cm: {title: end moment coefficient of a beam-column, default: 1, above: 0}

  shear_lag: {title: allow for shear lag on a short span, type: flag, default: true}
  inelastic_reserve: {title: use the inelastic reserve in bending, type: flag, default: false}
  cold_work: {title: use the cold work of forming, type: flag, default: false}

  load: {title: total load on the span, unit: kip, at_least: 0, usual: [0.001, 500],
     must_count: true}
  moment:
    {title: bending moment, unit: kip*in, at_least: 0,
     usual: [0.001, 10000], aliases: [bending_moment], must_count: true}
  shear: {title: shear force, unit: kip, at_least: 0, usual: [0.001, 500], aliases: [shear_force],
     must_count: true}
  reaction:
    {title: reaction or point load on one bearing, unit: kip, at_least: 0, usual: [0.001, 500],
     must_count: true}
  axial:
    {title: axial compression, unit: kip, at_least: 0,
     usual: [0.001, 1000], aliases: [axial_load, axial_force], must_count: true}
