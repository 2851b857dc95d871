format: 1
id: members-demands
version: 1.1.0
title: Demands against strengths
clause: mechanics
# Each utilisation is the demand over the most that the check allows, so it is 1 at the capacity.
provisions:
  has_moment:
    title: Whether there is a bending demand
    value: has(moment) or (has(load) and has(loading))
  design_moment:
    title: Greatest moment
    symbol: Md
    unit: kip*in
    given: {load: kip, moment: kip*in}
    cases:
      - {when: has(moment), value: moment}
      - value: load * moment_arm
  utilisation_bending:
    title: Utilisation in bending
    given: {load: kip, moment: kip*in}
    applies: has_moment
    cases:
      - {when: has(moment), value: moment / M_bending}
      - value: load / P_bending
  utilisation_shear:
    title: Utilisation in shear
    given: {load: kip, shear: kip}
    applies: has(shear) or (has(load) and has(loading))
    cases:
      - {when: has(shear), value: shear / V_shear}
      - value: load / P_shear
  reaction_inside:
    title: Crippling strength of all the webs at an interior bearing
    symbol: Ri
    unit: kip
    applies: has(bearing)
    value: web_count * Pw_at_load
  reaction_at_end:
    title: Crippling strength of all the webs at an end bearing
    symbol: Re
    unit: kip
    given: {end_bearing: in}
    applies: has(end_bearing)
    value: web_count * Pw_at_support
  reaction_strength:
    title: Crippling strength of all the webs
    symbol: Rn
    unit: kip
    least: [reaction_inside, reaction_at_end]
    requires:
      - condition: has(bearing) or has(end_bearing)
        key: reaction
        message: it needs the length that it bears on. Give bearing or end_bearing
    not_checked:
      - when: not is_near_support
        text: Two-flange crippling. The reaction is taken to load one flange only.
      - when: has(moment) and has(bearing) and has(end_bearing)
        text: Bending with crippling at the end bearing. The moment is taken to act at the other.
  utilisation_crippling:
    title: Utilisation in web crippling
    given: {load: kip, reaction: kip}
    applies: has(reaction) or (has(load) and has(P_crippling))
    cases:
      - {when: has(reaction), value: reaction / reaction_strength}
      - value: load / P_crippling
  utilisation_bending_shear:
    title: Utilisation in bending with shear
    given: {load: kip, moment: kip*in, shear: kip}
    applies: (has(moment) and has(shear)) or (has(load) and has(loading))
    cases:
      - {when: has(load) and has(loading), value: load / P_bending_shear}
      - value: bending_shear_ratio(moment_growth*moment/M_with_shear, shear/V_with_bending)
  utilisation_bending_crippling:
    title: Utilisation in bending with web crippling
    given: {load: kip, moment: kip*in, reaction: kip}
    applies: (has(moment) and has(reaction)) or (has(load) and has(P_bending_crippling))
    cases:
      - {when: has(load) and has(P_bending_crippling), value: load / P_bending_crippling}
      - value: >-
          bending_crippling_ratio(moment_growth*moment/M_with_crippling,
          reaction/(web_count*Pw_with_bending))
  utilisation_axial:
    title: Utilisation in compression
    given: {axial: kip}
    applies: has(axial)
    value: axial / P_axial
  utilisation_axial_bending:
    title: Utilisation in compression with bending
    applies: has(axial) and has_moment
    value: axial_bending_ratio
  utilisation:
    title: Greatest utilisation
    applies: has(load) or has(moment) or has(shear) or has(reaction) or has(axial)
    greatest: [utilisation_bending, utilisation_crippling, utilisation_shear, utilisation_axial,
      utilisation_bending_crippling, utilisation_bending_shear, utilisation_axial_bending]
    requires:
      - condition: has(basis)
        key: basis
        message: >-
          a demand needs it stated. Write 'basis: allowable' for service loads, 'basis: lrfd' for
          factored loads where the edition has it, or 'basis: nominal' to set them against the
          ultimate strength with no safety factor
      - condition: has(loading) or not has(load)
        key: load
        message: it needs 'loading' and 'span'. For compression in a column, give 'axial'
      - condition: not (has(load) and (has(moment) or has(shear) or has(reaction)))
        key: load
        message: it sets the moment, shear and reactions itself. Give it or them
    not_checked:
      - when: has(pulse)
        text: The dynamic response. The load is taken as static here; run 'coldspec impact'.
