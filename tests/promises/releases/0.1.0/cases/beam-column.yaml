title: Post of two channels, under axial load and moment
member: column
shape: i
depth: 6 in
width: 2 in
lip: 0.7 in
radius: 3/16 in
thickness: 0.075 in
Fy: 50 ksi
length: 9 ft
Cm: 0.85
basis: allowable
axial: 6 kip
moment: 25 kip*in
