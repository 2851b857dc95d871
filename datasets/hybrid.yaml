title: Hybrid beams, hats closed by a plate of another steel
credit: Tests by Pan and Yu (1998), University of Missouri-Rolla
table: hybrid_beams.csv
inputs: {shape: hat}
compare: M_bending
note: The tested value is the moment at which the beam yielded.
try: aisi-1986+pan-1998
