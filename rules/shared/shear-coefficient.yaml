format: 1
id: shared-shear-coefficient
version: 1.1.0
title: Shear buckling coefficient
source: AISI 1980 Specification, as restated by Santaputra and Yu (1983)
clause: "3.4"
evidence: confirmed
overrides: true
inputs:
  stiffener_spacing: {title: spacing of the web's transverse stiffeners, unit: in, above: 0}
provisions:
  stiffeners_are_close:
    title: Whether the stiffeners are close enough for the linear rule of bending with shear
    source: AISI S100-16, G4.1. Its Commentary, H2, dates the linear rule to 1980
    evidence: relative
    given: {stiffener_spacing: in, h: in, t: in}
    value: stiffener_spacing/h <= min((260*t/h)^2, 3)
    notes:
      - when: not stiffeners_are_close
        text: >-
          The stiffeners are too far apart for the linear rule, so bending with shear is that of an
          unreinforced web.
  stiffeners_count:
    clause: mechanics
    value: has(stiffener_spacing) and stiffeners_are_close
  panel_buckling_coefficient:
    title: Shear buckling coefficient of a panel between stiffeners
    symbol: kv
    evidence: relative
    given: {stiffener_spacing: in}
    cases:
      - {when: stiffener_spacing/h <= 1, value: 4 + 5.34/(stiffener_spacing/h)^2}
      - value: 5.34 + 4/(stiffener_spacing/h)^2
  shear_buckling_coefficient:
    title: Shear buckling coefficient
    symbol: kv
    cases:
      - {title: unreinforced web, when: not has(stiffener_spacing), value: 5.34}
      - {title: web with transverse stiffeners, value: panel_buckling_coefficient}
    not_checked:
      - {when: has(stiffener_spacing), text: The web's stiffeners themselves.}
