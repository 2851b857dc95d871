format: 1
id: s100-16-free-edges
version: 1.1.0
title: Effective widths of unstiffened elements
source: AISI S100-16
clause: "1.2.2"
evidence: confirmed
overrides: true
inputs:
  extreme_fibre:
    title: where a free edge ends, if it is the extreme fibre in compression
    choices: [gross, effective]
    default: effective
provisions:
  has_gradient:
    title: Whether the stress varies across the flat
    clause: mechanics
    value: not in_column and not level
  edge_stress_ratio:
    title: Stress ratio f2/f1, without its sign
    symbol: p
    equation: "1.2.2-1"
    value: abs(stress_ratio)
  unstiffened_buckling_coefficient:
    cases:
      - {title: "uniform compression, by 1.2.1", when: not has_gradient, value: 0.43}
      - title: all compressed, and most at the free edge
        when: stress_ratio >= 0 and tip_first
        equation: "1.2.2-3"
        value: 0.57 - 0.21*edge_stress_ratio + 0.07*edge_stress_ratio^2
      - title: all compressed, and least at the free edge
        when: stress_ratio >= 0
        equation: "1.2.2-2"
        value: 0.578 / (edge_stress_ratio + 0.34)
      - title: supported edge in tension
        when: tip_first
        equation: "1.2.2-5"
        value: 0.57 + 0.21*edge_stress_ratio + 0.07*edge_stress_ratio^2
      - title: free edge in tension
        equation: "1.2.2-7"
        value: 1.70 + 5*edge_stress_ratio + 17.1*edge_stress_ratio^2
  compressed_tip_share:
    title: Local reduction factor of a flat whose supported edge is in tension
    symbol: rho
    given: {lam: 1}
    cases:
      - {title: fully effective, when: lam <= 0.673*(1 + edge_stress_ratio), value: 1}
      - equation: "1.2.2-4"
        value: min((1 + edge_stress_ratio) * (1 - 0.22*(1 + edge_stress_ratio)/lam) / lam, 1)
  unstiffened_effective_width:
    limits:
      - {condition: w/t <= 60, clause: B4.1}
    cases:
      - title: all compressed
        when: not has_gradient or stress_ratio >= 0
        value: effective_width(k=unstiffened_buckling_coefficient)
      - title: supported edge in tension
        when: tip_first
        value: w * compressed_tip_share(plate_slenderness(k=unstiffened_buckling_coefficient))
      - {title: half or more in tension, when: edge_stress_ratio >= 1, value: w}
      - title: free edge in tension
        equation: "1.2.2-6"
        value: >-
          edge_stress_ratio*w +
          (1 - edge_stress_ratio)*effective_width(k=unstiffened_buckling_coefficient)

  # Where a free edge is the top of the section, the part that buckles away may be left out of its
  # depth. `top_stress` is then the stress that the gross edge would have, and may pass Fy.
  is_top_edge:
    title: Whether the flat's free edge is the top of the section
    clause: mechanics
    given: {y1: in, t: in}
    value: kind == "unstiffened" and not level and tip_first and y1 <= t
  has_free_top:
    title: Whether free edges alone form the top of the section
    clause: mechanics
    value: not is_closed and count(bent_section, is_top_edge) > 0 and not compresses_a_flange
  ends_at_effective_edge:
    title: Whether the extreme fibre is the edge of the effective section
    clause: mechanics
    value: not in_column and has_free_top and extreme_fibre == "effective"
  lost_edge:
    title: Depth that the free edge loses
    symbol: yt
    unit: in
    given: {w: in, slope: deg, y1: in}
    solve: {between: [0, 0.999*neutral_axis], start: 0, safe: low}
    value: >-
      min(lowest(bent_section, is_top_edge, (w - flat_width)*sin(slope*pi/180)),
      lowest(bent_section, not is_top_edge, y1))
  top_edge:
    title: Depth of the extreme fibre in compression
    symbol: yt
    clause: mechanics
    unit: in
    cases:
      # With the axis held, this solve never nests that of the axis within itself.
      - {when: ends_at_effective_edge, value: lost_edge(neutral_axis=neutral_axis)}
      - value: 0
  free_edge_f:
    title: Greatest compression on the effective flat
    symbol: f
    clause: mechanics
    unit: ksi
    cases:
      - when: ends_at_effective_edge and is_top_edge
        value: top_stress * (1 - top_edge/neutral_axis)
      - value: f1
