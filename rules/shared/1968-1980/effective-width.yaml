format: 1
id: shared-1968-1980-effective-width
version: 1.0.0
title: Effective width of stiffened elements
source: AISI 1980 Specification, as restated by Santaputra and Yu (1983)
clause: "2.3.1.1"
evidence: confirmed
provisions:
  uses_working_stress:
    title: Whether the width is for a working stress, with the safety factor built in
    clause: mechanics
    value: basis == "allowable" and not for_deflection
  has_tube_width:
    title: Whether the constants for tubes apply
    clause: mechanics
    value: is_tube
  fully_effective_ratio:
    title: Greatest w/t that is fully effective
    symbol: wt_lim
    given: {f: ksi}
    cases:
      - title: tube, at working stress
        when: uses_working_stress and has_tube_width
        evidence: recalled
        value: 184/sqrt(f)
      - {title: at working stress, when: uses_working_stress, evidence: recalled, value: 171/sqrt(f)}
      - {title: tube, when: has_tube_width, evidence: recalled, value: 237/sqrt(f)}
      - {title: at the actual stress, value: 221/sqrt(f)}
  stiffened_effective_width:
    title: Effective width
    symbol: b
    unit: in
    given: {w: in, t: in, f: ksi}
    limits:
      - {condition: w/t <= 500, clause: "2.3.3"}
    cases:
      - {title: fully effective, when: w/t <= fully_effective_ratio, value: w}
      - title: tube, at working stress
        when: uses_working_stress and has_tube_width
        evidence: recalled
        value: 253*t/sqrt(f) * (1 - 50.3/(w/t*sqrt(f)))
      - title: at working stress
        when: uses_working_stress
        evidence: recalled
        value: min(253*t/sqrt(f) * (1 - 55.3/(w/t*sqrt(f))), w)
      - title: tube
        when: has_tube_width
        evidence: recalled
        value: 326*t/sqrt(f) * (1 - 64.9/(w/t*sqrt(f)))
      - {title: partly effective, value: 326*t/sqrt(f) * (1 - 71.3/(w/t*sqrt(f)))}
  lipped_effective_width:
    title: Effective width of a flange with one edge on a web
    symbol: be
    evidence: recalled
    unit: in
    given: {w: in, t: in, f: ksi}
    cases:
      - {when: w/t <= 60, value: stiffened_effective_width}
      - value: stiffened_effective_width - 0.10*t*(w/t - 60)
  loses_width:
    title: Whether the flat is reduced in width
    clause: mechanics
    value: kind == "stiffened" or (kind == "lipped" and lip_is_adequate)
  flat_width:
    title: Effective width of the flat
    clause: mechanics
    unit: in
    cases:
      - {when: kind == "lipped", value: lipped_effective_width(f=f1)}
      - value: stiffened_effective_width(f=f1)
known:
  - provision: [stiffened_effective_width, lipped_effective_width]
    finding: falls
    reason: >-
      Where buckling of a web or a free edge sets the stress, that stress stops rising with Fy,
      while the flange's effective width, which is taken at first yield, still shrinks.
