format: 1
id: shared-1968-1980-beam-columns
version: 1.0.0
title: Terms and range of the beam-column rule
source: >-
  AISI 1968 Specification, by way of IS 801:1975, 6.7. Santaputra and Yu (1983) do not list it
  among the changes of 1980
clause: "3.7"
evidence: relative
overrides: true
provisions:
  euler_load:
    title: Euler load in the plane of bending
    symbol: Pe
    unit: kip
    cases:
      - {title: allowable basis, when: basis == "allowable", value: 12/23 * in_plane_stress * A}
      - {title: nominal basis, value: in_plane_stress * A}
  squash_load:
    title: Axial strength at a braced point
    symbol: Po
    unit: kip
    given: {Fy: ksi}
    cases:
      - {title: allowable basis, when: basis == "allowable", value: 0.522*form_factor*Fy * A}
      - {title: nominal basis, value: form_factor*Fy * A}
  moment_coefficient:
    value: max(Cm, 0.4)
  axial_bending_ratio:
    requires:
      - condition: symmetry == "both" or not has(twisting_stress)
        otherwise: not_covered
        message: >-
          this edition's beam-column rule is known only for members that cannot buckle by twisting.
          Give 'length_t: 0' if twist is restrained
