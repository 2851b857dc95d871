format: 1
id: shared-1968-guide-crippling-interaction
version: 1.0.0
title: Constants of bending with web crippling
source: Addendum 2 to AISI 1968, as restated by Santaputra and Yu (1983)
clause: Addendum 2
evidence: confirmed
provisions:
  crippling_interaction_weight:
    title: Weight of the crippling ratio in the interaction
    symbol: a_int
    value: 1
  crippling_interaction_limit:
    title: Limit on the sum of the crippling and bending ratios
    symbol: b_int
    value: 1.3
  crippling_interaction_is_waived:
    title: Whether the interaction need not be checked
    clause: mechanics
    value: false
