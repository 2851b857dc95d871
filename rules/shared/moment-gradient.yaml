format: 1
id: shared-moment-gradient
version: 1.1.0
title: Moment gradient
source: Commentary on AISI S100-16, F2.1, for 1968, 1980 and 1986
clause: "3.3"
evidence: confirmed
provisions:
  gradient_coefficient:
    title: Moment gradient factor (bending coefficient) Cb
    symbol: Cb
    cases:
      - {title: "with axial load, and less as given", when: has(axial) and has(Cb), value: "min(Cb, 1)"}
      - {title: with axial load, when: has(axial), value: 1}
      - title: from the end moments
        when: has(end_moment_ratio)
        value: min(1.75 + 1.05*end_moment_ratio + 0.3*end_moment_ratio^2, 2.3)
      - {title: as given, value: Cb}
    limits:
      - {when: has(Cb) and not has(axial), condition: Cb <= 2.3}
    requires:
      - when: has(end_moment_ratio) and not has(axial)
        condition: abs(end_moment_ratio) <= 1
        key: end_moment_ratio
        message: it is the smaller moment over the larger
      - condition: not (has(end_moment_ratio) and has(Cb))
        key: Cb
        message: end_moment_ratio sets it. Give one of the two
