format: 1
id: s100-16
version: 1.1.0
title: AISI S100-16
source: North American Specification for the Design of Cold-Formed Steel Structural Members, 2016
bases:
  nominal: >-
    nominal strengths, with no safety or resistance factor. Do not compare them with design loads
  allowable: allowable strengths (ASD), with the safety factors in them, for service loads
  lrfd: design strengths (LRFD), with the resistance factors in them, for factored loads
# Each file of s100-16/ follows those whose formulas it keeps, cites or replaces.
rules:
  - members/all
  - s100-16/design-basis
  - shared/plate-buckling
  - shared/1986-2016/effective-width
  - shared/1986-2016/webs-in-bending
  - s100-16/effective-width
  - s100-16/free-edges
  - shared/1986-2016/edge-stiffeners
  - s100-16/edge-stiffeners
  - shared/inelastic-reserve
  - shared/1986-2016/inelastic-reserve
  - s100-16/bending
  - shared/shear-lag
  - s100-16/shear-lag
  - shared/critical-moments
  - s100-16/lateral-buckling
  - s100-16/columns
  - s100-16/distortional-stress
  - s100-16/distortional-buckling
  - shared/shear-coefficient
  - s100-16/shear
  - s100-16/web-crippling
  - shared/bending-with-shear
  - shared/bending-with-crippling
  - s100-16/interactions
  - shared/cold-work
  - s100-16/cold-work
# Mechanics that every edition shares, and to which this book gives a number.
provisions:
  euler_stress: {equation: E2.1-1}
  coupled_stress: {equation: E2.2-1}
  coupling_factor: {equation: E2.2-3}
  polar_radius: {equation: E2.2-4}
  torsional_stress: {equation: E2.2-5}
  lateral_stress: {equation: F2.1.1-4 or F2.1.2-2}
  signed_monosymmetry: {equation: F2.1.2-4}
