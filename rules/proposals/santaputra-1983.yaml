format: 1
id: santaputra-1983
version: 1.1.0
title: All four modifications of Santaputra and Yu (1983)
source: Santaputra and Yu (1983), Section IV
amends: [aisi-1980]
includes:
  - santaputra-1983-radius
  - santaputra-1983-yield
  - santaputra-1983-depth
  - santaputra-1983-reserve
