# coldspec check examples/curved-column.yaml -e aisi-1986+parks-1985
title: Stub column with four curved flanges
member: column
shape: curved_i
thickness: 0.03 in
web_depth: 3.9 in
arc: 2.4 in
arc_radius: 1.2 in
Fy: 50 ksi
length: 0
