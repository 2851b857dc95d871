# Beam 3B2AS of Pan and Yu (1998), which yielded at 20.98 kip*in.
# With the amendment pan-1998 the steels' names are enough; the editions alone need the strengths.
title: Hat of 50SK steel, closed by a plate of 25AK
shape: hat
depth: 1.541 in
width: 3.602 in
flange: 0.805 in
radius: 5/32 in
thickness: 0.074 in
steel: 50SK
Fy: 53.3 ksi
plate_width: 5.003 in
plate_thickness: 0.078 in
plate_steel: 25AK
plate_Fy: 21.63 ksi
strain_rate: 0.001 1/s
