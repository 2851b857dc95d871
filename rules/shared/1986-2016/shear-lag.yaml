format: 1
id: shared-1986-2016-shear-lag
version: 1.0.0
title: Shear lag and local buckling on one section
source: AISI S100-16, B4.3
clause: B1.1
evidence: relative
overrides: true
# The table limits a flange's effective width, so one section holds this loss and local buckling's.
provisions:
  allows_for_shear_lag:
    title: Whether the loads are such that shear lag counts
    clause: mechanics
    value: has_point_loads and shear_lag
  with_shear_lag:
    title: Whether the widths allow for shear lag
    clause: mechanics
    value: false
  lagging_width:
    title: Effective width of the flat, with shear lag
    symbol: b
    unit: in
    given: {y1: in}
    cases:
      - {title: no shear lag, when: not is_lagging, value: flat_width}
      - {title: in tension, when: y1 >= neutral_axis, value: shear_lag_width}
      - {title: in compression, value: "min(flat_width, shear_lag_width)"}
  lagging_first_part:
    title: Effective width at the flat's first edge
    clause: mechanics
    unit: in
    cases:
      - {when: level, value: 0}
      - value: first_part
  shear_lag_section:
    title: Effective section, with its flanges cut for shear lag
    given: {y1: in}
    value: >-
      trimmed(bent_section, y1 < neutral_axis or is_lagging, lagging_width, lagging_first_part)
  buckled_section:
    clause: mechanics
    cases:
      - {when: with_shear_lag, value: shear_lag_section}
      - value: base
  shear_lag_axis:
    title: Depth of the shear-lag section's neutral axis
    clause: mechanics
    value: neutral_axis(with_shear_lag=true)
  shear_lag_modulus:
    clause: mechanics
    value: effective_modulus(with_shear_lag=true, neutral_axis=shear_lag_axis)
