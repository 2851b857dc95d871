format: 1
id: guide-1981-flexural-members
version: 1.1.0
title: Where the Guide departs from the Specifications
source: AISI 1981 Guide, as restated by Santaputra and Yu (1983)
clause: "3.4"
evidence: confirmed
overrides: true
inputs:
  Fpr: {title: proportional limit, unit: ksi, above: 0}
provisions:
  flats_Fy: &elastic_enough
    clause: mechanics
    given: {Fy: ksi, Fpr: ksi}
    limits:
      - when: has(Fpr) and has(Fy)
        condition: Fpr >= 0.7*Fy
        clause: scope
        message: the Guide is not for a steel that yields so gradually
    not_checked:
      - when: not (has(Fpr) and has(Fy))
        text: The steel's proportional limit, which must be at least 0.7 Fy; give Fpr and Fy.
  shear_Fy: *elastic_enough
  has_tube_width:
    clause: mechanics
    value: false
  # The Guide's rules for free edges were not seen. Those of 1968, on which it is based, only
  # screen for the lips that cannot matter.
  top_stress:
    clause: mechanics
    given: {y1: in}
    value: first_yield_stress
    requires:
      - &flanges_are_stiffened
        condition: count(bent_section, y1 < neutral_axis and is_unstiffened) == 0
        otherwise: not_covered
        message: the Guide's rule for a flange in compression without an adequate lip is not known
      - when: has(unstiffened_top_stress)
        condition: unstiffened_top_stress >= first_yield_stress
        otherwise: not_covered
        message: the Guide's rule for a lip that buckles before the flange yields is not known
  effective_inertia:
    clause: mechanics
    given: {y1: in}
    requires: [*flanges_are_stiffened]
  moment_with_shear:
    title: Moment for the interaction, with the web's stress capped at yield
    cases:
      - {when: has(web_moment), value: web_moment}
      - not_covered: no rule is known for shear or crippling where no web joins two flanges
  web_shear_with_bending:
    title: Shear on one web for the interaction, with its stress capped at yield
    value: web_shear
