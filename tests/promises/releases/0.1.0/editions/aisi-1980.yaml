format: 1
id: aisi-1980
version: 1.0.0
title: AISI 1980 Specification
source: Specification for the Design of Cold-Formed Steel Structural Members, 1980
bases:
  nominal: >-
    ultimate strengths, with no safety factor. Do not compare them with service loads
  allowable: allowable strengths, with the safety factors in them, for service loads
rules:
  - members/all
  - aisi-1980/effective-width
  - aisi-1968/edge-stiffeners
  - shared/shear-lag
  - aisi-1980/bending
  - shared/cold-work
  - aisi-1968/compactness
  - aisi-1968/unstiffened-elements
  - shared/moment-gradient
  - {file: aisi-1968/lateral-buckling, evidence: recalled}
  - shared/closed-columns
  - shared/shear-coefficient
  - aisi-1980/web-buckling
  - aisi-1980/web-stresses
  - shared/bending-with-shear
  - shared/crippling-interior
  - aisi-1980/web-crippling
  - shared/crippling-end
  - aisi-1980/web-crippling-other
  - aisi-1980/web-crippling-i
  - aisi-1980/crippling-interaction
  - shared/bending-with-crippling
  - aisi-1968/columns
  - {file: shared/beam-columns, evidence: recalled}
  - {file: aisi-1968/beam-columns, evidence: recalled}
  - shared/inelastic-reserve
  - aisi-1980/inelastic-reserve
  - aisi-1968/small-lips
limits:
  yield_strength: {condition: Fy <= 80, given: {Fy: ksi}, clause: scope}
  web_slenderness: {condition: h/t <= 200, given: {h: in, t: in}, clause: "2.3.4.1"}
