format: 1
id: members-inputs
version: 1.0.0
title: The keys of a case
inputs:
  title: {title: title of the calculation, type: text}
  project: {title: project, type: text}
  engineer: {title: engineer, type: text}
  units: {title: units of bare numbers, choices: [us, si]}
  member: {title: kind of member, choices: [beam, column], default: beam}
  basis: {title: basis of the strengths, choices: [nominal, allowable], default: nominal}

  shape: {title: shape of the section, choices: [hat, channel, zee, i, box, custom]}
  depth: {title: outside depth, unit: in, above: 0}
  width: {title: outside width of the flange, unit: in, above: 0}
  overall_width: {title: width of a hat across its brims, unit: in, above: 0}
  flange: {title: outside width of one brim of a hat, unit: in, above: 0}
  lip: {title: overall depth of the lip, unit: in, at_least: 0, same_as_absent: 0}
  lip_angle:
    {title: angle that the lip turns through, unit: deg, default: 90, above: 0, below: 180,
     same_as_absent: 90}
  radius: {title: inside radius of the bends, symbol: R, unit: in, at_least: 0}
  thickness: {title: thickness of the sheet, symbol: t, unit: in, above: 0}
  elements: {title: flats and bends of a custom section, type: path}
  plate_width: {title: width of the plate, unit: in, at_least: 0, same_as_absent: 0}
  plate_thickness: {title: thickness of the plate, unit: in, at_least: 0, same_as_absent: 0}
  web_thickness: {title: "thickness of the webs as formed, for crippling", unit: in, above: 0}

  steel: {title: name of the steel, type: text}
  Fy: {title: yield strength, unit: ksi, above: 0}
  flange_Fy: {title: yield strength of the flanges as formed, unit: ksi, above: 0}
  web_Fy: {title: yield strength of the webs as formed, unit: ksi, above: 0}
  plate_Fy: {title: yield strength of the plate, unit: ksi, above: 0, given: {Fy: ksi}, default: Fy}
  Fu: {title: tensile strength, unit: ksi, above: 0}
  E: {title: modulus of elasticity, unit: ksi, above: 0, default: 29500}
  G: {title: shear modulus, unit: ksi, above: 0, default: 11300}

  axis: {title: axis of bending, choices: [x, y], default: x}
  compression: {title: face in compression, choices: [top, bottom], default: top}
  loading:
    title: loads on the simple span
    choices: [midspan, third_points, quarter_points, two_points, uniform]
  span: {title: span between the supports, symbol: L, unit: in, above: 0}
  load_offset: {title: distance from each support to its load, unit: in, above: 0}
  bearing: {title: length of bearing under each load, symbol: N, unit: in, above: 0}
  end_bearing: {title: length of bearing at each support, unit: in, above: 0}
  fastened: {title: flanges fastened to the supports, type: flag, default: false}
  unbraced_length: {title: length between lateral braces (0 if fully braced), unit: in, at_least: 0}
  Cb: {title: moment gradient coefficient, default: 1, above: 0}
  end_moment_ratio: {title: smaller over larger end moment (positive in reverse curvature)}
  length: {title: effective length (0 for a stub column), unit: in, at_least: 0}
  length_x:
    {title: effective length about x, unit: in, at_least: 0, given: {length: in}, default: length}
  length_y:
    {title: effective length about y, unit: in, at_least: 0, given: {length: in}, default: length}
  length_t:
    {title: effective length in twist, unit: in, at_least: 0, given: {length: in}, default: length}
  Cm: {title: end moment coefficient of a beam-column, default: 1, above: 0}

  shear_lag: {title: allow for shear lag on a short span, type: flag, default: true}
  inelastic_reserve: {title: use the inelastic reserve in bending, type: flag, default: false}
  cold_work: {title: use the cold work of forming, type: flag, default: false}

  load: {title: total load on the span, unit: kip, at_least: 0}
  moment: {title: bending moment, unit: kip*in, at_least: 0}
  shear: {title: shear force, unit: kip, at_least: 0}
  reaction: {title: reaction or point load on one bearing, unit: kip, at_least: 0}
  axial: {title: axial compression, unit: kip, at_least: 0}
