# A steel of your own for kassar-1990. The strengths are made up; put your tests' in their place.
id: my-steel
amends: [aisi-1986]
provisions:
  is_tabulated:
    value: base or (has(steel) and steel == "mine")
  tabulated_Fy:
    unit: MPa
    cases:
      - when: steel == "mine"
        table: {of: log_rate, rows: [[-4, 350], [-2, 370], [0, 405], [2, 460]]}
      - value: base
