#let ink = rgb("#1b2430")
#let dim = rgb("#5b6673")
#let hairline = 0.4pt + rgb("#d8dde3")
#let wash = rgb("#f4f6f8")
#let tones = (
  good: (rgb("#1a6b3c"), rgb("#edf7f0")),
  warn: (rgb("#8f5400"), rgb("#fdf4e3")),
  bad: (rgb("#b3261e"), rgb("#fdeeed")),
  quiet: (dim, wash),
)
#let colours(tone) = tones.at(tone, default: (rgb("#12508f"), rgb("#edf3fa")))

#let anchor(name) = if name != "" [#metadata(none)#label(name)]
#let to(name, body) = link(label(name), body)
#let code(it) = text(font: "DejaVu Sans Mono", size: 0.8em, it)
#let tall(it) = box(text(top-edge: "bounds", bottom-edge: "bounds", it))
#let result(it) = box[$=$ #it]
#let caption(it) = text(size: 7.5pt, fill: dim, tracking: 0.06em, weight: "semibold", upper(it))
#let toned(tone, it) = if tone == "strong" { strong(it) } else if tone == "" { it } else {
  text(fill: colours(tone).first(), it)
}
#let verdict(tone, headline, details) = {
  let (colour, tint) = colours(tone)
  block(width: 100%, fill: tint, stroke: (left: 4pt + colour), inset: (x: 12pt, y: 9pt), {
    block(below: 7pt, text(size: 15pt, weight: "bold", fill: colour, headline))
    details.join(linebreak())
  })
}

#let notice(tone, title, items) = if items != () {
  let (colour, tint) = colours(tone)
  set text(size: 9pt)
  block(
    width: 100%, fill: tint, stroke: (left: 2pt + colour), inset: (x: 8pt, y: 5pt), spacing: 4pt,
    grid(
      columns: (78pt, 1fr), column-gutter: 6pt,
      text(fill: colour, strong(title)), stack(spacing: 6pt, ..items),
    ),
  )
}

#let bars(title, rows, limit) = block(breakable: false, spacing: 12pt, {
  block(below: 6pt, caption(title))
  grid(
    columns: (190pt, 1fr, 62pt, 88pt), column-gutter: 8pt, row-gutter: 6pt,
    align: (left + horizon, horizon, right + horizon, left + horizon),
    ..for (name, value, share, tone, mark) in rows {
      let colour = colours(tone).first()
      let weighed(it) = if tone == "quiet" { it } else { strong(it) }
      let fill = if tone == "quiet" { rgb("#b4bfcb") } else { colour }
      let track = block(width: 100%, height: 7pt, fill: wash, {
        if share != none { place(left, rect(width: share, height: 7pt, fill: fill)) }
        if limit != none {
          place(top + left, dx: limit, dy: -3pt, line(angle: 90deg, length: 13pt, stroke: 0.8pt))
        }
      })
      (weighed(name), track, weighed(value), text(size: 8.5pt, fill: colour, weighed(mark)))
    },
  )
})

#let figures(drawings) = {
  let widths = drawings.map(it => it.at(1))
  let scale = calc.min(0.62pt, (493pt - 14pt * widths.len()) / widths.sum())
  block(breakable: false, spacing: 12pt, grid(
    columns: widths.map(width => width * 1fr), column-gutter: 14pt, row-gutter: 6pt,
    ..drawings.map(((svg, width, _)) => grid.cell(
      align: center + horizon, image(bytes(svg), format: "svg", width: width * scale),
    )),
    ..drawings.map(it => align(center, box(align(left, text(size: 8.5pt, fill: dim, it.last()))))),
  ))
}

#let tabular(widths, sides, head, rows) = {
  set text(size: 0.9em, number-width: "tabular")
  table(
    columns: widths, align: sides,
    inset: (x, _) => (left: if x == 0 { 0pt } else { 5pt }, right: 5pt, y: 2.8pt),
    stroke: (_, y) => (bottom: if y == 0 and head != () { 0.5pt + dim } else { hairline }),
    ..if head != () { (table.header(..head.map(it => text(fill: dim, weight: "semibold", it))),) },
    ..for (cells, tone, name) in rows {
      cells.at(0) = anchor(name) + cells.at(0)
      cells.map(it => toned(tone, it))
    },
  )
}

#let chapter(name, title, clauses, outcome, body) = {
  block(width: 100%, fill: colours("").last(), inset: 6pt, above: 12pt, below: 0pt, sticky: true, grid(
    columns: (1fr, auto), column-gutter: 10pt,
    [#anchor(name)#box(heading(level: 2, title)) #h(6pt) #text(size: 8.5pt, fill: dim, clauses)], outcome,
  ))
  body
}

#let paragraph(name, body, tone) = {
  let (colour, tint) = colours(if tone == "" { "quiet" } else { tone })
  let words = if name != "" { text(fill: colour, emph(name)) + h(0.3em) } + body
  set text(size: 0.95em)
  if tone == "bad" { block(fill: tint, inset: 4pt, text(fill: colour, words)) } else if name != "" { block(words) } else {
    block(sticky: tone == "quiet", inset: (bottom: if tone == "quiet" { 3pt } else { 0pt }), toned(tone, words))
  }
}

