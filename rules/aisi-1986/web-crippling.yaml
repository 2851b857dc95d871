format: 1
id: aisi-1986-web-crippling
version: 1.0.0
title: Nominal web crippling
source: ASCE 8-02
clause: C3.4
evidence: relative
overrides: true
# The allowable loads are those of 1980. The nominal ones have constants of their own.
provisions:
  crippling_basis_factor:
    title: Factor for the basis, which this edition's constants hold already
    value: 1
  crippling_depth_factor:
    cases:
      - title: nominal basis
        when: basis == "nominal"
        value: 538 - 0.74*h/t
      - {title: allowable basis, evidence: recalled, value: base}
  end_crippling_depth_factor:
    cases:
      - title: nominal basis, unstiffened flanges
        when: basis == "nominal" and has_unstiffened_flange
        value: 217 - 0.28*h/t
      - title: nominal basis, stiffened flanges
        when: basis == "nominal"
        value: 331 - 0.61*h/t
      - {title: allowable basis, evidence: recalled, value: base}
  end_two_flange_depth_factor:
    cases:
      - title: nominal basis
        when: basis == "nominal"
        value: 244 - 0.57*h/t
      - {title: allowable basis, evidence: recalled, value: base}
  interior_two_flange_depth_factor:
    cases:
      - title: nominal basis
        when: basis == "nominal"
        value: 771 - 2.26*h/t
      - {title: allowable basis, evidence: recalled, value: base}
  i_end_bearing_factor:
    cases:
      - title: nominal basis
        when: basis == "nominal"
        value: 10 + 1.25*sqrt(N/t)
      - {title: allowable basis, evidence: recalled, value: base}
  i_interior_bearing_factor:
    cases:
      - title: nominal basis
        when: basis == "nominal"
        value: 15 + 3.25*sqrt(N/t)
      - {title: allowable basis, evidence: recalled, value: base}
