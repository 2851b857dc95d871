title: Z purlin, braced at its third points
shape: zee
depth: 8 in
width: 2.5 in
lip: 0.9 in
lip_angle: 50 deg
radius: 3/16 in
thickness: 0.075 in
Fy: 50 ksi
loading: uniform
span: 20 ft
unbraced_length: 80 in
end_bearing: 4 in
basis: allowable
load: 1.4 kip
