// The page templates are in Typst's code mode. What Jinja prints in them is a Typst value, never markup.
// Typst reuses the layout of whatever is alike from one student to the next, unless a style above it differs.
// So the title is set in a scope of its own, and what is personal in the margins is looked up by `personal`.
{ set document(title: {{ doc.title }}, date: none); [] }
let personal(key) = query(<personal>).map(each => each.value.at(key)).join()
set page(width: {{ doc.paper.width }}pt, height: {{ doc.paper.height }}pt)
set text(font: ({{ text_font }}, {{ math_font }}), lang: "en", top-edge: 0.75em, bottom-edge: -0.25em)
set par(leading: 0.35em, spacing: 0.85em)
show math.equation: set text(font: ({{ math_font }}, {{ text_font }}))

let grey = luma(20%)
let name(words, borrowed) = {
  set text(font: ("Noto Serif", "Times New Roman", "DejaVu Serif")) if borrowed
  // A long address or id has no space at which to break.
  show regex("[!-~]{40,}"): it => it.text.clusters().map(box).join()
  words
}
// The labels are in the drawing's own points. A screen reader gets what they say from the alt text.
let lettering(size, italic, words) = text(
  size, style: if italic { "italic" } else { "normal" }, top-edge: "baseline", words,
)
let drawing(svg, alt, labels, own-width, width, height) = block(width: width, height: height, breakable: false, {
  let point = width / own-width
  image(bytes(svg), format: "svg", alt: alt, width: width, height: height)
  pdf.artifact(for (x, y, size, ..rest) in labels {
    place(top + left, dx: x * point, dy: y * point, lettering(size * point, ..rest))
  } + [])
})
// Boxes, since a grid measures each cell before it sets it.
let margin-line(start, end, columns: (1fr, auto)) = text(9pt, {
  box(width: columns.first(), start)
  h(14pt)
  box(width: columns.last(), align(right, end))
})
let page-number = context [Page #counter(page).display("1") of #counter(page).final().first()]
