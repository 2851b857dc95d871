# The members on which `coldspec lint` works an edition. Numbers are in kip, inch, ksi and degree.
#
# between(low, high) is drawn at random for each member. With a third number, a few members lie
# between `high` and that, to show what happens past the limits. A size may read those above it.

# No strength should fall as one of these rises, with the keys that are listed rising in step.
rising:
  Fy: [plate_Fy, Fu, Fpr]
  thickness: [plate_thickness]

sizes:
  Fy: between(25, 170, 600)
  thickness: between(0.018, 0.2)
  radius: thickness * between(0.5, 7, 32)
  depth: 2*(radius + thickness) + thickness*between(10, 220, 600)
  width: 2*(radius + thickness) + thickness*between(8, 65, 180)

# Each kind has the sizes above unless it restates them. A key that the edition does not read is
# passed over, and so is a kind whose shape it lacks or that `needs` such a key.
kinds:
  - &hat
    shape: hat
    width: 2*(radius + thickness) + thickness*between(8, 400, 1500)
    flange: 2*(radius + thickness) + thickness*between(5, 60)
    lip: &lip radius + thickness + thickness*between(2, 25, 60)
    loading: third_points
    bearing: &bearing thickness * between(5, 220, 630)
    end_bearing: *bearing
    span: &span 2*(bearing + end_bearing) + depth*between(4, 40)
    inelastic_reserve: true
  - {<<: *hat, basis: allowable, loading: midspan, compression: bottom, inelastic_reserve: false}
  - &plain_channel
    shape: channel
    loading: uniform
    bearing: *bearing
    end_bearing: *bearing
    span: *span
    unbraced_length: &unbraced width * between(3, 120)
    end_moment_ratio: between(-1, 1)
  - <<: *plain_channel
    basis: allowable
    stiffener_spacing: depth * between(0.4, 3)
    bearing_stiffeners: true
  - shape: zee
    lip: *lip
    lip_angle: between(40, 90)
    loading: quarter_points
    bearing: *bearing
    span: 4*bearing + depth*between(4, 40)
    unbraced_length: *unbraced
    fastened: true
    distortional_length: depth * between(1, 20)
    distortional_moment_ratio: between(-1, 1)
  - &i_beam
    shape: i
    loading: midspan
    bearing: *bearing
    end_bearing: *bearing
    span: *span
    unbraced_length: *unbraced
    lateral_formula: general
  - {<<: *i_beam, basis: allowable, lip: *lip, unbraced_length: 0, fastened: true}
  - shape: box
    width: 2*(radius + thickness) + thickness*between(8, 200)
    basis: nominal
    deflection_procedure: II
    loading: midspan
    span: depth * between(6, 40)
    load: Fy*thickness*depth*width/span * between(0.1, 2)
    inelastic_reserve: true
  - shape: box
    basis: allowable
    member: column
    cold_work: true
    Fu: Fy * between(1.15, 1.8)
    length: &length min(depth, width) * between(2, 70)
    axial: Fy*thickness*(depth + width) * between(0.01, 0.8)
    moment: Fy*thickness*depth*width * between(0.02, 0.4)
  - {shape: channel, member: column, lip: *lip, length: *length}
  - {shape: channel, member: column, basis: allowable, length: *length}
  - {shape: channel, axis: y, unbraced_length: *unbraced, end_moment_ratio: "between(-1, 1)"}
  - shape: hat
    flange: radius + thickness + thickness*between(5, 30)
    plate_width: width + 2*flange
    plate_thickness: thickness * between(0.7, 1.4)
    plate_Fy: Fy * between(0.5, 1.5)
    compression: bottom
    basis: nominal
    bearing: *bearing
    moment: Fy*thickness*depth*width * between(0.02, 0.4)
    shear: Fy*thickness*depth * between(0.02, 0.4)
    reaction: Fy*thickness^2 * between(1, 20)
  - needs: plate_steel
    shape: hat
    flange: radius + thickness + thickness*between(5, 30)
    plate_width: width + 2*flange
    plate_thickness: thickness * between(0.7, 1.4)
    steel: 25AK
    plate_steel: 50SK
    Fy: between(20, 30)
    strain_rate: between(0.0001, 0.01, 1)
  - &curved
    shape: curved_i
    member: column
    length: 0
    web_depth: thickness * between(20, 200)
    arc_radius: thickness * between(20, 120, 330)
    arc: thickness * between(20, 100, 270)
  - <<: *curved
    equation: redshaw
    modulus: tangent
    Fpr: Fy * between(0.5, 1)
    flats: air_force
    failure: flat
  - &hat_column
    shape: hat
    member: column
    depth: 2*(radius + thickness) + thickness*between(10, 65, 180)
    flange: radius + thickness + thickness*between(1, 30)
    length: *length
  - {<<: *hat_column, lip: *lip, flange: "2*(radius + thickness) + thickness*between(5, 60)"}

# Any other key of a case, such as one that an amendment adds, is tried on further kinds.
# These are not, since they would only repeat or contradict the keys above.
left_out: [units, overall_width, web_thickness, flange_Fy, web_Fy, E, G, load_offset, Cb, Cm,
  length_x, length_y, length_t, shear_lag, second_order, extreme_fibre, Fcrd_bending, Fcrd_axial,
  rotational_stiffness, R_over_t, b_over_t, area, stresses, method, plate_buckling, modular_ratio,
  proportional_strain, yield_strain, plate_Fpr, plate_proportional_strain, plate_yield_strain,
  cowper_symonds_D, cowper_symonds_p, pulse, duration, segments, added_mass, density,
  time_step_ratio, free_periods]
