format: 1
id: s100-16-shear
version: 1.1.0
title: Shear
source: AISI S100-16
clause: G2.1
evidence: confirmed
includes: [s100-16/outside-limits]
overrides: true
provisions:
  h:
    title: Flat depth of the web
    clause: mechanics
    unit: in
    given: {w: in}
    value: highest(webbed_section, kind == "web", w)
  shear_buckling_coefficient: {clause: G2.3}
  stiffeners_are_close: {clause: G4.1}
  panel_buckling_coefficient:
    clause: G2.3
    equation: [G2.3-3, G2.3-4]
    limits:
      - condition: stiffener_spacing/h <= min((260*t/h)^2, 3)
        clause: G4.1
        message: the stiffeners are too far apart to count
  yield_shear:
    title: Yield shear force of the web
    symbol: Vy
    equation: G2.1-5
    unit: kip
    given: {h: in, t: in, Fy: ksi}
    value: 0.6*Fy*h*t
  critical_shear:
    title: Elastic shear buckling force of the web
    symbol: Vcr
    clause: G2.3
    equation: G2.3-1
    unit: kip
    given: {h: in, t: in}
    value: h*t * elastic_local_stress(w=h, k=shear_buckling_coefficient)
  shear_slenderness:
    title: Slenderness factor in shear
    symbol: lam_v
    equation: G2.1-4
    value: sqrt(yield_shear/critical_shear)
  nominal_web_shear:
    title: Nominal shear strength of one web
    symbol: Vn
    unit: kip
    cases:
      - {title: yielding, when: shear_slenderness <= 0.815, equation: G2.1-1, value: yield_shear}
      - title: inelastic buckling
        when: shear_slenderness <= 1.227
        equation: G2.1-2a
        value: 0.815*sqrt(critical_shear*yield_shear)
      - {title: elastic buckling, equation: G2.1-3a, value: critical_shear}
  web_shear:
    title: Shear strength of one web
    symbol: Vw
    clause: G2
    unit: kip
    given: {h: in, t: in, Fy: ksi, radius_ratio: 1}
    value: basis_factor(Omega=1.60, phi=0.95, is_past_table=shear_is_past_table) * nominal_web_shear
    not_checked:
      - {when: bearing_stiffeners, text: "The bearing stiffeners themselves, by F5.1."}
