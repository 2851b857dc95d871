title: Wall stud, bridged at mid-height
member: column
shape: channel
depth: 3.625 in
width: 1.625 in
lip: 0.5 in
radius: 0.0849 in
thickness: 0.0566 in
Fy: 50 ksi
length_x: 8 ft
length_y: 4 ft
length_t: 4 ft
