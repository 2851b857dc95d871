format: 1
id: shared-1986-2016-webs-in-bending
version: 1.0.0
title: Webs under a stress gradient
source: AISI 1986 Specification, by way of ASCE 8-02 and the Commentary on AISI S100-16
clause: B2.3
evidence: confirmed
provisions:
  stress_ratio:
    title: Stress ratio f2/f1 across the flat
    evidence: relative
    symbol: psi
    given: {y1: in, y2: in}
    value: (neutral_axis - y2) / (neutral_axis - y1)
  web_buckling_coefficient:
    title: Plate buckling coefficient under a stress gradient
    evidence: relative
    symbol: k
    value: 4 + 2*(1 - stress_ratio)^3 + 2*(1 - stress_ratio)
  web_width:
    title: Effective width be of the web
    clause: mechanics
    unit: in
    value: effective_width(f=f1, k=web_buckling_coefficient)
  web_first_part:
    title: Effective width at the compressed edge
    symbol: b1
    value: web_width / (3 - stress_ratio)
  web_second_part:
    title: Effective width next to the neutral axis
    symbol: b2
    unit: in
    cases:
      - {when: stress_ratio <= -0.236, value: web_width / 2}
      - value: web_width - web_first_part
  compressed_length:
    title: Length in compression
    symbol: wc
    clause: mechanics
    unit: in
    given: {w: in}
    value: w / max(1 - stress_ratio, 1)
  web_effective_width:
    title: Effective width of the web
    symbol: bw
    unit: in
    given: {w: in, h: in, t: in}
    cases:
      - title: fully effective
        when: web_first_part + web_second_part >= compressed_length
        value: w
      - value: w - compressed_length + web_first_part + web_second_part
known:
  - provision: web_second_part
    finding: step
    up_to: 39
    reason: The edition's two formulas for this part do not meet at -0.236.
