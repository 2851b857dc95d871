format: 1
id: members-webs
version: 1.1.0
title: Shear and crippling of the section's webs
clause: mechanics
# The edition gives `h`, `web_shear` and the four `crippling_...` loads, each for one web.
provisions:
  web_count:
    title: Number of webs
    symbol: nw
    value: count(bent_section, kind == "web")
  web_angle:
    title: Angle between the webs and the bearing surface
    symbol: theta
    unit: deg
    given: {slope: deg}
    cases:
      - when: has(shape) and not has_upright_webs
        value: lowest(webbed_section, kind == "web", slope)
      - value: right_angle
  has_upright_webs:
    title: Whether the webs are upright
    given: {slope: deg}
    value: has(shape) and count(bent_section, kind == "web" and slope != 90) == 0
  right_angle:
    title: Slope of upright webs
    symbol: theta
    unit: deg
    value: 90
  webbed_section:
    title: The section, if it has a web in the plane of bending
    value: bent_section
    requires:
      - condition: web_count > 0
        otherwise: not_covered
        message: no rule is known for shear or crippling where no web joins two flanges
  clear_depth:
    title: Clear distance between the flanges
    symbol: hc
    unit: in
    given: {w: in, setbacks: in}
    value: w + setbacks
  N:
    title: Length of bearing
    unit: in
    given: {bearing: in}
    applies: has(bearing)
    value: bearing
  crippling_thickness:
    title: Thickness of the web
    unit: in
    given: {web_thickness: in}
    cases:
      - {when: has(web_thickness), value: web_thickness}
      - value: t
    requires:
      - when: has(shape)
        condition: webs_abreast_in(webbed_section) and bears_on_flanges
        otherwise: not_covered
        message: no rule is known for crippling unless each web joins a flange on either face
  bears_on_flanges:
    title: Whether both faces of the section are flanges
    given: {y2: in, t: in}
    value: compresses_a_flange and count(bent_section, level and y2 > d - 2*t) > 0
  crippling_radius:
    title: Inside radius of the bends at the webs
    symbol: R
    unit: in
    given: {bend_radius: in}
    cases:
      - {when: has(shape), value: 'highest(webbed_section, kind == "web", bend_radius)'}
      - value: R
  has_unstiffened_flange:
    title: Whether a flange on the bearing lacks a lip
    value: count(bent_section, level and not in_plate and is_unstiffened) > 0
  has_unstiffened_compression_flange:
    title: Whether a compression flange lacks a lip
    value: has(shape) and count(bent_section, is_compression_flange and is_unstiffened) > 0
  shear_of_section:
    title: Shear strength of all the webs
    symbol: V
    unit: kip
    given: {Vw: kip}
    cases:
      - {title: upright webs, when: has_upright_webs, value: web_count * Vw}
      - value: web_count * Vw * sin(web_angle*pi/180)
    requires:
      - condition: webs_abreast_in(bent_section)
        otherwise: not_covered
        message: no rule is known for shear unless the webs stand side by side, across one depth
  stiffeners_count:
    title: Whether the webs have transverse stiffeners that the edition counts
    value: false
  V_shear:
    title: Shear strength
    unit: kip
    applies: is_bent
    strength: true
    value: shear_of_section(web_shear(Fy=shear_Fy))
  V_with_bending:
    title: Shear strength for the interaction with bending
    unit: kip
    value: shear_of_section(web_shear_with_bending(Fy=shear_Fy))
  M_with_shear:
    title: Bending strength for the interaction with shear
    unit: kip*in
    value: moment_with_shear(Fy=bending_Fy)
  Pw_end_one_flange:
    title: Crippling of one web, end one-flange loading
    unit: kip
    applies: has(N) and is_bent
    strength: true
    value: crippling_end_one_flange(Fy=shear_Fy, t=crippling_thickness, R=crippling_radius)
  Pw_interior_one_flange:
    title: Crippling of one web, interior one-flange loading
    unit: kip
    applies: has(N) and is_bent
    strength: true
    value: crippling_interior_one_flange(Fy=shear_Fy, t=crippling_thickness, R=crippling_radius)
  Pw_end_two_flange:
    title: Crippling of one web, end two-flange loading
    unit: kip
    applies: has(N) and is_bent
    strength: true
    value: crippling_end_two_flange(Fy=shear_Fy, t=crippling_thickness, R=crippling_radius)
  Pw_interior_two_flange:
    title: Crippling of one web, interior two-flange loading
    unit: kip
    applies: has(N) and is_bent
    strength: true
    value: crippling_interior_two_flange(Fy=shear_Fy, t=crippling_thickness, R=crippling_radius)
