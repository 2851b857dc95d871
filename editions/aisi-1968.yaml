format: 1
id: aisi-1968
version: 1.1.0
title: AISI 1968 Specification, with Addendum 2
source: Specification for the Design of Cold-Formed Steel Structural Members, 1968
bases:
  nominal: >-
    ultimate strengths, with no safety factor. Do not compare them with service loads
  allowable: allowable strengths, with the safety factors in them, for service loads
rules:
  - members/all
  - shared/1968-1980/effective-width
  - shared/1968-1980/edge-stiffeners
  - {file: shared/shear-lag, evidence: relative}
  - {file: shared/1968-1980/bending, evidence: relative}
  - shared/cold-work
  - shared/1968-1980/compactness
  - shared/1968-1980/unstiffened-elements
  - shared/moment-gradient
  - shared/1968-1980/lateral-buckling
  - shared/closed-columns
  - {file: shared/1968-guide/web-buckling, evidence: relative}
  - {file: shared/1968-1980/web-stresses, evidence: relative}
  - {file: shared/bending-with-shear, evidence: relative}
  - {file: shared/crippling-interior, clause: "3.5", evidence: relative}
  - {file: shared/1968-guide/web-crippling, evidence: relative}
  - {file: shared/crippling-end, clause: "3.5"}
  - aisi-1968/web-crippling-other
  - shared/1968-guide/crippling-interaction
  - {file: shared/bending-with-crippling, clause: Addendum 2}
  - shared/1968-1980/columns
  - shared/beam-columns
  - shared/1968-1980/beam-columns
  - shared/1968-1980/small-lips
limits:
  yield_strength:
    condition: Fy <= 80
    given: {Fy: ksi}
    clause: coldspec's own
    message: no source takes this edition to stronger steels
  web_slenderness: {condition: h/t <= 150, given: {h: in, t: in}, clause: "3.4"}
provisions:
  working_effective_ratio: {evidence: confirmed}
  working_effective_width: {evidence: confirmed}
  crippling_radius_factor: {limits: [R/t <= 4]}
  end_crippling_radius_factor: {limits: [R/t <= 4]}
