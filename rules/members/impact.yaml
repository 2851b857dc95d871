format: 1
id: members-impact
version: 1.1.0
title: A simply supported beam under a pulse of load
source: Zanoni and Culver (1971)
clause: mechanics
# `coldspec impact` reads the beam and its moment-inertia curve from these provisions, integrates
# the motion, and puts what it finds in the place of each `not_covered`.
inputs:
  pulse:
    title: shape of the load in time
    choices: [step, half_sine, triangle, table]
    synonyms: {rectangular: step, triangular: triangle}
  duration: {title: duration of the pulse, unit: s, above: 0, usual: [0.00001, 10]}
  segments:
    {title: number of segments between the lumped masses, default: 8, at_least: 2, below: 65}
  added_mass: {title: total mass that moves with the loads, unit: lbm, at_least: 0, default: 0}
  density: {title: density of the steel, unit: lbm/ft^3, above: 0, default: 490, usual: [400, 600]}
  time_step_ratio:
    {title: time step over the shortest period of the model, default: 0.1, above: 0, below: 0.5}
  free_periods: {title: periods to run after the pulse, default: 1.5, at_least: 1}
provisions:
  peak_load:
    title: Peak of the pulse
    symbol: Pm
    unit: kip
    given: {load: kip}
    value: load
    requires:
      - {condition: member == "beam", key: member, message: only a beam can be analysed for impact}
      - {condition: load > 0, key: load, message: the peak of the pulse must be above nought}
  static_moment:
    title: Static moment under the peak load
    unit: kip*in
    value: peak_load * moment_arm
    notes:
      - when: compression == "bottom"
        text: The load compresses the bottom; deflections and moments are positive in its sense.
  beam_mass:
    title: Mass of the beam between its supports
    symbol: mb
    unit: lbm
    given: {density: lbm/in^3, A: in^2, span: in}
    value: density * A * span
  moving_mass:
    title: Mass of the beam and of what moves with the loads
    unit: lbm
    given: {beam_mass: lbm, added_mass: lbm}
    value: beam_mass + added_mass
  full_stiffness:
    title: Bending stiffness of the full section
    symbol: EI0
    unit: kip*in^2
    given: {E: ksi}
    value: E * gross_inertia
  segment_length:
    title: Mean length of a segment
    unit: in
    given: {span: in}
    value: span / segments
  period:
    title: Fundamental period, on the full section
    symbol: T1
    unit: s
    not_covered: only 'coldspec impact' finds this
  shortest_period:
    title: Shortest period of the lumped masses
    symbol: Tmin
    unit: s
    not_covered: only 'coldspec impact' finds this
  time_step:
    title: Longest time step
    symbol: dt
    unit: s
    value: time_step_ratio * shortest_period
  pulse_duration:
    title: Time until the load stops changing
    symbol: td
    unit: s
    given: {duration: s}
    cases:
      - {title: the load stays on, when: pulse == "step" and not has(duration), value: 0}
      - value: duration
    notes:
      - when: 0 < pulse_duration < 4*shortest_period
        text: >-
          The pulse is short beside the model's shortest period, so the stresses depend on the
          number of segments. Try more.
  run_time:
    title: Length of the run
    unit: s
    value: pulse_duration + free_periods*period

  top_moment:
    title: Greatest moment that compresses the top
    symbol: Mt
    unit: kip*in
    not_covered: only 'coldspec impact' finds this
  bottom_moment:
    title: Greatest moment that compresses the bottom
    symbol: Mb
    unit: kip*in
    not_covered: only 'coldspec impact' finds this

  # The section under `design_moment`, which compresses the face `compression`.
  impact_stress:
    title: Stress on the compressed face at this moment
    unit: ksi
    value: service_stress(Fy=bending_Fy)
  impact_inertia:
    title: Effective moment of inertia at this moment
    symbol: Ie
    unit: in^4
    value: effective_inertia(top_stress=impact_stress, Fy=bending_Fy, for_deflection=true)
  impact_axis:
    title: Depth of the neutral axis at this moment
    unit: in
    value: neutral_axis(top_stress=impact_stress, Fy=bending_Fy, for_deflection=true)
  impact_strength:
    title: Bending strength that 'coldspec check' gives if the beam is fully braced
    unit: kip*in
    value: M_bending(unbraced_length=0)
  has_face_flange:
    title: Whether the flat lies in the compressed face
    given: {y1: in}
    value: level and y1 < t/100
  face_inset:
    title: Depth from the face to the mid-plane of its flange
    symbol: e
    unit: in
    cases:
      - when: count(bent_section, has_face_flange) > 0
        value: lowest(bent_section, has_face_flange, t/2)
      - {title: the face is a free edge or a bend, value: 0}
  other_face:
    title: Face in tension
    cases:
      - {when: compression == "top", value: '"bottom"'}
      - value: '"top"'
  flange_compression:
    title: Stress at the mid-plane of the compressed flange
    symbol: fc
    unit: ksi
    cases:
      - when: design_moment > 0
        value: design_moment * (impact_axis - face_inset) / impact_inertia
      - value: 0
  flange_tension:
    title: Stress at the mid-plane of the flange in tension
    symbol: ft
    unit: ksi
    cases:
      - when: design_moment > 0
        value: >-
          design_moment * (d - impact_axis - face_inset(compression=other_face)) / impact_inertia
      - value: 0
  face_yield_ratio:
    title: Stress on the farther face, over the yield strength
    symbol: r
    value: design_moment * max(impact_axis, d - impact_axis) / (impact_inertia*bending_Fy)
  plate_yield_ratio:
    title: Stress in the weaker plate, over its yield strength
    symbol: rp
    applies: has_weaker_plate
    value: >-
      highest(bent_section, in_plate,
      plate_stress(top_stress=impact_stress, neutral_axis=impact_axis)) / plate_yield
  yield_ratio:
    title: Greatest stress at this moment, over the yield strength
    symbol: r
    cases:
      - {when: design_moment > 0, greatest: [face_yield_ratio, plate_yield_ratio]}
      - value: 0
  peak_yield_ratio:
    title: Greatest stress of the run, over the yield strength
    value: >-
      max(yield_ratio(design_moment=top_moment, compression="top"),
      yield_ratio(design_moment=bottom_moment, compression="bottom"))
  analysis_is_elastic:
    title: Whether the analysis takes the steel as elastic
    value: true
    limits:
      - condition: peak_yield_ratio <= 1
        message: the beam yields, and the analysis is an elastic one
    not_checked:
      - >-
        Every strength but yield: the buckling of flanges and webs, lateral buckling, shear and web
        crippling. Give 'coldspec check' the peak moment and the reactions.
    notes:
      - The beam starts at rest, and has no damping. Its own weight is not among the loads.
      - It is taken as held so that it neither twists nor moves sideways.

  peak_deflection:
    title: Peak deflection at midspan
    unit: in
    cases: [{when: analysis_is_elastic, not_covered: only 'coldspec impact' finds this}]
  peak_deflection_linear:
    title: Peak deflection, by linear analysis
    unit: in
    cases: [{when: analysis_is_elastic, not_covered: only 'coldspec impact' finds this}]
  static_deflection:
    title: Static deflection under the peak load
    unit: in
    cases: [{when: analysis_is_elastic, not_covered: only 'coldspec impact' finds this}]
    notes:
      - when: static_moment > peak_moment
        text: >-
          At rest the peak load would bend the beam more than the pulse does. The static
          deflections take the steel as elastic even so.
  static_deflection_linear:
    title: Static deflection, by linear analysis
    unit: in
    cases: [{when: analysis_is_elastic, not_covered: only 'coldspec impact' finds this}]
  amplification:
    title: Peak over static deflection
    value: peak_deflection / static_deflection
  amplification_linear:
    title: Amplification, by linear analysis
    value: peak_deflection_linear / static_deflection_linear
  peak_moment:
    title: Peak moment
    unit: kip*in
    cases: [{when: analysis_is_elastic, value: "max(top_moment, bottom_moment)"}]
  peak_moment_linear:
    title: Peak moment, by linear analysis
    unit: kip*in
    cases: [{when: analysis_is_elastic, not_covered: only 'coldspec impact' finds this}]
  peak_top_stress:
    title: Peak stress in the top flange
    unit: ksi
    cases:
      - when: analysis_is_elastic
        value: >-
          max(flange_compression(design_moment=top_moment, compression="top"),
          flange_tension(design_moment=bottom_moment, compression="bottom"))
  peak_bottom_stress:
    title: Peak stress in the bottom flange
    unit: ksi
    cases:
      - when: analysis_is_elastic
        value: >-
          max(flange_tension(design_moment=top_moment, compression="top"),
          flange_compression(design_moment=bottom_moment, compression="bottom"))
  full_lever:
    title: Distance from the full section's centroid to the mid-plane of the flange
    symbol: c0
    unit: in
    value: gross_centroid - face_inset
  peak_top_stress_linear:
    title: Peak top stress, by linear analysis
    unit: ksi
    value: peak_moment_linear * full_lever(compression="top") / gross_inertia
  peak_bottom_stress_linear:
    title: Peak bottom stress, by linear analysis
    unit: ksi
    value: peak_moment_linear * full_lever(compression="bottom") / gross_inertia
