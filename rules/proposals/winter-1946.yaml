format: 1
id: winter-1946
version: 1.0.0
title: Winter's original effective widths
source: Winter's tests of the 1940s, as restated by Kassar and Yu (1990)
amends: [aisi-1986, automotive-manual]
# The report states no limiting w/t. Each equation's b/w has a peak, below which it would fall again
# towards nought; a flat stockier than that is taken as fully effective.
provisions:
  winter_ratio:
    title: Square root of the modulus over the edge stress
    symbol: x
    clause: Kassar and Yu Eq. 2.16
    given: {E: ksi, f: ksi}
    value: sqrt(E/f)
  stiffened_effective_width:
    clause: Kassar and Yu Eq. 2.16
    cases:
      - {title: fully effective, when: w/t <= 0.95*winter_ratio, value: w}
      - equation: "2.16"
        value: 1.9*t*winter_ratio * (1 - 0.475*t/w*winter_ratio)
    notes: &others_stand
      - Winter's widths are for stiffened and unstiffened flats. Lipped flanges and webs in bending
        keep the edition's rules.
  unstiffened_effective_width:
    clause: Kassar and Yu Eq. 2.19
    cases:
      - {title: fully effective, when: w/t <= 0.404*winter_ratio, value: w}
      - equation: "2.19"
        value: 0.8*t*winter_ratio * (1 - 0.202*t/w*winter_ratio)
    notes: *others_stand
known:
  - provision: unstiffened_effective_width
    finding: step
    up_to: 1.1
    reason: Eq. 2.19 never gives the whole width. Its peak is 0.990 w.
