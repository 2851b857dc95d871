format: 1
id: s100-16-edge-stiffeners
version: 1.1.0
title: Flanges with a lip
source: AISI S100-16
clause: "1.3"
evidence: confirmed
overrides: true
provisions:
  flange_limit_ratio: {equation: "1.3-7"}
  lip_is_needed:
    title: Whether a lip is needed
    given: {f: ksi}
    limits: []
    value: f > 0 and flange_w/t > 0.328*flange_limit_ratio
  lip_inertia: {equation: "1.3-10"}
  adequate_lip_inertia:
    equation: "1.3-8"
    value: >-
      t^4 * min(399*(flange_w/t/flange_limit_ratio - 0.328)^3,
      115*flange_w/t/flange_limit_ratio + 5)
  lip_adequacy: {symbol: RI, equation: "1.3-9"}
  lip_exponent:
    equation: "1.3-11"
    value: max(0.582 - flange_w/t/(4*flange_limit_ratio), 1/3)
  lipped_buckling_coefficient:
    cases:
      - when: lip_D/flange_w <= 0.25
        value: min(3.57*lip_adequacy^lip_exponent + 0.43, 4)
      - title: past the limit, as at the limit
        when: lip_D/flange_w > 0.8
        value: (4.82 - 5*0.8) * lip_adequacy^lip_exponent + 0.43
      - value: min((4.82 - 5*lip_D/flange_w) * lip_adequacy^lip_exponent + 0.43, 4)
  lipped_effective_width:
    limits:
      - {condition: w/t <= 90, clause: B4.1}
      - when: lip_is_needed and lip_adequacy < 1
        condition: w/t <= 60
        clause: B4.1
        message: the lip has less inertia than this flange needs
    cases:
      - {when: lip_is_needed, value: effective_width(k=lipped_buckling_coefficient)}
      - {title: the flange needs no lip, equation: "1.3-1", value: w}
  folded_edge_width: {}
  lip_effective_width:
    cases:
      - when: lip_is_needed(f=flange_f)
        equation: "1.3-6"
        value: lip_adequacy(f=flange_f) * unstiffened_effective_width(f=f1)
      - title: the flange needs no lip
        equation: "1.3-3"
        value: unstiffened_effective_width(f=f1)
