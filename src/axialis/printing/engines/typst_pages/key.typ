#{
{% include "common.typ" %}

set page(
  margin: (x: 12mm, top: 18mm, bottom: 16mm),
  header: margin-line({{ doc.head }}, "Answer key: not for students"),
  footer: context if not {{ doc.by_version }} {
    let so-far = query(selector(metadata).before(here()))
    let on-page = so-far.filter(each => each.location().page() == here().page())
    if so-far != () {
      let first = on-page.at(0, default: so-far.last())
      margin-line([], "Students " + first.value + " to " + so-far.last().value)
    }
  },
)
set text(8pt)
set par(leading: 0.25em)

// A line is a paragraph of boxes, which takes half the time of a row in a grid.
let problem(template, widths, ..lines) = {
  if template != "" { block(below: 2pt, emph(template)) }
  set par(spacing: 2.4pt)
  for cells in lines.pos() {
    let boxes = cells.slice(0, -1).zip(widths).map(((cell, width)) => box(width: width, cell))
    set par(hanging-indent: widths.slice(0, boxes.len()).sum())
    boxes.join() + cells.last() + parbreak()
  }
}
let bold = text.with(weight: "bold")
let entry(short-id, id, name, ..problems) = block(
  width: 100%, above: 4pt, below: 0pt, inset: (top: 4pt, bottom: 1pt), stroke: (top: 0.5pt),
  breakable: problems.pos().len() > 15,
  {
    metadata(short-id)
    block(below: 3pt, sticky: true, text(9.5pt, strong(id) + "\u{2002}" + name))
    grid(columns: (1fr,) * calc.min(3, calc.max(2, problems.pos().len())), column-gutter: 4pt, row-gutter: 6pt, ..problems)
  },
)

{% if doc.legend %}
block(below: 8pt, {
  set text(9pt)
  set par(spacing: 0.35em, hanging-indent: 12pt)
  show heading: set text(15pt)
  heading({{ doc.title }})
  block(below: 7pt, "Each line gives the part, its symbol, the key in bold, and the range that is accepted in the same unit.")
  {% for number, words in doc.legend %}
  par(strong({{ number }}) + "\u{2002}" + {{ words }})
  {% endfor %}
})
{% endif %}
{% for entry in doc.entries %}
{% if doc.by_version %}
pagebreak(weak: true)
{
  set text({{ 8 if entry.is_long else 10 }}pt)
  show heading: set text(15pt)
  heading({{ doc.title }} + ", " + {{ entry.id }})
  table(
    columns: (auto, 1fr, 13em, 11em, auto), align: (left, left, left, left, right), stroke: none,
    inset: (x: 4pt, y: {{ 1.5 if entry.is_long else 4 }}pt),
    table.header(..("Part", "Asked", "Key", "Accepted", "Points").map(bold)),
    {% for problem in entry.problems %}
    table.hline(stroke: 0.5pt),
    {% for line in problem.lines %}
    {{ line.label }}, {{ line.ask }},
    {% if line.symbol %}
    {{ line.symbol }} + " = " + bold({{ line.key }}), {{ line.accepted }},
    {% else %}
    table.cell(colspan: 2, bold({{ line.key }}){% if line.rubric.paragraphs %} + linebreak() + {{ line.rubric }}{% endif %}),
    {% endif %}
    {{ line.points }},
    {% endfor %}
    {% endfor %}
    table.hline(stroke: 0.5pt),
  )
}
{% else %}
entry({{ entry.short_id }}, {{ entry.id }}, {{ entry.name }},
{% for problem in entry.problems %}
  problem({{ problem.template }}, ({% for width in problem.widths %}{{ width }}em, {% endfor %}),
  {% for line in problem.lines %}
    {% if line.symbol %}
    ({{ line.label }}, {{ line.symbol | label }}, bold({{ line.key }}), {{ line.accepted }}),
    {% else %}
    ({{ line.label }}, bold({{ line.key }})),
    {% endif %}
  {% endfor %}
  ),
{% endfor %}
)
{% endif %}
{% endfor %}
}
