format: 1
id: santaputra-1983-reserve
version: 1.1.0
title: Inelastic reserve of a hat, on a square-cornered model
source: Santaputra and Yu (1983), Section II.3 and Appendix II
clause: Section II.3
amends: [aisi-1980]
includes: [shared/plastic-moment]
provisions:
  # The report's program cuts both flanges of a hat without lips. One with lips lags no less.
  model_share:
    title: Share of the flange that shear lag leaves
    symbol: share
    clause: Appendix II
    cases:
      - {when: has_point_loads and shear_lag and is_lagging, value: shear_lag_factor}
      - value: 1
  model_depth:
    title: Depth between the flanges' middles
    symbol: dm
    unit: in
    given: {depth: in}
    value: depth - t
  model_top:
    title: Effective width of the top flange at yield
    symbol: bc
    unit: in
    given: {width: in, Fy: ksi, y1: in}
    value: >-
      stiffened_effective_width(w=width - t, f=Fy, basis="nominal") *
      lowest(bent_section, level and y1 < gross_centroid, model_share)
  model_bottom:
    title: Width of both brims
    symbol: bt
    unit: in
    given: {y1: in}
    value: (2*brim - t) * lowest(bent_section, level and y1 > gross_centroid, model_share)
  model_lip:
    title: Depth of a lip
    symbol: dt
    unit: in
    given: {lip: in}
    cases:
      - {when: has(lip), value: lip - t/2}
      - value: 0
  model_axis:
    title: Depth of the plastic neutral axis
    symbol: yc
    unit: in
    value: (model_bottom - model_top + 2*model_depth + 2*model_lip) / 4
  model_core:
    title: Half the depth that stays elastic
    symbol: yp
    unit: in
    given: {width: in}
    value: model_axis / flange_strain_factor(w=width - t)
  model_tension:
    title: Depth in tension
    symbol: yt
    unit: in
    value: model_depth - model_axis
  model_applies:
    title: Whether the webs are stocky enough
    given: {Fy: ksi}
    value: >-
      0 < model_axis < model_depth and model_axis/t <= 190/sqrt(Fy) and
      model_depth/t <= 640/sqrt(Fy)
  model_moment:
    title: Ultimate moment, with no cap and with one lip counted
    symbol: Mu
    unit: kip*in
    value: >-
      basic_stress*t * (model_top*model_axis + model_axis^2 + model_tension^2 - 2/3*model_core^2 +
      model_bottom*model_tension + model_lip*(model_tension - model_lip/2))
  model_shear_is_low:
    title: Whether the shear is low enough, both as given and at the model's moment
    given: {shear: kip}
    value: >-
      (not has(shear) or shear/web_count <= reserve_shear_limit) and
      (not has(loading) or model_moment <= 2*moment_arm*web_count*reserve_shear_limit)
  model_strength:
    title: The model's moment, where it is taken
    symbol: Mu
    unit: kip*in
    value: model_moment
    limits:
      - condition: model_moment <= fully_plastic_moment(Fy=basic_stress)
        clause: coldspec's own
        message: >-
          the model squares the corners, and so passes the fully plastic moment of the real section
    notes:
      - when: model_tension < model_core
        text: >-
          The reserve model takes the brims as yielded, which here they are not, so it overstates
          the moment.
    not_checked:
      - when: not has(shear) and not has(loading)
        text: The limit on shear that comes with the inelastic reserve; give shear.
  is_plain_hat:
    title: Whether the model describes this beam
    clause: mechanics
    value: >-
      shape == "hat" and not has_plate and not has(lip_angle) and axis == "x" and
      compression == "top" and not cold_work and not has(axial)
  section_moment:
    cases:
      - title: inelastic reserve, whatever inelastic_reserve says
        when: >-
          is_plain_hat and not has(lateral_moment) and model_applies and model_shear_is_low and
          model_moment > base
        value: model_strength
      - value: base
known:
  - provision: section_moment
    finding: step
    reason: >-
      The report takes the reserve whole where the webs are stocky and their shear is low, and
      otherwise none.
