format: 1
id: members-modes
version: 1.0.0
title: The ways in which a member can fail
clause: mechanics
# Each value says where the mode can occur. There the engine looks for one of `checked_by` among the
# steps that count towards the capacity or the verdict, and else lists the title as not checked.
provisions:
  may_fail_in_bending:
    title: Bending, and its interactions; give moment.
    value: is_bent
    checked_by: [M_bending]
  may_buckle_laterally:
    title: Lateral buckling. The member is taken as braced; give unbraced_length.
    value: is_bent and is_taken_as_braced and (not is_closed or bends_about_stronger_axis)
    checked_by: [lateral_moment]
  may_distort_in_bending:
    title: >-
      Distortional buckling of a compressed lip or brim with the flat that it edges. The edition has
      no rule for it in this section.
    value: is_bent and not is_closed and count(bent_section, lip_on_top) > 0
    checked_by: [distortional_moment]
  may_fail_in_shear:
    title: Shear, alone and with bending; give shear, or loading and span.
    value: is_bent
    checked_by: [V_shear]
  may_cripple:
    title: Web crippling, alone and with bending; give reaction, or loading and span.
    value: is_bent and not has(loading)
    checked_by: [reaction_strength, P_crippling]
  may_cripple_under_loads:
    title: Web crippling under the loads, alone and with bending; give bearing.
    value: has_point_loads
    checked_by: [P_interior_crippling]
  may_cripple_at_supports:
    title: Web crippling at the supports; give end_bearing.
    value: has(loading)
    checked_by: [P_end_crippling]
  may_deflect:
    title: Deflection, which is set against no limit.
    value: is_bent
    checked_by: [utilisation_deflection]

  may_fail_in_compression:
    title: Yielding and buckling in compression.
    value: is_compressed
    checked_by: [P_axial]
  may_twist_with_plate:
    title: Buckling by twist. The plate is taken to close the section.
    given: {length_t: in}
    value: is_compressed and has_plate and length_t > 0
    checked_by: [twisting_stress]
  may_distort_in_compression:
    title: >-
      Distortional buckling of a lip or brim with the flat that it edges, in compression. The edition
      has no rule for it.
    value: is_compressed and not is_closed and count(section, kind == "lipped") > 0
    checked_by: [distortional_load]

  may_part_from_plate:
    title: The fasteners or welds of the plate, which is taken to act as one with the hat.
    value: has_plate
    checked_by: []
  may_part_in_two:
    title: The fasteners or welds between the sheets, which are taken to act as one.
    value: not has_plate and sheets_of(section) > 1
    checked_by: []
