format: 1
id: shapes-flats
version: 1.1.0
title: Flat widths that several shapes share
clause: mechanics
provisions:
  t: {title: Thickness, unit: in, given: {thickness: in}, value: thickness}
  R: {title: Inside radius, unit: in, given: {radius: in}, value: radius}
  web_flat:
    title: Flat depth of the web
    unit: in
    given: {depth: in}
    value: depth - 2*(R + t)
    requires:
      - {condition: depth >= 2*(R + t), key: depth, message: it leaves no room for the bends}
  inner_flange_flat:
    title: Flat width of a flange between two webs
    symbol: flange_flat
    unit: in
    given: {width: in}
    value: width - 2*(R + t)
    requires:
      - {condition: width >= 2*(R + t), key: width, message: it leaves no room for the bends}
  lip_setback:
    title: Width that the lip's bend takes from the flats beside it
    unit: in
    given: {lip_angle: deg}
    cases:
      - {when: not has(lip), value: 0}
      - {when: lip_angle == 90, value: R + t}
      - value: (R + t) * sin(lip_angle*pi/360) / cos(lip_angle*pi/360)
  lip_flat:
    title: Flat depth of the lip
    unit: in
    given: {lip: in}
    value: max(lip - lip_setback, 0)
    requires:
      - condition: lip >= lip_setback
        key: lip
        message: it is shorter than its own bend. Give its overall depth, or 0 for no lip
  flange_flat:
    title: Flat width of an outstanding flange
    unit: in
    given: {width: in}
    value: width - (R + t) - lip_setback
    requires:
      - condition: width >= R + t + lip_setback
        key: width
        message: it leaves no room for the bends
