#{
{% include "common.typ" %}

set page(
  margin: (x: {{ doc.margin }}pt, top: 13mm, bottom: 15mm),
  footer-descent: 14pt,
  footer: context margin-line(personal("foot"), page-number),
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
show math.equation.where(block: true): set par(leading: 0.58em)
show regex("\\d{4}-T\\d+"): box // an alloy keeps its temper

let aside(words) = text(9pt, fill: grey, words)
let ask(letter, words) = par(hanging-indent: 17pt, box(width: 17pt, letter) + words)
let sentences(words, leads-on) = block(spacing: 0.42em, sticky: leads-on, words + parbreak())
let note(title, words) = block(
  above: 0.9em, inset: (left: 6pt), stroke: (left: 1.5pt + luma(65%)), strong(title + ". ") + words + parbreak(),
)
let working(equation, number, scale, leads-on) = block(
  width: 100%, inset: (left: 0.6em), breakable: false, sticky: leads-on,
  {
    if scale == 1 { equation } else { text(scale * 1em, equation) }
    if number != "" { place(right + horizon, dx: -0.4em, number) }
  },
)
let sketch(picture, caption) = block(width: 100%, breakable: false, align(center, {
  block(below: 3pt, picture)
  par(text(0.88em, emph(caption)))
}))
let outcome(label, words, equation, scale) = block(breakable: false, par({
  if label != "" { strong(label) + " " }
  if words == none { h(0.3em) } else { words + " " }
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
{% for steps in problem.solution.pages %}
// The heights were estimated, and a little of the margin is better than a page for one line.
{% if loop.first %}pad(bottom: -9pt, {% else %}block(breakable: false, {% endif %}columns(2, gutter: {{ doc.gutter }}pt, {
  set text({{ problem.solution.font_size }}pt)
  set block(spacing: {{ problem.solution.spacing }}em)
  show heading.where(level: top + 1): set text({{ problem.solution.font_size }}pt)
  show heading: set block(above: {{ problem.solution.spacing + 0.3 }}em)
  {% for step in steps %}
  {% if step.starts_column %}colbreak(){% endif +%}
  {% if step.heading and not step.is_note %}heading(level: top + 1, outlined: false, {{ step.heading }}){% endif +%}
  {% for block in step.blocks %}
  {% if block.kind == "sentences" and step.is_note and step.heading and loop.first %}
  note({{ step.heading }}, {{ block.text }})
  {% elif block.kind == "sentences" %}
  sentences({{ block.text }}, {{ block.leads_on }})
  {% elif block.kind == "working" %}
  working({{ block.math }}, {{ block.number }}, {{ block.scale }}, {{ block.leads_on }})
  {% elif block.kind == "sketch" %}
  sketch({{ block.picture }}, {{ block.caption }})
  {% else %}
  outcome({{ block.label }}, {{ block.ask }}, {{ block.math }}, {{ block.scale }})
  {% endif %}
  {% endfor %}
  {% endfor %}
}))
{% endfor %}
{% endif %}
{% endfor %}
}
