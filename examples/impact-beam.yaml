# The section is that of beam A3 of Zanoni and Culver (1971). They print no span, load or added
# mass, so those here are only plausible.
title: Hat beam under a dropped weight
shape: hat
depth: 4 in
width: 8 in
flange: 1.5 in
lip: 0.5 in
radius: 3/32 in
thickness: 0.06 in
Fy: 31.2 ksi
loading: midspan
span: 72 in
load: 1 kip
pulse: half_sine
duration: 25 ms
added_mass: 10 lb
