format: 1
id: automotive-manual
version: 1.1.0
title: AISI Automotive Steel Design Manual
source: Automotive Steel Design Manual, 1986, as Kassar and Yu (1990) describe it
extends: aisi-1986
inherited_evidence: relative
bases:
  nominal: >-
    ultimate strengths, with no safety factor. Do not compare them with service loads
rules:
  - shared/plate-buckling
  - automotive-manual/local-buckling
limits:
  yield_strength:
    condition: Fy <= 80
    clause: "3.1.2.1"
    message: the Manual's widths for stronger steels are not known
provisions:
  plate_slenderness: {clause: "3.1.2.1", evidence: confirmed}
  effective_width: {clause: "3.1.2.1", evidence: confirmed}
  stiffened_buckling_coefficient: {clause: 3.1.2.1(a), evidence: confirmed}
  stiffened_effective_width: {clause: 3.1.2.1(a), evidence: confirmed}
  unstiffened_buckling_coefficient: {clause: 3.1.2.1(b), evidence: confirmed}
  unstiffened_effective_width: {clause: 3.1.2.1(b), evidence: confirmed}
  elastic_moment: {clause: Kassar and Yu Eq. 4.4, equation: "4.4", evidence: confirmed}
  reserve_moment: {clause: Kassar and Yu Eq. 4.11, equation: "4.11", evidence: confirmed}
