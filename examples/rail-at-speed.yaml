# coldspec check examples/rail-at-speed.yaml -e automotive-manual+kassar-1990
title: Hat rail of 25AK steel, loaded quickly
shape: hat
depth: 60 mm
width: 110 mm
flange: 30 mm
radius: 4 mm
thickness: 1.2 mm
steel: 25AK
Fy: 170 MPa # static
strain_rate: 0.05 1/s
loading: third_points
span: 900 mm
bearing: 50 mm
