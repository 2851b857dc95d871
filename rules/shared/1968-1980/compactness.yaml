format: 1
id: shared-1968-1980-compactness
version: 1.0.0
title: Whether a section is fully effective
clause: mechanics
provisions:
  flanges_are_compact:
    title: Whether the compression flange is fully effective at the basic stress
    value: area_of(buckled_section) >= A and top_stress >= first_yield_stress
  is_compact_in_bending:
    title: Whether Q is 1 in bending
    value: flanges_are_compact
  is_compact_in_compression:
    title: Whether Q is 1
    value: form_factor >= 1
