format: 1
id: santaputra-1983-one-flange
version: 1.0.0
title: The one crippling formula that Santaputra and Yu (1983) modify
source: Santaputra and Yu (1983), Section IV
clause: mechanics
overrides: true
# Interior two-flange crippling shares its factors with that formula, and keeps the edition's.
provisions:
  loads_one_flange:
    title: Whether the factor is for interior one-flange loading
    value: true
    notes:
      - >-
        The crippling load is for a flat flange on the bearing. Santaputra and Yu (1983) left out
        the tests of beaded flanges.
  Pw_interior_two_flange:
    value: base(loads_one_flange=false)
