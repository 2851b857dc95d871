format: 1
id: shared-shear-lag
version: 1.0.0
title: Shear lag on a short span
source: Santaputra and Yu (1983), Section III.C and Appendix II
clause: "2.3.5"
evidence: confirmed
provisions:
  span_ratio:
    title: Span over the flange's projection
    symbol: L_over_wf
    given: {span: in, projection: in}
    value: span / projection
  is_lagging:
    title: Whether the span is short for this flange
    clause: mechanics
    value: level and (plate_lags or not in_plate) and span_ratio < 30
  plate_lags:
    title: Whether shear lag narrows a plate too
    clause: mechanics
    # The report's program has a factor for the top flange and one for the brims, and no other.
    value: false
  shear_lag_factor:
    title: Shear lag factor of the flange
    symbol: share
    table:
      of: span_ratio
      rows: [[6, 0.55], [8, 0.67], [10, 0.73], [12, 0.78], [14, 0.82], [16, 0.86], [18, 0.89],
        [20, 0.91], [25, 0.96], [30, 1]]
  shear_lag_width:
    title: Effective width of the flange for shear lag
    symbol: bs
    unit: in
    given: {w: in}
    value: shear_lag_factor * w
  shear_lag_section:
    title: Section with its flanges cut for shear lag, and none for buckling
    value: trimmed(bent_section, is_lagging, shear_lag_width, 0)
  shear_lag_moment:
    title: Moment of the shear-lag section
    symbol: Msl
    unit: kip*in
    applies: has_point_loads and shear_lag and count(bent_section, is_lagging) > 0
    value: basic_stress * shear_lag_modulus
  shear_lag_modulus:
    title: Modulus of the shear-lag section to its farther face
    symbol: Ssl
    unit: in^3
    clause: mechanics
    cases:
      - when: has_own_plate
        value: effective_modulus(bent_section=shear_lag_section, loses_width=false)
      - value: inertia_of(shear_lag_section) / max(shear_lag_axis, d - shear_lag_axis)
  shear_lag_axis:
    title: Depth of the shear-lag section's centroid
    symbol: ysl
    unit: in
    clause: mechanics
    value: centroid_of(shear_lag_section)
known:
  - provision: is_lagging
    finding: step
    up_to: 30
    reason: The moment under shear lag is an elastic one, so it cuts off any inelastic reserve.
