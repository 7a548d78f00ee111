#{
{% include "common.typ" %}

set page(
  margin: {{ doc.margin }}pt,
  header-ascent: 22pt,
  footer-descent: 20pt,
  header: context if here().page() > 1 {
    margin-line({{ doc.head_left }}, personal("head"), columns: (auto, 1fr))
  },
  footer: context margin-line(personal("foot"), page-number),
)
[#metadata((head: {{ doc.head_right }}, foot: {{ doc.foot }}))<personal>]
let cover = {{ doc.cover }}
set text(11pt)
set list(body-indent: 7pt, spacing: if cover { 0.8em } else { 0.55em })
show heading: set block(above: 14pt, below: 9pt)
show heading.where(level: 1): set text(if cover { 25pt } else { 19pt })
show heading.where(level: 2): set text(13pt)

let blank(address, width, height) = link(address, box(width: width, height: height, stroke: 0.7pt))
let aside(words) = text(10pt, weight: "regular", fill: grey, words)
let subheading(words) = {
  show heading: set text(if cover { 12pt } else { 11pt })
  show heading: set block(below: 7pt)
  heading(level: 2, outlined: false, words)
}
let number-part(letter, ask, symbol, blank, unit) = block(above: 6pt, below: 6pt, breakable: false, grid(
  columns: (19pt, 1fr, auto, auto, auto), align: horizon,
  grid.cell(colspan: 2, par(hanging-indent: 19pt, box(width: 19pt, letter) + ask)),
  pad(left: 12pt, right: 5pt, symbol),
  blank,
  if unit != none { context box(width: calc.max(38pt, measure(unit).width + 5pt), inset: (left: 5pt), unit) },
))

if cover { v(16mm) }
align(center, {
  show heading: set block(above: 8pt, below: 8pt)
  {% if doc.course %}block(text(if cover { 14pt } else { 12.5pt }, {{ doc.course }})){% endif +%}
  heading(level: 1, {{ doc.exam }})
  {% if doc.date %}block(text(12pt, {{ doc.date }})){% endif +%}
})
block(
  width: 100%, above: if cover { 15mm } else { 12pt }, below: if cover { 11mm } else { 12pt },
  inset: (y: if cover { 12pt } else { 8pt }), stroke: (top: 1pt, bottom: 0.5pt),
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
  set text(if cover { 11pt } else { 10pt })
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
v(7mm)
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
{% if doc.cover or not (loop.first or doc.compact) %}pagebreak(weak: true){% endif +%}
block(above: 16pt, breakable: true, {
  heading(level: 2, "Problem " + str({{ problem.number }}) + "\u{2002}" + aside("(" + {{ problem.points }} + ")"))
  block(sticky: true, {{ problem.statement }} + parbreak())
  {% if problem.figure %}block(width: 100%, above: 12pt, below: 12pt, sticky: true, align(center, {{ problem.figure }})){% endif +%}
  block(sticky: true, below: 6pt, par("Find"))
  {% for part in problem.parts %}
  number-part({{ part.letter }}, {{ part.ask }}, {{ part.symbol }}, {{ part.blank }}, {{ part.unit }})
  {% endfor %}
})
{% if not doc.compact %}
block(
  width: 100%, height: 45mm, above: 12pt, inset: (top: 4pt), breakable: false, stroke: (top: 0.4pt + luma(53%)),
  par(text(9pt, emph("Show your working for problem " + str({{ problem.number }}) + " here."))),
)
{% endif %}
{% endfor %}
}
