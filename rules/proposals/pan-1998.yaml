format: 1
id: pan-1998
version: 1.1.0
title: The yield moment of a hat and a plate of different steels
source: Pan and Yu (1998), Section III.B
clause: Pan and Yu III.B
amends: [aisi-1986, automotive-manual]
includes:
  - steels/measured
  - shared/proportional-limit
  - shared/plastic-moment
  - pan-1998/steels
  - pan-1998/yield-moment
provisions:
  has_own_plate:
    clause: mechanics
    value: >-
      base or (has_plate and
      (has(plate_steel) or (has(flange_Fy) and has(web_Fy) and is_measured_steel)))
  may_use_reserve:
    clause: mechanics
    # The report finds that the Manual's ultimate moment cannot be used for its beams.
    value: base and not has_own_plate
  elastic_moment:
    cases:
      - when: has_own_plate and (has(lip) or axis == "y" or cold_work)
        not_covered: the hybrid method is for a hat with no lips or cold work, bent about x
      - {title: hybrid beam, when: has_own_plate, value: hybrid_moment}
      - {title: beam of one steel, value: base}
