format: 1
id: s100-16-distortional-stress
version: 1.1.0
title: Elastic distortional buckling of a flange and its lip
source: AISI S100-16
clause: "2.3.1.3"
evidence: confirmed
inputs:
  distortional_length:
    {title: distance between restraints against distortion, symbol: Lm, unit: in, above: 0}
  distortional_moment_ratio: {title: end_moment_ratio over the distortional_length}
  rotational_stiffness:
    title: >-
      restraint by sheathing, as moment per radian per length, of a beam's compressed flange or the
      less restrained flange of a column
    symbol: kphi
    unit: kip
    at_least: 0
    default: 0
provisions:
  # The flange and its lip are taken along their mid-lines, with square corners.
  is_distorting:
    title: Whether a flat is a compression flange with a lip
    clause: mechanics
    value: kind == "lipped" and lip_on_top
  lip_overhang:
    title: From the lip's corner on the mid-line to that on the outside
    symbol: c
    clause: mechanics
    unit: in
    given: {lip_theta: deg, t: in}
    value: t/2 * sin(lip_theta*pi/360)/cos(lip_theta*pi/360)
  midline_flange:
    title: Mid-line width of a flange with a lip
    symbol: bf
    clause: mechanics
    unit: in
    given: {w: in, setbacks: in, lip_theta: deg, t: in}
    value: w + setbacks + t/2 + t/(2*sin(lip_theta*pi/180))
  bf:
    title: Mid-line width of the flange
    clause: mechanics
    unit: in
    given: {depth: in, width: in, lip_angle: deg}
    value: highest(bent_section, is_distorting, midline_flange)
  df:
    title: Mid-line depth of the lip
    clause: mechanics
    unit: in
    given: {lip: in, lip_D: in, lip_angle: deg}
    value: highest(bent_section, is_distorting, lip_D - lip_overhang)
  theta:
    title: Angle that the lip turns through, in radians
    clause: mechanics
    given: {lip_angle: deg, lip_theta: deg}
    value: highest(bent_section, is_distorting, lip_theta) * pi/180
  hw:
    title: Outside depth of the web that holds the flange
    clause: mechanics
    unit: in
    given: {width: in}
    value: ho

  Af: {title: Area of the flange and lip, unit: in^2, value: (bf + df)*t}
  Jf: {title: Torsion constant of the flange and lip, unit: in^4, value: (bf + df)*t^3/3}
  Ixf:
    title: Moment of inertia of the flange and lip about x
    unit: in^4
    value: t*(t^2*bf*(bf + df) + (4*bf + df)*df^3*sin(theta)^2) / (12*(bf + df))
  Iyf:
    title: Moment of inertia of the flange and lip about y
    unit: in^4
    value: >-
      t*(bf^4 + 4*df*bf^3 + 6*df^2*bf^2*cos(theta) + (4*bf + df)*df^3*cos(theta)^2) /
      (12*(bf + df))
  Ixyf:
    title: Product of inertia of the flange and lip
    unit: in^4
    value: t*bf*df^2*sin(theta)*(bf + df*cos(theta)) / (4*(bf + df))
  hxf:
    title: From the centroid of the flange and lip to the web
    unit: in
    value: -(bf^2 + 2*df*bf + df^2*cos(theta)) / (2*(bf + df))
  yof:
    title: From the centroid of the flange and lip to the flange
    unit: in
    value: -df^2*sin(theta) / (2*(bf + df))
  # The shear centre is at the lip's corner: the clause's xof - hxf is bf, and its Cwf is nought.
  flange_warping:
    title: Warping constant of the flange and lip about the web's edge
    symbol: Cf
    unit: in^6
    value: (Ixf - Ixyf^2/Iyf) * bf^2

  poisson_ratio: {title: Poisson's ratio, symbol: mu, value: 0.3}
  plate_rigidity:
    title: Flexural rigidity of the sheet
    symbol: D
    unit: kip*in
    given: {E: ksi}
    value: E*t^3 / (12*(1 - poisson_ratio^2))
  column_half_wave:
    title: Critical half-wavelength in compression
    symbol: Lcrd
    equation: "2.3.1.3-7"
    unit: in
    value: pi * (6*hw*(1 - poisson_ratio^2)*flange_warping/t^3)^(1/4)
  beam_half_wave:
    title: Critical half-wavelength in bending
    symbol: Lcrd
    clause: "2.3.3.3"
    equation: "2.3.3.3-4"
    unit: in
    value: pi * (4*hw*(1 - poisson_ratio^2)*flange_warping/t^3 + hw^4/720)^(1/4)
  restraint_spacing:
    title: Distance between restraints against distortion
    symbol: Lm
    clause: mechanics
    unit: in
    given: {distortional_length: in}
    applies: has(distortional_length)
    value: distortional_length
  half_wave:
    title: Half-wavelength of distortional buckling
    symbol: L
    unit: in
    cases:
      - {when: in_column, least: [column_half_wave, restraint_spacing]}
      - least: [beam_half_wave, restraint_spacing]

  flange_elastic_stiffness:
    title: Elastic rotational stiffness of the flange
    symbol: kfe
    equation: "2.3.1.3-3"
    unit: kip
    given: {E: ksi, G: ksi}
    value: (pi/half_wave)^4*E*flange_warping + (pi/half_wave)^2*G*Jf
  flange_geometric_stiffness:
    title: Geometric rotational stiffness of the flange
    symbol: kfg
    equation: "2.3.1.3-5"
    unit: in^2
    value: (pi/half_wave)^2 * (Af*((bf*Ixyf/Iyf - yof)^2 + hxf^2) + Ixf + Iyf)
  column_web_elastic_stiffness:
    title: Elastic rotational stiffness of the web in compression
    symbol: kwe
    equation: "2.3.1.3-4"
    unit: kip
    value: 2*plate_rigidity / hw
  column_web_geometric_stiffness:
    title: Geometric rotational stiffness of the web in compression
    symbol: kwg
    equation: "2.3.1.3-6"
    unit: in^2
    value: (pi/half_wave)^2 * t*hw^3/60
  beam_web_elastic_stiffness:
    title: Elastic rotational stiffness of the web in bending
    symbol: kwe
    clause: "2.3.3.3"
    equation: "2.3.3.3-5"
    unit: kip
    value: plate_rigidity * (3/hw + (pi/half_wave)^2*19*hw/60 + (pi/half_wave)^4*hw^3/240)
  gross_stress_ratio:
    title: Stress at the far end of the gross web over that at the near end
    symbol: psi
    clause: mechanics
    cases:
      - when: symmetry == "none"
        value: lowest(bent_section, kind == "web", stress_ratio(neutral_axis=gross_centroid))
      - {title: symmetric bending, value: -1}
  beam_web_geometric_stiffness:
    title: Geometric rotational stiffness of the web in bending
    symbol: kwg
    clause: "2.3.3.3"
    equation: "2.3.3.3-6"
    unit: in^2
    value: >-
      hw*t*pi^2/13440 * ((45360*gross_stress_ratio + 62160)*(half_wave/hw)^2 + 448*pi^2 +
      (53 + 3*gross_stress_ratio)*pi^4*(hw/half_wave)^2) /
      (pi^4 + 28*pi^2*(half_wave/hw)^2 + 420*(half_wave/hw)^4)
  stiffness_ratio:
    title: Distortional buckling stress, as elastic over geometric stiffness
    symbol: Fd
    equation: "2.3.1.3-2 or 2.3.3.3-2"
    unit: ksi
    given: {kwe: kip, kwg: in^2, rotational_stiffness: kip}
    value: >-
      (flange_elastic_stiffness + kwe + rotational_stiffness) / (flange_geometric_stiffness + kwg)
  distortional_stress:
    title: Elastic distortional buckling stress under a constant force or moment
    symbol: Fd
    clause: mechanics
    unit: ksi
    cases:
      - when: in_column
        value: stiffness_ratio(column_web_elastic_stiffness, column_web_geometric_stiffness)
      - value: stiffness_ratio(beam_web_elastic_stiffness, beam_web_geometric_stiffness)
    notes:
      - when: is_plain_hat and bf > hw
        text: >-
          The formula for distortion can be unsafe for a hat that is deeper than it is wide. Give
          Fcrd_bending or Fcrd_axial from a finite strip analysis.
  distortional_gradient_factor:
    title: Moment gradient factor
    symbol: beta
    clause: "2.3.3.3"
    cases:
      - title: from the end moments
        when: has(distortional_moment_ratio) and has(distortional_length)
        equation: "2.3.3.3-3"
        value: >-
          min(1 + 0.4*(half_wave/restraint_spacing)^0.7 * (1 + distortional_moment_ratio)^0.7, 1.3)
      - {title: uniform moment, value: 1}
    requires:
      - when: has(distortional_moment_ratio)
        condition: has(distortional_length)
        key: distortional_moment_ratio
        message: it needs the length that it holds over. Give distortional_length
      - when: has(distortional_moment_ratio)
        condition: abs(distortional_moment_ratio) <= 1
        key: distortional_moment_ratio
        message: it is the smaller moment over the larger
