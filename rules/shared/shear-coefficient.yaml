format: 1
id: shared-shear-coefficient
version: 1.0.0
title: Shear buckling coefficient
source: AISI 1980 Specification, as restated by Santaputra and Yu (1983)
clause: "3.4"
evidence: confirmed
inputs:
  stiffener_spacing: {title: spacing of the web's transverse stiffeners, unit: in, above: 0}
provisions:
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
