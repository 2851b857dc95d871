format: 1
id: s100-16-web-crippling
version: 1.1.0
title: Web crippling
source: AISI S100-16
clause: G5
evidence: confirmed
overrides: true
provisions:
  crippling_radius_factor:
    title: Bend radius factor
    symbol: kR
    given: {CR: 1, R: in, t: in, most: 1}
    strength: true
    limits:
      - R/t <= most
    value: 1 - CR*sqrt(R/t)
  crippling_bearing_factor:
    title: Bearing length factor
    symbol: kN
    given: {CN: 1, N: in, t: in, h: in}
    limits:
      - {condition: N >= 0.748, message: the least bearing is printed as 0.75 in and as 19 mm}
      - {when: shape == "hat", condition: N/t <= 200}
      - {when: shape != "hat", condition: N/t <= 210}
      - {when: shape == "i", condition: N/h <= 1}
      - {when: shape != "i", condition: N/h <= 2}
    value: 1 + CN*sqrt(N/t)
  crippling_depth_factor:
    title: Web depth factor
    symbol: kh
    given: {Ch: 1, h: in, t: in}
    strength: true
    limits:
      # Without bearing stiffeners, the limit of the whole edition is the stricter.
      - {when: bearing_stiffeners, condition: h/t <= 200}
    value: 1 - Ch*sqrt(h/t)
  nominal_crippling:
    title: Nominal web crippling strength of one upright web
    symbol: Pn
    equation: G5-1
    unit: kip
    given: {C: 1, t: in, Fy: ksi}
    value: C*t^2*Fy * crippling_radius_factor * crippling_bearing_factor * crippling_depth_factor
  # Each call of this is a row of Tables G5-1 to G5-4; `most` is the row's greatest R/t.
  web_crippling:
    title: Web crippling strength of one web
    symbol: Pw
    unit: kip
    given: {C: 1, CR: 1, CN: 1, Ch: 1, Omega: 1, phi: 1, most: 1}
    value: basis_factor(is_past_table=crippling_is_past_table) * nominal_crippling
  has_plain_flanges:
    title: Whether a channel, Z or I has no lips
    clause: mechanics
    value: shape != "hat" and not has(lip)
  crippling_thickness:
    clause: mechanics
    requires:
      - condition: axis == "x"
        otherwise: not_covered
        message: the tables of G5 give web crippling for bending about x only
      - condition: shape == "hat" or shape == "channel" or shape == "zee" or shape == "i"
        otherwise: not_covered
        message: >-
          the tables of G5 give web crippling for hats, channels, Z and I sections only. Without
          bearing and end_bearing it is listed as not checked
      - condition: not (has_plain_flanges and fastened)
        otherwise: not_covered
        message: >-
          the tables of G5 have no row for fastened flanges without lips. For the unfastened
          strength, set 'fastened: no'
  one_flange_gap:
    title: Least clear distance between opposite bearings for one-flange loading
    symbol: gap_min
    unit: in
    value: 1.5*h
  interior_run:
    cases:
      - title: fastened channel or Z
        when: fastened and (shape == "channel" or shape == "zee")
        value: 2.5*h
      - value: base

  crippling_end_one_flange:
    symbol: Pw
    cases:
      - title: channel or Z without lips (Tables G5-2 and G5-3)
        when: has_plain_flanges and shape != "i"
        value: web_crippling(C=4, CR=0.40, CN=0.60, Ch=0.03, Omega=1.80, phi=0.85, most=2)
      - title: hat (Table G5-4)
        when: shape == "hat"
        value: web_crippling(C=4, CR=0.25, CN=0.68, Ch=0.04, Omega=2.00, phi=0.75, most=5)
      - title: I (Table G5-1)
        when: shape == "i"
        value: web_crippling(C=10, CR=0.14, CN=0.28, Ch=0.001, Omega=2.00, phi=0.75, most=5)
      - title: channel or Z, fastened (Tables G5-2 and G5-3)
        when: fastened
        value: web_crippling(C=4, CR=0.14, CN=0.35, Ch=0.02, Omega=1.75, phi=0.85, most=9)
      - title: Z, unfastened (Table G5-3)
        when: shape == "zee"
        value: web_crippling(C=5, CR=0.09, CN=0.02, Ch=0.001, Omega=1.80, phi=0.85, most=5)
      - title: channel, unfastened (Table G5-2)
        value: web_crippling(C=4, CR=0.14, CN=0.35, Ch=0.02, Omega=1.85, phi=0.80, most=5)
  crippling_interior_one_flange:
    symbol: Pw
    title: Web crippling, interior one-flange loading (IOF)
    unit: kip
    cases:
      - title: channel or Z without lips (Tables G5-2 and G5-3)
        when: has_plain_flanges and shape != "i"
        value: web_crippling(C=13, CR=0.32, CN=0.10, Ch=0.01, Omega=1.80, phi=0.85, most=1)
      - title: hat (Table G5-4)
        when: shape == "hat"
        value: web_crippling(C=17, CR=0.13, CN=0.13, Ch=0.04, Omega=1.80, phi=0.85, most=10)
      - title: I, fastened (Table G5-1)
        when: shape == "i" and fastened
        value: web_crippling(C=20.5, CR=0.17, CN=0.11, Ch=0.001, Omega=1.75, phi=0.85, most=5)
      - title: I, unfastened (Table G5-1)
        when: shape == "i"
        value: web_crippling(C=20.5, CR=0.17, CN=0.11, Ch=0.001, Omega=1.75, phi=0.85, most=3)
      - title: Z, fastened (Table G5-3)
        when: shape == "zee" and fastened
        value: web_crippling(C=13, CR=0.23, CN=0.14, Ch=0.01, Omega=1.65, phi=0.90, most=5.5)
      - title: channel, or unfastened Z (Tables G5-2 and G5-3)
        value: web_crippling(C=13, CR=0.23, CN=0.14, Ch=0.01, Omega=1.65, phi=0.90, most=5)
  crippling_end_two_flange:
    symbol: Pw
    cases:
      - title: channel or Z without lips (Tables G5-2 and G5-3)
        when: has_plain_flanges and shape != "i"
        value: web_crippling(C=2, CR=0.11, CN=0.37, Ch=0.01, Omega=2.00, phi=0.75, most=1)
      - title: hat, fastened (Table G5-4)
        when: shape == "hat" and fastened
        value: web_crippling(C=9, CR=0.10, CN=0.07, Ch=0.03, Omega=1.75, phi=0.85, most=10)
      - when: shape == "hat"
        not_covered: Table G5-4 gives two-flange crippling only for a hat that is fastened
      - when: shape == "i" and (fastened or has_plain_flanges)
        not_covered: Table G5-1 gives two-flange crippling only for an unfastened I with lips
      - title: I, unfastened (Table G5-1)
        when: shape == "i"
        value: web_crippling(C=15.5, CR=0.09, CN=0.08, Ch=0.04, Omega=2.00, phi=0.75, most=3)
      - title: Z, fastened (Table G5-3)
        when: shape == "zee" and fastened
        value: web_crippling(C=9, CR=0.05, CN=0.16, Ch=0.052, Omega=1.75, phi=0.85, most=12)
      - title: channel, fastened (Table G5-2)
        when: fastened
        value: web_crippling(C=7.5, CR=0.08, CN=0.12, Ch=0.048, Omega=1.75, phi=0.85, most=12)
      - title: channel or Z, unfastened (Tables G5-2 and G5-3)
        value: web_crippling(C=13, CR=0.32, CN=0.05, Ch=0.04, Omega=1.65, phi=0.90, most=3)
  crippling_interior_two_flange:
    symbol: Pw
    given: {depth: in}
    cases:
      - title: channel or Z without lips (Tables G5-2 and G5-3)
        when: has_plain_flanges and shape != "i"
        value: web_crippling(C=13, CR=0.47, CN=0.25, Ch=0.04, Omega=1.90, phi=0.80, most=1)
      - title: hat, fastened (Table G5-4)
        when: shape == "hat" and fastened
        value: web_crippling(C=10, CR=0.14, CN=0.22, Ch=0.02, Omega=1.80, phi=0.85, most=10)
      - when: shape == "hat"
        not_covered: Table G5-4 gives two-flange crippling only for a hat that is fastened
      - when: shape == "i" and (fastened or has_plain_flanges)
        not_covered: Table G5-1 gives two-flange crippling only for an unfastened I with lips
      - title: I, unfastened (Table G5-1)
        when: shape == "i"
        value: web_crippling(C=36, CR=0.14, CN=0.08, Ch=0.04, Omega=2.00, phi=0.75, most=3)
      - title: Z, fastened (Table G5-3)
        when: shape == "zee" and fastened
        value: web_crippling(C=24, CR=0.07, CN=0.07, Ch=0.04, Omega=1.85, phi=0.80, most=12)
      - title: channel, fastened (Table G5-2)
        when: fastened
        value: web_crippling(C=20, CR=0.10, CN=0.08, Ch=0.031, Omega=1.75, phi=0.85, most=12)
      - title: channel or Z, unfastened (Tables G5-2 and G5-3)
        value: web_crippling(C=24, CR=0.52, CN=0.15, Ch=0.001, Omega=1.90, phi=0.80, most=3)
    limits:
      - when: shape == "channel" and fastened
        condition: depth >= 4.33
        message: the least depth is printed as 4.5 in and as 110 mm
    notes:
      - when: fastened and has(lip) and (shape == "channel" or shape == "zee")
        text: Pw_interior_two_flange holds where the member runs on for 2.5 h beyond the bearing.