// Each line is a paragraph of its own, so that a fraction on it keeps the left side's baseline.
#let equation(name, lines) = context {
  let indent = measure(name).width
  for (at, line) in lines.enumerate() {
    block(par(hanging-indent: indent + 1.4em, { if at == 0 { name } else { box(width: indent) }; [ ]; line }))
  }
}

#let graded(grade) = if grade in ("recalled", "proposed") {
  let (colour, tint) = colours("warn")
  box(fill: tint, inset: (x: 2pt), outset: (y: 2pt), radius: 2pt, text(fill: colour, strong(grade)))
} else { grade }

#let replaced(_, number, title, clause, grade, marks, body, ..) = block(
  fill: wash, stroke: (left: 2pt + rgb("#d8dde3")), inset: 6pt,
  { text(size: 8pt, fill: dim)[#title #text(fill: ink, clause) #graded(grade)]; body },
)

#let step(name, number, title, clause, grade, marks, body, sources, old) = layout(room => {
  let margin = (
    if clause != "" { text(fill: ink, weight: "semibold", clause) },
    if grade != "" { graded(grade) },
    if marks != "" { marks },
    if sources != () { sources.join(", ") },
  )
  let content = grid(
    columns: (17pt, 1fr, 86pt), column-gutter: 7pt,
    align(right, text(size: 9pt, fill: dim, anchor(name) + number)),
    {
      set block(spacing: 7pt)
      block(text(size: 9.5pt, weight: "semibold", title))
      body
      old
    },
    align(right, text(size: 8pt, fill: dim, margin.filter(it => it != none).join(linebreak()))),
  )
  // A step stays whole unless it is too tall for that, as the table of a long custom section is.
  let is-tall = measure(content, width: room.width).height > 280pt
  block(width: 100%, inset: (top: 6pt, bottom: 7pt), spacing: 0pt, stroke: (bottom: hairline), breakable: is-tall, content)
})

#let run-on(lines) = block(par(hanging-indent: 1.2em, lines.join[ ]))

#let compact-step(name, number, title, clause, grade, marks, body, sources, old) = {
  set text(size: 9pt)
  let margin = (..clause.split(", "), graded(grade), marks).filter(it => it != "").map(box) + sources
  block(
    width: 100%, inset: (y: 2.9pt), spacing: 0pt, stroke: (bottom: hairline), breakable: false,
    grid(
      columns: (17pt, 112pt, 1fr, 54pt), column-gutter: 6pt, align: horizon,
      align(right, text(size: 8pt, fill: dim, anchor(name) + number)),
      text(size: 8pt, par(leading: 0.4em, title)),
      { set block(spacing: 5pt); body; old },
      align(right, text(size: 7.5pt, fill: dim, margin.join(", "))),
    ),
  )
}

#let signatures(roles) = place(bottom, float: true, clearance: 26pt, grid(
  columns: roles.map(_ => 1fr), column-gutter: 22pt,
  ..roles.map(it => block(width: 100%, stroke: (top: 0.5pt), inset: (top: 4pt), caption(it))),
))

#let shortened(it) = if it.clusters().len() > 60 { it.clusters().slice(0, 58).join() + "…" } else { it }

#let report(kind, title, subject, paper, facts, body, foot) = {
  set document(title: title, date: none)
  set text(font: ("Libertinus Serif", "New Computer Modern Math"), size: 10pt, fill: ink)
  set text(hyphenate: false)
  set par(leading: 0.55em, spacing: 0.7em)
  set page(
    paper: paper, margin: (x: 18mm, top: 19mm, bottom: 17mm),
    header: context if here().page() > 1 {
      set text(size: 8.5pt, fill: dim)
      block(stroke: (bottom: hairline), inset: (bottom: 4pt), shortened(title) + h(1fr) + shortened(subject))
    },
    footer: context align(right, text(size: 8.5pt, fill: dim)[
      Page #here().page() of #counter(page).final().first()
    ]),
  )
  show regex("\\S{28,}"): it => it.text.clusters().map(box).join() // so that it can break
  show heading.where(level: 1): it => block(
    width: 100%, above: 18pt, below: 7pt, stroke: (bottom: 1pt + ink), inset: (bottom: 4pt),
    sticky: true, text(size: 12.5pt, it.body),
  )
  show heading.where(level: 2): it => text(size: 10.5pt, it.body)

  caption(kind)
  block(above: 7pt, below: 10pt, text(size: 19pt, weight: "bold", title))
  if facts != () { block(width: 100%, stroke: (top: 1pt + ink, bottom: hairline), inset: (y: 7pt), below: 10pt, {
    set par(leading: 10pt)
    facts.map(((name, ..lines)) => box(inset: (right: 20pt, bottom: 2pt), stack(spacing: 4pt, caption(name), {
      set par(leading: 0.55em)
      lines.join(linebreak())
    }))).join(" ")
  }) }
  body
  set text(size: 9pt)
  v(6pt)
  foot
}
