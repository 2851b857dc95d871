format: 1
id: shared-1968-1980-effective-width
version: 1.1.0
title: Effective width of stiffened elements
source: >-
  Santaputra and Yu (1983) for 1980; Zanoni and Culver (1971) and Kassar and Yu (1990) for 1968.
  Tubes by way of IS 801:1975, 5.2.1, and ASME NF-3000 (1974)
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
  working_effective_ratio:
    title: Greatest w/t that is fully effective at a working stress
    symbol: wt_lim
    source: &working Zanoni and Culver (1971), Eqs. 1 and 2, at 1.67 f; Kassar and Yu (1990)
    evidence: relative
    given: {f: ksi}
    value: 171/sqrt(f)
  working_effective_width:
    title: Effective width at a working stress
    symbol: b
    source: *working
    evidence: relative
    unit: in
    given: {w: in, t: in, f: ksi}
    value: min(253*t/sqrt(f) * (1 - 55.3/(w/t*sqrt(f))), w)
  fully_effective_ratio:
    title: Greatest w/t that is fully effective
    symbol: wt_lim
    given: {f: ksi}
    cases:
      - title: tube, at working stress
        when: uses_working_stress and has_tube_width
        evidence: relative
        value: 184/sqrt(f)
      - {title: at working stress, when: uses_working_stress, value: working_effective_ratio}
      - {title: tube, when: has_tube_width, evidence: relative, value: 237/sqrt(f)}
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
        evidence: relative
        value: 253*t/sqrt(f) * (1 - 50.3/(w/t*sqrt(f)))
      - {title: at working stress, when: uses_working_stress, value: working_effective_width}
      - title: tube
        when: has_tube_width
        evidence: relative
        value: 326*t/sqrt(f) * (1 - 64.9/(w/t*sqrt(f)))
      - {title: partly effective, value: 326*t/sqrt(f) * (1 - 71.3/(w/t*sqrt(f)))}
  lipped_effective_width:
    title: Effective width of a flange with one edge on a web
    symbol: be
    source: IS 801:1975, 5.2.1
    evidence: relative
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
      - {when: kind == "stiffened" and has(shape) and has_folded_edge, value: brimmed_side_width}
      - value: stiffened_effective_width(f=f1)
  brimmed_side_width:
    title: Effective width of a side whose brim has a lip
    clause: mechanics
    unit: in
    given: {lip_D: in, edge_inertia: in^4}
    value: stiffened_effective_width(f=f1)
    limits:
      - condition: lip_D >= least_lip_depth or edge_inertia >= least_lip_inertia
        clause: "2.3.2.1"
        message: a brim with its lip is too small to stiffen the side beside it
known:
  - provision: [stiffened_effective_width, working_effective_width, lipped_effective_width]
    finding: falls
    reason: >-
      Where buckling of a web or a free edge sets the stress, that stress stops rising with Fy,
      while the flange's effective width, which is taken at first yield, still shrinks.
