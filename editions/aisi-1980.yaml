format: 1
id: aisi-1980
version: 1.1.0
title: AISI 1980 Specification
source: Specification for the Design of Cold-Formed Steel Structural Members, 1980
bases:
  nominal: >-
    ultimate strengths, with no safety factor. Do not compare them with service loads
  allowable: allowable strengths, with the safety factors in them, for service loads
rules:
  - members/all
  - shared/1968-1980/effective-width
  - shared/1968-1980/edge-stiffeners
  - shared/shear-lag
  - shared/1968-1980/bending
  - shared/cold-work
  - shared/1968-1980/compactness
  - shared/1968-1980/unstiffened-elements
  - shared/moment-gradient
  - shared/1968-1980/lateral-buckling
  - shared/closed-columns
  - shared/shear-coefficient
  - aisi-1980/web-buckling
  - shared/1968-1980/web-stresses
  - shared/bending-with-shear
  - shared/crippling-interior
  - shared/1980-1986/web-crippling
  - shared/crippling-end
  - shared/1980-1986/web-crippling-other
  - shared/1980-1986/web-crippling-i
  - shared/1980-1986/crippling-interaction
  - shared/bending-with-crippling
  - shared/1968-1980/columns
  - shared/beam-columns
  - shared/1968-1980/beam-columns
  - shared/inelastic-reserve
  - aisi-1980/inelastic-reserve
  - shared/1968-1980/small-lips
limits:
  yield_strength:
    condition: Fy <= 80
    given: {Fy: ksi}
    clause: coldspec's own
    message: no source takes this edition to stronger steels
  web_slenderness: {condition: h/t <= 200, given: {h: in, t: in}, clause: "2.3.4.1"}
