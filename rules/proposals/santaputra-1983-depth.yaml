format: 1
id: santaputra-1983-depth
version: 1.0.0
title: No loss of crippling strength with web depth in very strong steel
source: Santaputra and Yu (1983), Section IV
clause: Eq. 47
amends: [aisi-1980]
provisions:
  crippling_depth_factor:
    given: {Fy: ksi}
    # The report prints Fy > 169, but its tables apply the change at 169. It notes the step itself.
    cases:
      - when: Fy < 169
        value: base
      - equation: "47"
        value: 291
known:
  - provision: crippling_depth_factor
    finding: step
    reason: The report proposes the change for the strongest steels alone, and notes the step.
