format: 1
id: shared-1986-2016-inelastic-reserve
version: 1.0.0
title: Limits on the inelastic reserve
source: Kassar and Yu (1990), and AISI S100-16, F2.4.1
clause: C3.1.1
evidence: relative
provisions:
  flange_strain_factor:
    title: Compression strain factor of the flange
    symbol: Cy
    given: {w: in, t: in, Fy: ksi, E: ksi}
    cases:
      - {title: unstiffened or lipped flange, when: kind != "stiffened", value: 1}
      - {when: w/t <= 1.11*sqrt(E/Fy), value: 3}
      - when: w/t < 1.28*sqrt(E/Fy)
        value: 3 - 2*(w/t*sqrt(Fy/E) - 1.11)/(1.28 - 1.11)
      - value: 1
  reserve_moment:
    title: Moment with the inelastic reserve (Procedure II)
    symbol: Mr
    unit: kip*in
    value: min(ultimate_moment, 1.25*elastic_moment)
