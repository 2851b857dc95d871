# A check of the user's own, which that release made join the verdict by listing every check again.
amends: [aisi-1986]
inputs:
  curl_limit: {title: flange curling accepted, unit: in}
results: [utilisation_curling]
provisions:
  utilisation_curling:
    applies: has(curl_limit)
    given: {curl_limit: in}
    value: 0.01 / curl_limit
  utilisation:
    greatest: [utilisation_bending, utilisation_crippling, utilisation_shear, utilisation_axial,
      utilisation_bending_crippling, utilisation_bending_shear, utilisation_axial_bending,
      utilisation_curling]
