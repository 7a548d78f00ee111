#{
{% include "common.typ" %}

set page(
  margin: (x: 12mm, top: 18mm, bottom: 16mm),
  header: margin-line({{ doc.head }}, "Answer key: not for students"),
  footer: context {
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

let problem(template, ..cells) = {
  if template != "" { block(below: 2pt, emph(template)) }
  table(columns: (auto, auto, auto, 1fr), stroke: none, inset: (left: 0pt, right: 5pt, y: 1.2pt), ..cells)
}
let entry(short-id, id, name, ..problems) = block(
  width: 100%, above: 4pt, below: 0pt, inset: (top: 4pt), stroke: (top: 0.5pt),
  breakable: problems.pos().len() > 15,
  {
    metadata(short-id)
    block(below: 3pt, sticky: true, text(9.5pt, strong(id) + "\u{2002}" + name))
    grid(columns: (1fr,) * calc.min(3, calc.max(2, problems.pos().len())), gutter: 4pt, ..problems)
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
entry({{ entry.short_id }}, {{ entry.id }}, {{ entry.name }},
{% for problem in entry.problems %}
  problem({{ problem.template }},
  {% for line in problem.lines %}
    {{ line.label }}, {{ line.symbol }}, strong({{ line.key }}), {{ line.accepted }},
  {% endfor %}
  ),
{% endfor %}
)
{% endfor %}
}
