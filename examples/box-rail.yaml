title: Box rail of a car's frame
shape: box
depth: 90 mm
width: 70 mm
radius: 4 mm
thickness: 1.5 mm
Fy: 345 MPa
loading: midspan
span: 1200 mm
bearing: 50 mm
