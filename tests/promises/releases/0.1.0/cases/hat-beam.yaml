title: Hat beam under third-point loads
member: beam
shape: hat
depth: 2.5 in
width: 2.5 in
overall_width: 5.2 in
lip: 0.5 in
radius: 0.125 in
thickness: 0.048 in
Fy: 50 ksi
loading: third_points
span: 36 in
bearing: 2 in
