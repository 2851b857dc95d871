title: Stub columns with curved flanges
credit: Tests by Parks and Yu (1985), University of Missouri-Rolla
table: curved_columns.csv
inputs: {member: column, shape: curved_i, length: 0}
compare: capacity
where: excluded = no
note: Equation 3.5a was fitted to these tests. One column that the report sets aside is left out.
try: aisi-1986+parks-1985
