#{
{% include "common.typ" %}

let rounding() = query(selector(<rounding>).before(here())).map(each => each.value).at(-1, default: "")
set page(
  margin: (x: {{ doc.margin }}pt, top: 32pt, bottom: 42pt),
  footer-descent: 15pt,
  footer: context margin-line(personal("foot") + rounding(), page-number),
)
[#metadata((foot: {{ doc.foot }}))<personal>]
set text({{ doc.font_size if doc.solved else 10 }}pt)
set par(leading: 0.2em, spacing: 0.42em)
show heading: set block(above: 0.8em, below: 0.35em)
show heading.where(level: 1): set text(16pt)
let top = {{ 2 if doc.titled else 1 }}
show heading.where(level: top): set text(13pt)
show heading.where(level: top + 1): set text({{ doc.font_size }}pt)
show math.equation.where(block: true): set align(left)
show math.equation.where(block: true): set par(leading: {{ doc.display_leading }}em)
show regex("\\d{4}-T\\d+"): box // an alloy keeps its temper

let aside(words) = text(9pt, fill: grey, words)
let ask(letter, words) = if letter == "" { par(words) } else {
  par(hanging-indent: 17pt, box(width: 17pt, letter) + words)
}
let sentences(above, words, leads-on) = block(above: above, sticky: leads-on, words + parbreak())
let note(above, title, words) = block(
  above: above, inset: (left: 6pt), stroke: (left: 1.5pt + luma(65%)), strong(title + ". ") + words + parbreak(),
)
let working(above, indent, equation, number, scale, leads-on) = block(
  above: above, width: 100%, inset: (left: indent), breakable: false, sticky: leads-on,
  {
    if scale == 1 { equation } else { text(scale * 1em, equation) }
    if number != "" { place(right + horizon, dy: 0.05em, number) }
  },
)
let sketch(above, picture, caption) = block(above: above, width: 100%, breakable: false, align(center, {
  block(below: 3pt, picture)
  par(text(0.88em, emph(caption)))
}))
let outcome(above, label, words, equation, scale) = block(above: above, breakable: false, par({
  if label != "" { strong(label) + " " }
  if words != none { words + " " }
  h(0.3em)
  box(stroke: 0.5pt, inset: (x: 0.35em, y: 0.25em), text(scale * 1em, equation))
}))

{% if doc.titled %}
block(width: 100%, inset: (bottom: 6pt), below: 10pt, stroke: (bottom: 1pt), {
  heading({{ doc.title }})
  {% if doc.subtitle or doc.name.text %}par({{ doc.subtitle }} + {{ doc.name }}){% endif +%}
})
{% endif %}
{% if doc.contents %}
{% for problem in doc.problems %}
{% if loop.changed(problem.family) %}block(above: 9pt, sticky: true, text(10.5pt, strong({{ problem.family }}))){% endif +%}
block(spacing: 0.3em, context {
  let target = label("problem-" + str({{ loop.index }}))
  set text(9.5pt)
  par(link(target, {
    box(width: calc.max(180pt, measure({{ problem.template }}).width + 6pt), {{ problem.template }})
    " " + {{ problem.heading }} + " "; box(width: 1fr, repeat(" .")); " " + str(locate(target).page())
  }))
})
{% endfor %}
pagebreak()
{% endif %}

{% for problem in doc.problems %}
{% if doc.solved and not loop.first %}pagebreak(weak: true){% endif +%}
block(width: 100%, above: {{ 0 if doc.solved else 20 }}pt, breakable: {{ doc.solved }}, {
  [#heading(level: top, {{ problem.heading }})#label("problem-" + str({{ loop.index }}))]
  {% if problem.rounding %}
  [#metadata({% if doc.foot.text %}" · " + {% endif %}{{ problem.rounding }})<rounding>]
  {% else %}
  [#metadata("")<rounding>]
  {% endif %}
  {% if problem.facts %}par(aside(strong({{ problem.template }}) + " · " + {{ problem.facts }})){% endif +%}
  let statement = {{ problem.statement }} + parbreak()
  let asks = {
    {% if problem.lead %}par({{ problem.lead }}){% endif +%}
    set par(spacing: 0.22em)
    {% for ask in problem.asks %}
    ask({{ ask.letter }}, {{ ask.text }}{% if ask.note %} + " " + box(aside({{ ask.note }})){% endif %})
    {% if ask.options %}
    pad(left: 17pt, { {% for letter, words in ask.options %}ask(strong({{ letter }}), {{ words }}); {% endfor %} })
    {% endif %}
    {% endfor %}
    {% if problem.names %}block(above: 5pt, par(aside({{ problem.names }}))){% endif +%}
  }
  let figure = {{ problem.figure }}
  {% if problem.beside == "asks" %}
  statement
  grid(columns: (1fr, auto), column-gutter: {{ doc.gutter }}pt, asks, pad(right: 3pt, figure))
  {% elif problem.beside %}
  grid(columns: (1fr, auto), column-gutter: {{ doc.gutter }}pt, statement + asks, pad(right: 3pt, figure))
  {% else %}
  statement
  if figure != none { block(width: 100%, spacing: 8pt, align(center, figure)) }
  asks
  {% endif %}
})
{% if doc.solved %}
block(spacing: 6pt, line(length: 100%, stroke: 0.5pt))
{% for columns in problem.solution.pages %}
{% if not loop.first %}pagebreak(weak: true){% endif +%}
// The heights were estimated, and a little of the margin is better than a page for one line.
pad(bottom: -12pt, columns(2, gutter: {{ doc.gutter }}pt, {
  set text({{ problem.solution.font_size }}pt)
  set block(spacing: 0pt)
  show heading.where(level: top + 1): set text({{ problem.solution.font_size }}pt)
  show heading: set block(above: 0pt, below: 0pt)
  {% for column in columns %}
  {% if not loop.first %}colbreak(){% endif +%}
  {% for placed in column %}
  {% set block, above = placed.block, placed.above %}
  {% if placed.heading and not placed.is_note %}
  v({{ placed.above_heading }}em, weak: true)
  heading(level: top + 1, outlined: false, {{ placed.heading }})
  {% endif %}
  {% if placed.is_note %}
  note({{ above }}em, {{ placed.heading }}, {{ block.text }})
  {% elif block.kind == "sentences" %}
  sentences({{ above }}em, {{ block.text }}, {{ block.leads_on }})
  {% elif block.kind == "working" %}
  working({{ above }}em, {{ block.indent }}em, {{ block.math }}, {{ block.number }}, {{ block.scale }}, {{ block.leads_on }})
  {% elif block.kind == "sketch" %}
  sketch({{ above }}em, {{ block.picture }}, {{ block.caption }})
  {% else %}
  outcome({{ above }}em, {{ block.label }}, {{ block.ask }}, {{ block.math }}, {{ block.scale }})
  {% endif %}
  {% endfor %}
  {% endfor %}
}))
{% endfor %}
{% endif %}
{% endfor %}
}
