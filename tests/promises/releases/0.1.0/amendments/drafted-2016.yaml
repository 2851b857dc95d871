# Edit the provisions below. `base` in a formula is the value that it replaces, and a number that
# you name under `constants` is one that `coldspec fit` can fit. Then try:
#   coldspec diff s100-16 s100-16+./drafted-2016.yaml
#   coldspec lint s100-16+./drafted-2016.yaml
format: 1
id: drafted-2016
version: 0.1.0
title: Changes to lipped_effective_width, bf, ho, distorts_in_bending, shear_lag_moment, utilisation
amends: [s100-16]
provisions:
  lipped_effective_width:
    title: Effective width with the lip
    symbol: b
    clause: '1.3'
    unit: in
    given: {w: in, t: in, f: ksi}
    limits:
      - condition: w/t <= 90
        clause: B4.1
      - when: lip_is_needed and lip_adequacy < 1
        condition: w/t <= 60
        clause: B4.1
        message: the lip has less inertia than this flange needs
    cases:
      - when: lip_is_needed
        value: effective_width(k=lipped_buckling_coefficient)
      - title: the flange needs no lip
        value: w
  bf:
    title: Mid-line width of the flange
    clause: mechanics
    unit: in
    given: {depth: in, width: in, lip_angle: deg}
    cases:
      - when: shape == "custom"
        value: highest(bent_section, is_distorting, midline_flange)
      - when: is_plain_hat
        value: depth - t
      - value: width - t/2 - lip_overhang(lip_angle)
  ho:
    title: Outside depth of the web
    clause: mechanics
    unit: in
    given: {depth: in, width: in, w: in}
    cases:
      - when: shape == "custom"
        value: highest(bent_section, kind == "web", outside_width)
      - when: axis == "x"
        value: depth
      - value: width
  distorts_in_bending:
    title: Whether an edge stiffener of an open section is in compression
    clause: mechanics
    given: {y1: in}
    cases:
      - when: has(Fcrd_bending)
        value: true
      - when: is_closed
        value: false
      - when: shape == "custom"
        value: count(bent_section, y1 < gross_centroid and is_stiffening_edge) > 0
      - when: axis == "x"
        value: has(lip) and (shape != "hat" or compression == "bottom")
      - when: shape == "channel"
        value: has(lip) and compression == "bottom"
      - value: has(lip) or shape == "hat"
  shear_lag_moment:
    title: Moment of the shear-lag section
    symbol: Msl
    clause: B4.3
    unit: kip*in
    applies: has_point_loads and shear_lag and count(bent_section, is_lagging) > 0
    value: basic_stress * shear_lag_modulus
  utilisation:
    title: Greatest utilisation
    clause: mechanics
    applies: has(load) or has(moment) or has(shear) or has(reaction) or has(axial)
    greatest: [utilisation_bending, utilisation_crippling, utilisation_shear, utilisation_axial,
      utilisation_bending_crippling, utilisation_bending_shear, utilisation_axial_bending]
    requires:
      - condition: has(basis)
        key: basis
        message: 'a demand needs it stated. Write ''basis: allowable'' for service loads, ''basis:
          lrfd'' for factored loads where the edition has it, or ''basis: nominal'' to set them
          against the ultimate strength with no safety factor'
      - condition: has(loading) or not has(load)
        key: load
        message: it needs 'loading' and 'span'. For compression in a column, give 'axial'
      - condition: not (has(load) and (has(moment) or has(shear) or has(reaction)))
        key: load
        message: it sets the moment, shear and reactions itself. Give it or them
