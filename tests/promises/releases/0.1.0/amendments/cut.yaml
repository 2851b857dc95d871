amends: [aisi-1968, aisi-1980, guide-1981, aisi-1986, s100-16]
constants: {cut: 0.9}
provisions:
  M_bending: {value: cut * base}
