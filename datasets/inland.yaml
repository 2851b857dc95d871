title: Inland beams, lipped hats under third-point loads
credit: Tests by Inland Steel Company, in Santaputra and Yu (1983)
table: inland_beams.csv
inputs: {shape: hat, loading: third_points}
compare: capacity
