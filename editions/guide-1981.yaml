format: 1
id: guide-1981
version: 1.1.0
title: AISI 1981 Guide for automotive components
source: Guide for Preliminary Design of Sheet Steel Automotive Structural Components, 1981
bases:
  nominal: >-
    ultimate strengths, with no safety factor. Do not compare them with service loads
rules:
  - members/all
  - shared/1968-1980/effective-width
  - {file: shared/1968-1980/edge-stiffeners, clause: 2.3.2.1 of 1968}
  - {file: shared/1968-1980/unstiffened-elements, clause: 3.2 of 1968}
  - {file: shared/1968-1980/bending, clause: "3.4"}
  - shared/1968-guide/web-buckling
  - shared/1968-1980/web-stresses
  - shared/bending-with-shear
  - guide-1981/flexural-members
  - {file: shared/crippling-interior, clause: "3.4.7"}
  - {file: shared/1968-guide/web-crippling, clause: "3.4.7"}
  - {file: shared/shear-lag, clause: "3.4.8"}
  - {file: shared/1968-guide/crippling-interaction, clause: Addendum 2 of 1968}
  - {file: shared/bending-with-crippling, clause: Addendum 2 of 1968}
limits:
  yield_strength: {condition: Fy <= 80, given: {Fy: ksi}, clause: scope}
  web_slenderness: {condition: h/t <= 150, given: {h: in, t: in}, clause: "3.4"}
provisions:
  crippling_radius_factor: {limits: [R/t <= 4]}
