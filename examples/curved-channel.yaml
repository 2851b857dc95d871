# coldspec check examples/curved-channel.yaml -e aisi-1986+parks-1985
title: Stub column of a channel with curved flanges
member: column
shape: custom
thickness: 0.04 in
elements:
  - heading: 90 # the web runs upwards
  - {arc_right: 2.4 in, radius: 1.2 in}
  - flat: 3.75 in
  - {arc_right: 2.4 in, radius: 1.2 in}
Fy: 50 ksi
length: 0
