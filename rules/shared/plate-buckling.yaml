format: 1
id: shared-plate-buckling
version: 1.0.0
title: Elastic buckling of a flat plate
source: Kassar and Yu (1990), and AISI S100-16, 1.1
clause: Kassar and Yu Eq. 2.7
evidence: relative
provisions:
  elastic_local_stress:
    title: Elastic local buckling stress
    symbol: fe
    equation: "2.7"
    unit: ksi
    given: {w: in, t: in, k: 1, E: ksi}
    value: k*pi^2*E / (12*(1 - 0.3^2)*(w/t)^2)
