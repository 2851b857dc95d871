format: 1
id: aisi-1986-columns
version: 1.1.0
title: Columns
source: Commentary on AISI S100-16, E2 and E3.1; the safety factors are recalled
clause: C4
evidence: confirmed
provisions:
  column_stress:
    title: Nominal global buckling stress
    symbol: Fn
    given: {Fy: ksi}
    limits:
      - when: has(slenderness)
        condition: slenderness <= 300
        message: the edition allows no more, even during construction
    notes:
      - when: has(slenderness) and slenderness > 200
        text: KL/r is over 200, which the edition prefers not to pass except during construction.
    cases:
      - {title: stub column, when: not has(elastic_buckling_stress), value: Fy}
      - title: inelastic
        when: elastic_buckling_stress > Fy/2
        evidence: relative
        value: Fy * (1 - Fy/(4*elastic_buckling_stress))
      - {title: elastic, evidence: relative, value: elastic_buckling_stress}
  buckling_load:
    title: Nominal axial strength for local and global buckling
    symbol: Pb
    unit: kip
    value: effective_area * column_stress
  flange_buckling_load:
    title: Cap for a channel, Z or angle with unstiffened flanges
    symbol: Pf
    unit: kip
    given: {w: in, t: in, E: ksi}
    applies: count(section, kind == "stiffened") <= 1 and count(section, is_unstiffened) > 0
    value: A * pi^2*E / (25.7*(highest(section, is_unstiffened, w)/t)^2)
  lip_gain:
    title: What the lip adds to the flange's k, over the k of a free edge
    symbol: g
    clause: B4.2
    evidence: relative
    given: {flange_w: in, t: in, E: ksi}
    # Taken at twice the cap's stress. Taken at yield, a stronger steel would make a weaker column.
    value: min(3.57*sqrt(lip_adequacy(f=2*pi^2*E/(25.7*(flange_w/t)^2))) / 0.43, 1)
  least_lip_gain:
    title: The least that a lip adds
    symbol: g
    clause: mechanics
    cases:
      - when: count(section, kind == "lipped") > 0
        value: lowest(section, kind == "lipped", lip_gain)
      - value: 1
  lipped_flange_cap:
    title: The cap of the flange without its lip
    symbol: Pf
    unit: kip
    given: {w: in, t: in, E: ksi}
    value: A * pi^2*E / (25.7*(w/t)^2)
  small_lip_load:
    title: Cap for flanges whose lips leave them nearly free, fading as the lips double k
    symbol: Pl
    clause: coldspec's own
    evidence: proposed
    unit: kip
    applies: count(section, kind == "stiffened") <= 1 and least_lip_gain < 1
    value: >-
      least_lip_gain*buckling_load +
      (1 - least_lip_gain)*lowest(section, kind == "lipped", lipped_flange_cap)
  nominal_axial_load:
    title: Nominal axial strength
    symbol: Pn
    clause: mechanics
    unit: kip
    least: [buckling_load, flange_buckling_load, small_lip_load]
  is_heavy_column:
    title: Whether the column is thick, fully effective, and buckles by inelastic flexure
    evidence: recalled
    given: {t: in, Fy: ksi}
    cases:
      - {title: thin or not fully effective, when: t < 0.09 or effective_area < A, value: false}
      - {title: stub column, when: not has(elastic_buckling_stress), value: true}
      - value: >-
          has(flexural_stress) and flexural_stress <= elastic_buckling_stress and
          flexural_stress > Fy/2
  column_safety_factor:
    title: Safety factor in compression
    symbol: Omega_c
    given: {Fy: ksi}
    cases:
      - {title: nominal basis, when: basis == "nominal", value: 1}
      - {when: not is_heavy_column, evidence: recalled, value: 1.92}
      - when: has(flexural_stress)
        evidence: recalled
        value: 5/3 + 3/8*sqrt(Fy/(2*flexural_stress)) - sqrt(Fy/(2*flexural_stress))^3/8
      - {title: stub column, evidence: recalled, value: 5/3}
  axial_strength:
    symbol: P
    value: nominal_axial_load / column_safety_factor
    requires:
      - when: has(elastic_buckling_stress)
        condition: not is_angle
        otherwise: not_covered
        message: an angle must also carry a moment P L/1000, and that rule is not yet here
    notes:
      - when: symmetry != "both" and symmetry != "point" and effective_area < A
        text: >-
          The load is taken at the centroid of the effective section. At that of the gross section
          it also bends the column.
  is_compact_in_compression:
    title: Whether every element is fully effective at yield
    clause: mechanics
    given: {Fy: ksi}
    value: effective_area(column_stress=Fy) >= A
  euler_load:
    title: Euler load in the plane of bending, over the safety factor
    symbol: Pe
    clause: C5
    evidence: recalled
    unit: kip
    value: in_plane_stress * A / column_safety_factor(Fy=axial_Fy)
  squash_load:
    title: Axial strength with Fn = Fy
    symbol: Po
    clause: C5
    evidence: relative
    unit: kip
    given: {Fy: ksi}
    value: nominal_axial_load(column_stress=Fy) / column_safety_factor(column_stress=Fy)
known:
  - provision: column_safety_factor
    finding: step
    up_to: 14
    reason: Fully effective columns from 0.09 in thick have a smaller safety factor.
  - provision: lip_adequacy
    finding: falls
    reason: >-
      Within the same outside sizes, a thicker sheet leaves a stub of a lip less flat, so the
      column comes nearer to the cap of one with no lips.
