#{
{% include "common.typ" %}

set page(
  margin: {{ doc.margin }}pt,
  header-ascent: 22pt,
  footer-descent: 20pt,
  header: context if here().page() > 1 {
    margin-line({{ doc.head_left }}, personal("head"), columns: (55%, 1fr))
  },
  footer: context margin-line(personal("foot"), page-number),
)
[#metadata((head: {{ doc.head_right }}, foot: {{ doc.foot }}))<personal>]
let cover = {{ doc.cover }}
let airy = {{ doc.cover and doc.airy }}
let compact = {{ doc.compact }}
set text(if compact { 10pt } else { 11pt })
set par(leading: 0.25em, spacing: 0.6em) if compact
set list(body-indent: 7pt, spacing: if cover { 0.8em } else { 0.55em })
show heading: set block(above: 14pt, below: if compact { 5pt } else { 9pt })
show heading.where(level: 1): set text(if cover { 25pt } else if compact { 16pt } else { 19pt })
show heading.where(level: 2): set text(if compact { 11.5pt } else { 13pt })

let blank(address, width, height) = link(address, box(width: width, height: height, stroke: 0.8pt))
let aside(words) = text(10pt, weight: "regular", fill: grey, words)
let subheading(words) = {
  show heading: set text(if cover { 12pt } else { 11pt })
  show heading: set block(below: 7pt)
  heading(level: 2, outlined: false, words)
}
let asked(letter, ask) = par(hanging-indent: 19pt, box(width: 19pt, letter) + ask)
// A row is one paragraph: a grid would add a tag for each cell, and tags are much of a sheet's cost.
let answer(symbol, blank, unit, unit-width) = {
  box(inset: (left: 12pt, right: 5pt), symbol)
  box(baseline: 10.5pt, blank)
  box(width: unit-width, inset: (left: 5pt), align(left, unit))
}
let number-part(letter, ask, ..rest) = block(spacing: 6pt, breakable: false, par({
  box(width: 19pt, letter)
  box(width: 1fr, ask)
  answer(..rest)
}))
let narrow-parts(across, ..parts) = for row in parts.pos().chunks(across) {
  block(spacing: 6pt, breakable: false, grid(
    columns: (1fr,) * across, column-gutter: 12pt, row-gutter: 6pt,
    ..row.map(part => asked(..part.slice(0, 2))), ..([],) * (across - row.len()),
    ..row.map(part => align(right, box(answer(..part.slice(2))))),
  ))
}
let option(blank, letter, words) = grid(
  columns: (16pt, 16pt, 1fr), blank, pad(top: 0.5pt, strong(letter)), pad(top: 0.5pt, right: 6pt, words),
)
let framed-part(letter, ask, body) = block(spacing: 10pt, breakable: false, {
  block(below: 7pt, asked(letter, ask))
  pad(left: 19pt, body)
})

if airy { v(16mm) }
align(center, {
  show heading: set block(above: 8pt, below: 8pt)
  set par(leading: 0.2em)
  {% if doc.course %}block(text(if cover { 14pt } else { 12.5pt }, {{ doc.course }})){% endif +%}
  heading(level: 1, {{ doc.exam }})
  {% if doc.date %}block(text(12pt, {{ doc.date }})){% endif +%}
  {% if doc.version %}block(above: 8pt, text(if cover { 14pt } else { 12pt }, strong({{ doc.version }}))){% endif +%}
})
block(
  width: 100%, above: if airy { 15mm } else { 12pt }, below: if airy { 11mm } else { 12pt },
  inset: (y: if airy { 12pt } else { 8pt }), stroke: (top: 1pt, bottom: 0.5pt),
  {
    set text(if cover { 13pt } else { 12pt })
    grid(
      columns: (auto, 1fr, auto, auto), column-gutter: 6pt, align: horizon,
      "Name:",
      {% if doc.name_blank %}{{ doc.name_blank }}{% else %}strong({{ doc.name }}){% endif %},
      "ID:",
      {% if doc.id_blank %}
      {{ doc.id_blank }},
      {% else %}
      { let id = strong({{ doc.id }}); context box(width: calc.min(170pt, measure(id).width + 1pt), id) },
      {% endif %}
    )
  },
)
{
  set text(if cover { 11pt } else if compact { 9pt } else { 10pt })
  set par(spacing: if cover { 0.8em } else { 0.55em })
  subheading("Instructions")
  {% for each in doc.instructions %}
  {% if each.listed %}list.item({{ each.text }}){% else %}parbreak() + {{ each.text }} + parbreak(){% endif +%}
  {% endfor %}
  {% if doc.check %}
  block(above: 12pt, breakable: false, grid(
    columns: (1fr, auto), column-gutter: 16pt, align: horizon,
    {
      subheading("Check your answers online")
      par({
        "Scan the QR code, or go to "; link({{ doc.check.link }}, {{ doc.check.address }}); " and enter "
        box(text(1.15em, tracking: 0.06em, strong({{ doc.check.code }})))
        ". "; {{ doc.check.terms }}; " Keep the code to yourself."
      })
    },
    {{ doc.check.qr_code }},
  ))
  {% endif %}
}
{% if doc.cover %}
if airy { v(7mm) }
{% for columns in doc.marks %}
align(center, block(breakable: false, table(
  columns: (56pt,) + (38pt,) * {{ columns | length }}, rows: (23pt, 23pt, 28pt),
  align: center + horizon, stroke: 0.5pt, inset: 2pt,
  table.header("Problem", {% for heading, _ in columns %}{{ heading }}, {% endfor %}),
  "Points", {% for _, points in columns %}{{ points }}, {% endfor +%}
  "Score",
)))
{% endfor %}
{% endif %}

{% for problem in doc.problems %}
{% if (doc.cover if loop.first else problem.working or loop.previtem.working) %}pagebreak(weak: true){% endif +%}
block(above: if compact { 12pt } else { 20pt }, breakable: true, {
  heading(level: 2, "Problem " + str({{ problem.number }}) + "\u{2002}" + aside("(" + {{ problem.points }} + ")"))
  {% if problem.statement.paragraphs %}block(sticky: true, {{ problem.statement }} + parbreak()){% endif +%}
  let figure = {{ problem.figure }}
  let parts = {
    {% if problem.lead %}block(sticky: true, below: 6pt, par({{ problem.lead }})){% endif +%}
    {% if problem.across %}
    narrow-parts({{ problem.across }},
      {% for part in problem.parts %}
      ({{ part.letter }}, {{ part.ask }}, {{ part.box.symbol }}, {{ part.box.blank }}, {{ part.box.unit }}, {{ part.box.unit_width }}pt),
      {% endfor %}
    )
    {% endif %}
    {% for part in problem.parts if not problem.across %}
    {% if part.box %}
    number-part({{ part.letter }}, {{ part.ask }}, {{ part.box.symbol }}, {{ part.box.blank }}, {{ part.box.unit }}, {{ part.box.unit_width }}pt)
    {% elif part.options %}
    framed-part({{ part.letter }}, {{ part.ask }}, grid(columns: (1fr,) * {{ part.options_across }}, row-gutter: 7pt,
      {% for option in part.options %}
      option({{ option.blank }}, {{ option.blank.option }}, {{ option.text }}),
      {% endfor %}
    ))
    {% else %}
    framed-part({{ part.letter }}, {{ part.ask }}, {{ part.area }})
    {% endif %}
    {% endfor %}
  }
  {% if problem.beside %}
  block(above: 6pt, breakable: false, grid(columns: (auto, 1fr), column-gutter: 12pt, figure, parts))
  {% else %}
  if figure != none { block(width: 100%, spacing: if compact { 5pt } else { 12pt }, sticky: true, align(center, figure)) }
  parts
  {% endif %}
})
{% if problem.working %}
block(
  width: 100%, height: 45mm, above: 12pt, inset: (top: 4pt), breakable: false, stroke: (top: 0.4pt + luma(53%)),
  par(text(9pt, emph("Show your working for problem " + str({{ problem.number }}) + " here."))),
)
{% endif %}
{% endfor %}
}
