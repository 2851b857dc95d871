format: 1
id: aisi-1986
version: 1.1.0
title: AISI 1986 Specification
source: Specification for the Design of Cold-Formed Steel Structural Members, 1986
bases:
  nominal: >-
    ultimate strengths, with no safety factor. Do not compare them with service loads
  allowable: allowable strengths, with the safety factors in them, for service loads
rules:
  - members/all
  - {file: shared/cold-work, clause: A5.2.2}
  - {file: shared/shear-lag, clause: B1.1, evidence: relative}
  - shared/1986-2016/effective-width
  - shared/1986-2016/webs-in-bending
  - shared/1986-2016/edge-stiffeners
  - shared/inelastic-reserve
  - shared/1986-2016/inelastic-reserve
  - aisi-1986/bending
  - {file: shared/moment-gradient, clause: C3.1.2}
  - shared/critical-moments
  - aisi-1986/lateral-buckling
  - shared/closed-columns
  - {file: shared/shear-coefficient, clause: C3.2, evidence: relative}
  - aisi-1986/shear
  - {file: shared/bending-with-shear, clause: C3.3, evidence: relative}
  - {file: shared/crippling-interior, clause: C3.4, evidence: relative}
  - {file: shared/1980-1986/web-crippling, clause: C3.4, evidence: relative}
  - {file: shared/crippling-end, clause: C3.4, evidence: relative}
  - {file: shared/1980-1986/web-crippling-other, clause: C3.4, evidence: relative}
  - {file: shared/1980-1986/web-crippling-i, clause: C3.4}
  - aisi-1986/web-crippling
  - {file: shared/1980-1986/crippling-interaction, clause: C3.5, evidence: relative}
  - {file: shared/bending-with-crippling, clause: C3.5, evidence: relative}
  - aisi-1986/interactions
  - aisi-1986/columns
  - {file: shared/beam-columns, clause: C5, evidence: recalled}
limits:
  yield_strength:
    condition: Fy <= 80
    given: {Fy: ksi}
    clause: coldspec's own
    message: no source takes this edition to stronger steels
  web_slenderness: {condition: h/t <= 200, given: {h: in, t: in}, clause: "B1.2"}
