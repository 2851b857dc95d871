format: 1
id: calibration-tests
version: 1.0.0
title: Resistance and safety factors from tests
source: AISI S100-16
clause: K2.1
evidence: confirmed
# `coldspec validate` works `phi` and `Omega` from `n`, `Pm` and `COV` of tested over nominal
# strength. Each provision that is one number is a parameter; these are the ones for members.
provisions:
  C_phi: {title: calibration coefficient, value: 1.52}
  Mm: {title: mean of the material factor, value: 1.10}
  Fm: {title: mean of the fabrication factor, value: 1.00}
  beta: {title: target reliability index, value: 2.5}
  VM: {title: COV of the material factor, value: 0.10}
  VF: {title: COV of the fabrication factor, value: 0.05}
  VQ: {title: COV of the load effect, value: 0.21}
  VP_min: {title: least COV of the tests, value: 0.065}
  VP:
    title: COV of the tests
    given: {COV: 1}
    value: max(COV, VP_min)
  CP:
    title: Correction for the number of tests
    given: {n: 1}
    requires:
      - n >= 3
    cases:
      - {when: n >= 4, value: (1 + 1/n) * (n - 1)/(n - 3)}
      - value: 5.7
  phi:
    title: Resistance factor
    given: {Pm: 1}
    strength: true
    value: C_phi*Mm*Fm*Pm * exp(-beta*sqrt(VM^2 + VF^2 + CP*VP^2 + VQ^2))
  Omega:
    title: Safety factor
    value: 1.6 / phi
