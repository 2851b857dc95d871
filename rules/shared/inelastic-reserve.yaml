format: 1
id: shared-inelastic-reserve
version: 1.0.0
title: What the rules for inelastic reserve have in common
clause: mechanics
provisions:
  may_use_reserve:
    title: Whether the reserve is asked for, in a braced beam of one steel
    value: >-
      inelastic_reserve and not has(axial) and not has(lateral_moment) and not has_weaker_plate and
      web_count > 0 and compresses_a_flange
    requires:
      - condition: not (inelastic_reserve and cold_work)
        key: inelastic_reserve
        message: it cannot be used together with cold_work. Choose one
  strain_factor:
    title: Limiting strain over the yield strain
    symbol: Cy
    value: lowest(bent_section, is_compression_flange, flange_strain_factor)
  reserve_shear:
    title: Shear on one web, at the reserve moment or as given
    symbol: Vr
    unit: kip
    given: {shear: kip}
    applies: has(shear) or has(loading)
    cases:
      - {when: has(shear), value: shear / web_count}
      - value: reserve_moment / (2*moment_arm*web_count)
  reserve_or_elastic_moment:
    title: Section strength, with the inelastic reserve where it may be used
    symbol: Mn
    unit: kip*in
    cases:
      - {when: may_use_reserve and reserve_is_allowed, value: "max(reserve_moment, elastic_moment)"}
      - value: elastic_moment
    notes:
      - when: inelastic_reserve and not (may_use_reserve and reserve_is_allowed)
        text: The inelastic reserve is not used, since its conditions are not met.
    not_checked:
      - when: may_use_reserve and reserve_is_allowed and not has(reserve_shear)
        text: The limit on shear that comes with the inelastic reserve; give shear.
known:
  - provision: reserve_or_elastic_moment
    finding: step
    reason: The reserve is allowed whole or not at all.
