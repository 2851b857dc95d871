format: 1
id: steels-measured
version: 1.0.0
title: Two sheet steels, measured at several strain rates
source: Pan and Yu (1998)
clause: Pan and Yu Tables 2.1 and 2.2
# Amendments include this file. Each table has the power of ten of the rate in its first column.
# For a plate of another steel, restate the name: coupon_Fy_tension(steel=plate_steel).
inputs:
  strain_rate: {title: strain rate, symbol: r, unit: 1/s, at_least: 0, same_as_absent: 0}
  plate_steel: {title: name of the plate's steel, type: text}
provisions:
  is_measured_steel:
    title: Whether the steel is one whose properties were measured
    clause: mechanics
    value: has(steel) and (steel == "25AK" or steel == "50SK")
  log_rate:
    title: Power of ten of the strain rate
    given: {strain_rate: 1/s}
    cases:
      - {when: has(strain_rate), value: log(strain_rate) / log(10)}
      - {title: "static, as the slowest tests are taken to be", value: -4}

  # The averages of the coupon tests, along the direction of rolling.
  coupon_Fy_tension:
    title: Measured yield strength in tension
    unit: ksi
    cases:
      - when: steel == "25AK"
        table: {of: log_rate, rows: [[-4, 24.60], [-2, 27.86], [-1, 31.72], [0, 35.13]]}
      - when: steel == "50SK"
        table: {of: log_rate, rows: [[-4, 54.97], [-2, 56.83], [-1, 58.06], [0, 60.73]]}
  coupon_Fy_compression:
    title: Measured yield strength in compression
    unit: ksi
    cases:
      - when: steel == "25AK"
        table: {of: log_rate, rows: [[-4, 21.66], [-2, 24.77], [-1, 29.80], [0, 38.14]]}
      - when: steel == "50SK"
        table: {of: log_rate, rows: [[-4, 53.35], [-2, 55.91], [-1, 56.96], [0, 59.41]]}
  coupon_Fpr:
    title: Measured proportional limit in compression
    unit: ksi
    cases:
      - when: steel == "25AK"
        table: {of: log_rate, rows: [[-4, 15.93], [-2, 19.55], [-1, 22.81]]}
      - when: steel == "50SK"
        table: {of: log_rate, rows: [[-4, 41.98], [-2, 42.46], [-1, 44.36]]}
  coupon_Fu:
    title: Measured tensile strength
    unit: ksi
    cases:
      - when: steel == "25AK"
        table: {of: log_rate, rows: [[-4, 42.76], [-2, 44.44], [-1, 47.35], [0, 51.25]]}
      - when: steel == "50SK"
        table: {of: log_rate, rows: [[-4, 67.07], [-2, 68.98], [-1, 71.04], [0, 76.50]]}

  # The smoothed values with which the report computes its beams, at the rates of their tests.
  smoothed_Fy_tension:
    title: Smoothed yield strength in tension
    clause: Pan and Yu Tables 3.5 to 3.8
    unit: ksi
    cases:
      - when: steel == "25AK"
        table: {of: log_rate, rows: [[-4, 24.57], [-3, 26.18], [-2, 27.80]]}
      - when: steel == "50SK"
        table: {of: log_rate, rows: [[-4, 54.92], [-3, 55.88], [-2, 56.84]]}
  smoothed_Fy_compression:
    title: Smoothed yield strength in compression
    clause: Pan and Yu Tables 3.1 to 3.4
    unit: ksi
    cases:
      - when: steel == "25AK"
        table: {of: log_rate, rows: [[-4, 21.63], [-3, 23.17], [-2, 24.71]]}
      - when: steel == "50SK"
        table: {of: log_rate, rows: [[-4, 53.30], [-3, 54.61], [-2, 55.92]]}
  smoothed_Fpr:
    title: Smoothed proportional limit in compression
    clause: Pan and Yu Eqs 3.12 and 3.13
    unit: ksi
    cases:
      - when: steel == "25AK"
        table: {of: log_rate, rows: [[-4, 15.94], [-3, 17.73], [-2, 19.51]]}
      - when: steel == "50SK"
        table: {of: log_rate, rows: [[-4, 41.97], [-3, 42.23], [-2, 42.49]]}
  smoothed_proportional_strain:
    title: Strain at the proportional limit
    clause: Pan and Yu Eqs 3.12 and 3.13
    cases:
      - when: steel == "25AK"
        table: {of: log_rate, rows: [[-4, 0.00065], [-3, 0.00078], [-2, 0.00086]]}
      - when: steel == "50SK"
        table: {of: log_rate, rows: [[-4, 0.00153], [-3, 0.00154], [-2, 0.00155]]}
  smoothed_yield_strain:
    title: Strain at yield, inferred as that at which the report's curve reaches Fy
    clause: Pan and Yu Eqs 3.10 and 3.11
    cases:
      - when: steel == "25AK"
        table: {of: log_rate, rows: [[-4, 0.00233], [-3, 0.00247], [-2, 0.00273]]}
      - when: steel == "50SK"
        table: {of: log_rate, rows: [[-4, 0.00222], [-3, 0.00228], [-2, 0.00234]]}
