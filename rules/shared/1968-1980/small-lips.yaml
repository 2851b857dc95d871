format: 1
id: shared-1968-1980-small-lips
version: 1.0.0
title: A lip that is too small counts as none
source: Commentary on AISI S100-16, 1.3, for 1980 and earlier
clause: mechanics
overrides: true
provisions:
  compresses_lips:
    title: Whether the member relies on a lip
    given: {y1: in}
    cases:
      - when: not has(shape) or count(section, kind == "lipped") == 0
        value: false
      - {when: is_compressed, value: true}
      - {when: axis == "x", value: shape != "hat" or compression == "bottom"}
      - value: count(bent_section, y1 < gross_centroid and kind == "unstiffened") > 0
  small_lips:
    title: Number of lips in compression that are too small, and so count as none
    symbol: n_small
    clause: "2.3.2.1"
    evidence: confirmed
    cases:
      - title: in bending about x
        when: axis == "x" and not is_compressed
        value: count(bent_section, is_compression_flange and lacks_lip)
      - {title: of all the lips, value: "count(section, lacks_lip)"}
  lips_count_as_none:
    title: Whether the strengths are those of the section without its lips
    cases:
      - {when: compresses_lips, value: small_lips(Fy=flats_Fy) > 0}
      - value: false
    notes:
      - when: lips_count_as_none
        text: >-
          A lip is too small to stiffen its flange, so the strengths are those of the section
          without its lips.
  plain_section:
    title: The section without its lips
    value: without_lips(section)

  M_bending: &without_small_lips
    cases:
      - {title: without the lips, when: lips_count_as_none, value: base(section=plain_section)}
      # The lips are judged once, at the sheet's yield strength before any cold work.
      - {title: with the lips, when: cold_work, value: base(lip_is_adequate=true)}
      - value: base
  Se: *without_small_lips
  Ie: *without_small_lips
  M_with_shear: *without_small_lips
  stiffness: *without_small_lips
  Ae: *without_small_lips
  P_axial: *without_small_lips
  utilisation_axial_bending: *without_small_lips
