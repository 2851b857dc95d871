format: 1
id: members-loading
version: 1.1.0
title: A simply supported beam under a total load P
clause: mechanics
provisions:
  has_point_loads:
    title: Whether the loads are concentrated
    value: has(loading) and loading != "uniform"
  load_position:
    title: Distance from each support to the nearer load
    symbol: a
    unit: in
    given: {span: in, load_offset: in, bearing: in}
    cases:
      - {when: loading == "midspan", value: span/2}
      - {when: loading == "third_points", value: span/3}
      - {when: loading == "quarter_points", value: span/4}
      - value: load_offset
    requires:
      - when: loading == "two_points"
        condition: 2*load_offset < span
        key: load_offset
        message: "it must be less than half the span. For one load use 'loading: midspan'"
      - when: has(bearing)
        condition: bearing < 2*load_position
        key: bearing
        message: it reaches the support
      - when: has(bearing) and loading != "midspan"
        condition: bearing <= span - 2*load_position
        key: bearing
        message: the bearings of the two loads overlap
  moment_arm:
    title: Greatest moment for a unit of total load
    symbol: M_per_P
    unit: in
    given: {span: in}
    cases:
      - {when: loading == "uniform", value: span/8}
      - value: load_position/2
  bearing_gap:
    title: Clear distance between the bearing of a load and the support
    symbol: gap
    unit: in
    given: {bearing: in, end_bearing: in}
    cases:
      - when: has(bearing) and has(end_bearing)
        value: load_position - (bearing + end_bearing)/2
      - {when: has(bearing), value: load_position - bearing/2}
      - value: load_position - end_bearing/2

  P_bending:
    title: Load at the bending strength
    unit: kip
    applies: has(loading)
    strength: true
    value: M_bending / moment_arm
  P_shear:
    title: Load at the shear strength
    unit: kip
    applies: has(loading)
    strength: true
    value: 2 * V_shear
  checks_supports:
    title: Whether crippling at the supports counts
    value: true
  is_near_support:
    title: Whether a load is so near a support that their bearings act together
    value: has_point_loads and bearing_gap < one_flange_gap
  end_distance:
    title: Distance from a load's bearing to the member's end, with no overhang
    symbol: run
    unit: in
    given: {bearing: in, end_bearing: in}
    cases:
      - {when: has(end_bearing), value: load_position + (end_bearing - bearing)/2}
      - value: load_position - bearing/2
  interior_run:
    title: Length of member beyond a bearing that makes two-flange loading an interior one
    symbol: run_min
    unit: in
    value: one_flange_gap
  Pw_at_near_load:
    title: Crippling of one web under a load near a support
    symbol: Pw
    unit: kip
    cases:
      - {title: clear of the end, when: end_distance > interior_run, value: Pw_interior_two_flange}
      - {title: near the end, value: Pw_end_two_flange}
  Pw_at_near_support:
    title: Crippling of one web at a support near a load
    symbol: Pw
    unit: kip
    given: {end_bearing: in}
    value: Pw_end_two_flange(N=end_bearing)
  Pw_at_load:
    title: Crippling of one web under a load
    symbol: Pw
    unit: kip
    cases:
      - {title: near a support, when: is_near_support, value: Pw_at_near_load}
      - value: Pw_interior_one_flange
  Pw_at_support:
    title: Crippling of one web at a support
    symbol: Pw
    unit: kip
    given: {end_bearing: in}
    cases:
      - {title: near a load, when: is_near_support, value: Pw_at_near_support}
      - value: Pw_end_one_flange(N=end_bearing)
  Pw_with_bending:
    title: Crippling of one web, where it acts with bending
    symbol: Pw
    unit: kip
    cases:
      - {when: has(bearing), value: Pw_at_load}
      - value: Pw_at_support
  P_interior_crippling:
    title: Load that cripples the webs under the loads
    unit: kip
    applies: has_point_loads and has(bearing)
    cases:
      - {when: loading == "midspan", value: web_count * Pw_at_load}
      - value: 2 * web_count * Pw_at_load
  P_end_crippling:
    title: Load that cripples the webs at the supports
    unit: kip
    given: {end_bearing: in, span: in}
    applies: has(end_bearing) and checks_supports
    value: 2 * web_count * Pw_at_support
    requires:
      - {condition: end_bearing < span, key: end_bearing, message: it is longer than the span}
  P_crippling:
    title: Load at web crippling
    unit: kip
    applies: has(loading) and (has(P_interior_crippling) or has(P_end_crippling))
    strength: true
    least: [P_interior_crippling, P_end_crippling]
    notes:
      - when: is_near_support
        text: A load is within 1.5 h of a support, so crippling takes the rule for that.
  P_crippling_at_loads:
    title: Load at web crippling under the loads alone
    unit: kip
    cases:
      - {when: has(end_bearing), value: P_crippling(checks_supports=false)}
      - value: P_crippling
  moment_growth:
    title: Moment amplification factor, in combination with shear or web crippling
    symbol: B1
    value: 1
  P_bending_with_shear:
    title: Load at the bending strength of the interaction with shear
    symbol: Pm
    unit: kip
    value: M_with_shear / (moment_growth*moment_arm)
  P_shear_with_bending:
    title: Load at the shear strength of the interaction with bending
    symbol: Ps
    unit: kip
    value: 2 * V_with_bending

  axial_leaves_nothing:
    title: Whether the axial load alone uses up the member
    value: has(axial) and utilisation_axial_bending(has_moment=true, design_moment=0) >= 1
  moment_with_axial:
    title: Moment that, with the axial load, uses up the member
    symbol: Ma
    unit: kip*in
    solve:
      between: [0, 2*M_bending]
      start: M_bending
      safe: low
      zero: >-
        max(utilisation_axial_bending(has_moment=true, design_moment=moment_with_axial),
        moment_with_axial/M_bending) - 1
  M_bending_axial:
    title: Moment at bending with compression
    unit: kip*in
    applies: member == "beam" and has(axial)
    cases:
      - {title: the axial load alone uses up the member, when: axial_leaves_nothing, value: 0}
      - value: moment_with_axial
    notes:
      - when: axial_leaves_nothing
        text: The axial load alone uses up the member, so it can carry no bending.
  P_bending_axial:
    title: Load at bending with compression
    unit: kip
    applies: has(loading) and has(M_bending_axial)
    value: M_bending_axial / moment_arm

  capacity:
    title: Capacity
    unit: same
    # A tie goes to the mode that is listed first.
    cases:
      - {when: member == "column", least: [P_axial]}
      - when: has(loading)
        least: [P_bending, P_crippling, P_shear, P_bending_crippling, P_bending_shear,
          P_bending_axial]
      - least: [M_bending, M_bending_axial]
    requires:
      - when: not (has(M_bending_axial) and axial_leaves_nothing)
        condition: capacity > 0
        message: capacity comes out zero or negative

  service_stress:
    title: Stress on the compressed face at the given load
    symbol: fs
    unit: ksi
    solve:
      between: [0, 50*design_moment/gross_modulus]
      start: design_moment/gross_modulus
      safe: high
    value: design_moment / compression_modulus(top_stress=service_stress, for_deflection=true)
  service_inertia:
    title: Effective moment of inertia at the given load
    symbol: Id
    unit: in^4
    given: {Fy: ksi}
    value: effective_inertia(top_stress=service_stress, for_deflection=true)
    limits:
      - condition: >-
          design_moment / effective_modulus(top_stress=service_stress, for_deflection=true) <= Fy
        clause: coldspec's own
        message: the beam yields under this load, and the deflection is an elastic one
  stiffness:
    title: Bending stiffness at the given load
    symbol: EI
    unit: kip*in^2
    given: {E: ksi}
    value: E * service_inertia(Fy=bending_Fy)
  deflection:
    title: Deflection at midspan under the given load
    unit: in
    given: {load: kip, span: in}
    applies: has(load) and has(loading)
    cases:
      - {when: loading == "uniform", value: 5*load*span^3 / (384*stiffness)}
      - value: load*load_position*(3*span^2 - 4*load_position^2) / (48*stiffness)
    notes:
      - {when: has(axial), text: The deflection leaves out its growth under the axial load.}
known:
  - provision: [is_near_support, Pw_at_load, Pw_at_support, Pw_at_near_load]
    finding: step
    reason: Each case of crippling has its own formula, and they do not meet where the case changes.
