title: 600S162-54 wall stud, with wind and axial load
assumptions:
  - Bridging at 4 ft holds the stud sideways and against twist.
member: column
shape: channel
depth: 6 in
width: 1.625 in
lip: 0.5 in
radius: 0.0849 in
thickness: 0.0566 in
Fy: 50 ksi
length_x: 12 ft
length_y: 4 ft
length_t: 4 ft
unbraced_length: 4 ft
basis: allowable
axial: 2 kip
loading: uniform
span: 12 ft
load: 0.4 kip # wind of 25 psf, on studs at 16 in
end_bearing: 1.25 in
