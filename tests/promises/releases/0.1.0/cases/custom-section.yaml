title: Channel with unequal flanges
shape: custom
thickness: 0.06 in
radius: 0.125 in
elements:
  - heading: -90 # the first flat runs downwards
  - flat: 0.45 in
  - right: 90
  - flat: 1.5 in
  - right: 90
  - flat: 5.6 in
  - right: 90
  - flat: 2.1 in
  - right: 90
  - flat: 0.55 in
Fy: 40 ksi
unbraced_length: 0
