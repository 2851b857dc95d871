title: Ford beams, hats with a cover plate under third-point loads
credit: Tests by Ford Motor Company, in Santaputra and Yu (1983)
table: ford_beams.csv
inputs: {shape: hat, loading: third_points}
compare: capacity
note: The report's Tables -1 take the plate to be as strong as the hat; so does --set plate_Fy=
