format: 1
id: shared-1968-1980-small-lips
version: 1.1.0
title: A lip that is too small counts as none
source: Commentary on AISI S100-16, 1.3, for 1980 and earlier
clause: mechanics
overrides: true
# The flange is then a free edge, with its flat as formed. The steel stays, but for the flat of a
# beam's compressed lip, and a flange that needs no lip loses nothing.
provisions:
  compresses_lips:
    title: Whether the member relies on a lip
    given: {y1: in}  # amendments may read it
    cases:
      - {when: not has(shape), value: false}
      - {when: is_compressed, value: 'count(section, kind == "lipped") > 0'}
      - value: count(bent_section, lip_on_top) > 0
  needs_lip:
    title: Whether the flange would be weaker as a free edge
    clause: "3.2"
    evidence: relative
    given: {flange_w: in, t: in, Fy: ksi}
    value: flange_w/t > 63.3/sqrt(Fy)
  small_lips:
    title: Number of lips in compression that are too small, and so count as none
    symbol: n_small
    clause: "2.3.2.1"
    evidence: confirmed
    cases:
      - title: in bending
        when: not is_compressed
        value: count(bent_section, lip_on_top and lacks_lip and needs_lip)
      - {title: of all the lips, value: "count(section, lacks_lip and needs_lip)"}
  lips_count_as_none:
    title: Whether some flange is a free edge for want of a lip
    cases:
      - {when: compresses_lips, value: small_lips(Fy=flats_Fy) > 0}
      - value: false
    notes:
      - when: lips_count_as_none
        text: >-
          A lip is too small to stiffen its flange, so that flange is taken as a free edge. In
          bending, the flat of such a lip is left out where it is compressed.
  has_needless_small_lip:
    title: Whether some lip is too small, but only on a flange that needs none
    value: >-
      compresses_lips and not lips_count_as_none and small_lips(Fy=flats_Fy, needs_lip=true) > 0
  is_lost_lip:
    title: Whether the flat is a beam's compressed lip that counts as none
    value: sheet_role == "lip" and lip_on_top and not lip_is_adequate and needs_lip
  buckled_section:
    cases:
      - when: count(bent_section, lip_on_top) > 0
        value: trimmed(base, is_lost_lip, 0, 0)
      - value: base
  plain_section:
    title: The section without its lips
    standalone: true
    value: without_lips(section)

  M_bending: &lips_judged_once
    cases:
      # The lips are judged at the sheet's yield strength, before any cold work.
      - {when: cold_work and has_needless_small_lip, value: base(needs_lip=false)}
      - when: not lips_count_as_none and cold_work
        value: base(lip_is_adequate=true)
      - value: base
  Se: *lips_judged_once
  Ie: *lips_judged_once
  M_with_shear: *lips_judged_once
  stiffness: *lips_judged_once
  Ae: *lips_judged_once
  P_axial: *lips_judged_once
  utilisation_axial_bending: *lips_judged_once
known:
  - provision: needs_lip
    finding: step
    reason: >-
      Once a flange needs a lip, the flat of one that is too small is left out where a beam
      compresses it.
