format: 1
id: shared-1986-2016-edge-stiffeners
version: 1.1.0
title: Flanges with a lip
source: >-
  AISI 1986 Specification, by way of ASCE 8-02 (0.33 from its Example 16.1) and the Commentary on
  AISI S100-16; the limit on w/t from Merritt, Building Design and Construction Handbook
clause: B4.2
evidence: relative
provisions:
  flange_limit_ratio:
    title: Reference slenderness of the flange
    symbol: S
    given: {f: ksi, E: ksi}
    value: 1.28*sqrt(E/f)
  lip_is_needed:
    title: Whether a lip is needed (Cases II and III)
    given: {flange_w: in, t: in}
    limits:
      - {condition: flange_w/t <= 60, clause: B1.1}
    value: flange_w/t > flange_limit_ratio/3
  lip_inertia:
    title: Moment of inertia of the edge stiffener (lip)
    symbol: Is
    unit: in^4
    given: {lip_w: in, lip_theta: deg, t: in}
    limits:
      - 40 <= lip_theta <= 140
    value: lip_w^3 * t * sin(lip_theta*pi/180)^2 / 12
  adequate_lip_inertia:
    title: Adequate moment of inertia of the edge stiffener
    symbol: Ia
    unit: in^4
    given: {flange_w: in, t: in}
    cases:
      - title: Case II
        when: flange_w/t < flange_limit_ratio
        value: 399*t^4 * (flange_w/t/flange_limit_ratio - 0.33)^3
      - {title: Case III, value: t^4 * (115*flange_w/t/flange_limit_ratio + 5)}
  lip_adequacy:
    title: Edge stiffener adequacy ratio Is/Ia
    symbol: C2
    value: min(lip_inertia/adequate_lip_inertia, 1)
  lip_exponent:
    title: Exponent of the edge stiffener adequacy ratio
    symbol: n
    given: {flange_w: in, t: in}
    cases:
      - {title: Case II, when: flange_w/t < flange_limit_ratio, value: 1/2}
      - {title: Case III, value: 1/3}
  lipped_buckling_coefficient:
    title: Plate buckling coefficient of an edge-stiffened flange
    symbol: k
    given: {flange_w: in, lip_D: in}
    limits:
      - lip_D/flange_w <= 0.8
    strength: true
    cases:
      - when: lip_D/flange_w <= 0.25
        value: min(3.57*(lip_inertia/adequate_lip_inertia)^lip_exponent + 0.43, 4)
      - title: past the limit, as at the limit
        when: lip_D/flange_w > 0.8
        value: min((4.82 - 5*0.8) * (lip_inertia/adequate_lip_inertia)^lip_exponent + 0.43, 1.25)
      - value: >-
          min((4.82 - 5*lip_D/flange_w) * (lip_inertia/adequate_lip_inertia)^lip_exponent + 0.43,
          5.25 - 5*lip_D/flange_w)
  lipped_effective_width:
    title: Effective width of an edge-stiffened flange
    symbol: b
    unit: in
    given: {w: in, t: in, f: ksi}
    cases:
      - {when: lip_is_needed, value: effective_width(k=lipped_buckling_coefficient)}
      - {title: Case I, value: w}
  folded_edge_width:
    title: Effective width of a flat that a brim and its lip hold
    symbol: b
    unit: in
    given: {edge_inertia: in^4, flange_w: in, t: in, f: ksi}
    limits:
      - when: flange_w/t > flange_limit_ratio/3
        condition: edge_inertia >= adequate_lip_inertia
        message: a brim with its lip is too small to stiffen the side beside it
    value: stiffened_effective_width
  lip_effective_width:
    title: Reduced effective width of the edge stiffener
    symbol: ds
    unit: in
    cases:
      # The tall lip of a hat can be in compression while its brim is in tension.
      - when: flange_f > 0 and lip_is_needed(f=flange_f)
        value: lip_adequacy(f=flange_f) * unstiffened_effective_width(f=f1)
      - {title: the flange needs no lip, value: unstiffened_effective_width(f=f1)}
known:
  - provision: lipped_buckling_coefficient
    finding: falls
    reason: A stronger flange needs a stiffer lip, so the same lip gives it a smaller coefficient.
  - provision: lip_exponent
    finding: step
    up_to: 34
    reason: The exponent changes from 1/2 to 1/3 between Cases II and III. Later editions smooth it.
