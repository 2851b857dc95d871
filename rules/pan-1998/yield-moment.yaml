format: 1
id: pan-1998-yield-moment
version: 1.1.0
title: The yield moment of a hybrid beam, by its transformed section
source: Pan and Yu (1998), Section III.B
clause: Pan and Yu III.B.b
# The report's twelve segments are seven here, as five of them come in pairs. Depths are from the
# outer face of the hat's wide flange, and a strain or a force is positive on that side of the axis.
inputs:
  method:
    title: method for the yield moment of a hybrid beam
    choices: [bilinear, elastic]
    default: bilinear
  plate_buckling:
    {title: reduce a compressed plate to its effective width, type: flag, default: true}
provisions:
  hybrid_axis:
    title: Depth of the transformed section's neutral axis
    symbol: y
    unit: in
    solve:
      between: [0.001*d, 0.999*d]
      start: d/2
      zero: >-
        crown_force + crown_bends_force + upper_webs_force + lower_webs_force + brim_bends_force +
        brims_force + cover_force
  hybrid_curvature:
    title: Curvature at first yield
    symbol: phi
    unit: 1/in
    cases:
      - title: the farther face reaches the hat's yield strain
        when: method == "elastic"
        value: hat_final_strain / max(hybrid_axis, d - hybrid_axis)
      - title: the hat's wide flange yields
        when: hat_final_strain/hybrid_axis <= plate_final_strain/(d - hybrid_axis)
        value: hat_final_strain / hybrid_axis
      - {title: the plate yields, value: plate_final_strain / (d - hybrid_axis)}
  cover_strain:
    title: Strain on the plate's outer face
    symbol: ep
    value: hybrid_curvature * (d - hybrid_axis)
  cover_stress:
    title: Stress on the plate's outer face, by its own steel
    symbol: fp
    unit: ksi
    value: >-
      bilinear_stress(cover_strain, hat_strength=plate_strength, hat_knee_stress=plate_knee_stress,
      hat_knee_strain=plate_knee_strain, hat_final_strain=plate_final_strain)
  segment_strain:
    title: Strain at the segment's centroid
    symbol: e
    given: {z: in}
    value: hybrid_curvature * (hybrid_axis - z)
  segment_stress:
    title: Stress at the segment's centroid
    symbol: s
    clause: mechanics
    unit: ksi
    given: {z: in}
    cases:
      - {when: method == "elastic", value: hat_strength * segment_strain/hat_final_strain}
      - value: bilinear_stress(segment_strain)

  crown_width:
    title: Effective width of the hat's wide flange
    symbol: b
    unit: in
    cases:
      - when: compression == "top"
        value: stiffened_effective_width(w=inner_flange_flat, f=hat_strength)
      - {title: in tension, value: inner_flange_flat}
  cover_flat:
    title: Width of the plate between its welds
    symbol: wp
    unit: in
    given: {plate_width: in, width: in}
    value: plate_width - brim
    limits:
      - condition: plate_width >= 0.95*(width + 2*(brim - t))
        clause: coldspec's own
        message: this width is that of a plate which covers the brims
  cover_width:
    title: Effective width of the plate
    symbol: Bp
    unit: in
    given: {plate_width: in, plate_thickness: in}
    cases:
      - when: compression == "bottom" and plate_buckling
        value: brim + stiffened_effective_width(w=cover_flat, t=plate_thickness, f=cover_stress)
      - {title: whole, value: plate_width}
  bends_area:
    title: Area of a pair of bends
    symbol: Ab
    clause: mechanics
    unit: in^2
    value: pi * (R + t/2) * t
  bends_inset:
    title: From a flange's outer face to the centroid of its bends
    symbol: zb
    clause: mechanics
    unit: in
    value: R + t - 2*(R + t/2)/pi
  upper_web_flat:
    title: Flat of the web on the wide flange's side of the axis
    symbol: h1
    unit: in
    value: min(max(hybrid_axis - R - t, 0), web_flat)
  lower_web_flat:
    title: Flat of the web on the plate's side of the axis
    symbol: h2
    unit: in
    value: web_flat - upper_web_flat
  upper_webs_depth:
    title: Depth of the upper webs' centroid
    symbol: z1
    clause: mechanics
    unit: in
    value: R + t + upper_web_flat/2
  lower_webs_depth:
    title: Depth of the lower webs' centroid
    symbol: z2
    clause: mechanics
    unit: in
    given: {depth: in}
    value: depth - R - t - lower_web_flat/2

  crown_force:
    title: Force in the wide flange
    symbol: F1
    unit: kip
    value: crown_width * t * segment_stress(t/2)
  crown_bends_force:
    title: Force in its bends
    symbol: F2
    unit: kip
    value: bends_area * segment_stress(bends_inset)
  upper_webs_force:
    title: Force in the upper webs
    symbol: F3
    unit: kip
    value: 2 * upper_web_flat * t * segment_stress(upper_webs_depth)
  lower_webs_force:
    title: Force in the lower webs
    symbol: F4
    unit: kip
    value: 2 * lower_web_flat * t * segment_stress(lower_webs_depth)
  brim_bends_force:
    title: Force in the brims' bends
    symbol: F5
    unit: kip
    given: {depth: in}
    value: bends_area * segment_stress(depth - bends_inset)
  brims_force:
    title: Force in the brims
    symbol: F6
    unit: kip
    given: {depth: in}
    value: 2 * brim_flat * t * segment_stress(depth - t/2)
  cover_force:
    title: Force in the transformed plate
    symbol: F7
    unit: kip
    given: {plate_thickness: in}
    value: plate_factor * cover_width * plate_thickness * segment_stress(d - plate_thickness/2)

  segments_moment:
    title: Moment of the segments' forces, which sum to nought
    symbol: Mseg
    unit: kip*in
    given: {depth: in, plate_thickness: in}
    value: >-
      -(crown_force*t/2 + crown_bends_force*bends_inset + upper_webs_force*upper_webs_depth +
      lower_webs_force*lower_webs_depth + brim_bends_force*(depth - bends_inset) +
      brims_force*(depth - t/2) + cover_force*(d - plate_thickness/2))
  webs_own_moment:
    title: Moment of the elastic webs about their segments' centroids
    symbol: Mweb
    clause: Pan and Yu Eq. 3.5
    unit: kip*in
    value: >-
      hat_strength/hat_final_strain * hybrid_curvature *
      2*t*(upper_web_flat^3 + lower_web_flat^3)/12

  compressed_depth:
    title: From the compressed face to the neutral axis
    symbol: yc
    clause: mechanics
    unit: in
    cases:
      - {when: compression == "top", value: hybrid_axis}
      - value: d - hybrid_axis
  compressed_face_stress:
    title: Stress on the compressed face of the transformed section
    symbol: fc
    unit: ksi
    cases:
      - {when: compression == "top", value: segment_stress(0)}
      - value: -segment_stress(d)
  buckles_unnoticed:
    title: Whether the flat loses width, though the method keeps it whole
    clause: mechanics
    given: {w: in, y1: in}
    value: >-
      kind != "stiffened" and y1 < compressed_depth and
      flat_width(top_stress=compressed_face_stress, neutral_axis=compressed_depth) < w
  crowned_section:
    title: Section with the hat's wide flange at its effective width
    clause: mechanics
    given: {y1: in}
    cases:
      - when: compression == "top"
        value: trimmed(bent_section, level and y1 < t/2, crown_width, 0)
      - value: bent_section
  hybrid_plastic_moment:
    title: Moment of the effective section with each steel at its own yield strength throughout
    symbol: Mp
    clause: mechanics
    unit: kip*in
    given: {plate_width: in}
    value: >-
      fully_plastic_moment(bent_section=crowned_section, Fy=hat_strength,
      plate_plastic_Fy=plate_strength * cover_width(cover_stress=plate_strength)/plate_width)
  hybrid_moment:
    title: Yield moment of the hybrid beam
    symbol: My
    unit: kip*in
    given: {plate_thickness: in}
    cases:
      - title: Fy Se of the transformed section
        when: method == "elastic"
        equation: "3.5"
        value: segments_moment + webs_own_moment
      - value: segments_moment
    limits:
      - condition: count(bent_section, buckles_unnoticed) == 0
        clause: coldspec's own
        message: the method takes the webs, the brims and the plate's edges as fully effective
      - condition: cover_strain <= plate_final_strain
        when: method == "elastic"
        clause: coldspec's own
        message: the plate yields first, which the elastic method does not notice
      - condition: hybrid_moment <= hybrid_plastic_moment
        clause: coldspec's own
        message: >-
          the method works a steel past its yield strength, and so passes the fully plastic moment
    notes:
      - when: compression == "bottom" and plate_strength < hat_strength
        text: >-
          The report's beams with the weaker plate in compression all yielded below this method's
          moment, by a tenth on average.
      - when: hybrid_curvature * (d - hybrid_axis - plate_thickness) > hat_final_strain
        text: The brims have already yielded at this moment; the method does not stop at them.
