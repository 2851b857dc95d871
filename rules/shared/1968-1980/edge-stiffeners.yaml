format: 1
id: shared-1968-1980-edge-stiffeners
version: 1.1.0
title: Least edge stiffener
source: AISI 1968 Specification, by way of IS 801:1975, 5.2.2.1, and Hicks, Civil Engineering Formulas
clause: "2.3.2.1"
evidence: relative
provisions:
  is_flanged_web:
    title: Whether the flat belongs to a web whose edge is a flange, as the side of a hat may be
    clause: mechanics
    value: >-
      has(shape) and
      (has_folded_edge or (lip_turns_out and (kind == "web" or kind == "unstiffened")))
  stiffener_demand:
    title: Excess slenderness that the lip must stiffen
    symbol: Xs
    given: {flange_w: in, t: in, Fy: ksi}
    limits:
      - when: not is_flanged_web
        condition: flange_w/t <= 60
        message: a simple lip cannot stiffen so wide a flange
    value: max((flange_w/t)^2 - 4000/Fy, 0)
  least_lip_depth:
    title: Least overall depth of a square lip
    symbol: Dmin
    unit: in
    given: {t: in}
    value: max(2.8*stiffener_demand^(1/6), 4.8) * t
  least_lip_inertia:
    title: Least moment of inertia of the stiffener
    symbol: Imin
    unit: in^4
    given: {t: in}
    value: max(1.83*sqrt(stiffener_demand), 9.2) * t^4
  lip_is_adequate:
    title: Whether the lip is adequate
    given: {lip_D: in, lip_theta: deg, t: in}
    cases:
      - {title: square lip, when: lip_theta == 90, value: lip_D >= least_lip_depth}
      - title: sloping lip
        value: lip_D^3 * t * sin(lip_theta*pi/180)^2 / 12 >= least_lip_inertia
  lacks_lip:
    title: Whether a flange's lip is too small
    clause: mechanics
    value: (kind == "lipped" or (kind == "web" and lip_on_top)) and not lip_is_adequate
  is_unstiffened:
    title: Whether a flat other than a lip has an edge that nothing stiffens
    clause: mechanics
    value: kind == "unstiffened" or lacks_lip
known:
  - provision: lip_is_adequate
    finding: step
    reason: These editions know no partial stiffening. A lip under the minimum counts as none.
