format: 1
id: shared-inelastic-reserve
version: 1.1.0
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
    title: Compression strain factor
    symbol: Cy
    value: lowest(bent_section, is_compression_flange, flange_strain_factor)
  takes_given_shear:
    title: Whether the reserve is tested at the given shear, and not at that of the loads
    value: has(shear)
  meets_reserve_conditions:
    title: Whether the reserve may be used, at the given shear and at that of the loads
    cases:
      - when: has(shear) and has(loading)
        value: may_use_reserve and reserve_is_allowed and reserve_is_allowed(takes_given_shear=false)
      - value: may_use_reserve and reserve_is_allowed
  reserve_shear:
    title: Shear on one web, at the reserve moment or as given
    symbol: Vr
    unit: kip
    given: {shear: kip}
    applies: has(shear) or has(loading)
    cases:
      - {when: takes_given_shear, value: shear / web_count}
      - value: reserve_moment / (2*moment_arm*web_count)
  reserve_or_elastic_moment:
    title: Section strength, with the inelastic reserve where it may be used
    symbol: Mn
    unit: kip*in
    cases:
      - {when: meets_reserve_conditions, value: "max(reserve_moment, elastic_moment)"}
      - value: elastic_moment
    notes:
      - when: inelastic_reserve and not meets_reserve_conditions
        text: The inelastic reserve is not used, since its conditions are not met.
    not_checked:
      - when: meets_reserve_conditions and not has(reserve_shear)
        text: The limit on shear that comes with the inelastic reserve; give shear.
known:
  - provision: reserve_or_elastic_moment
    finding: step
    reason: The reserve is allowed whole or not at all.
