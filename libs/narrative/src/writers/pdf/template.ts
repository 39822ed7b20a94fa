/**
 * The Typst source. It is the same for every document, which it reads as JSON from `sys.inputs`:
 * a string is shown as it stands and is never evaluated.
 */
export const TEMPLATE = String.raw`
#let doc = json(bytes(sys.inputs.doc))
#let (sheet, colors, calculationColumns, unusual, anchorScheme) = json(bytes(sys.inputs.settings))
#let color(name) = rgb("#" + colors.at(name))
#let memo = doc.form == "memo"
#let draft = doc.at("draft", default: none)
#let compact = doc.at("compact", default: false)
#let firstPage = doc.at("firstPage", default: none)
#let inRuns = firstPage != none
#let opening = firstPage in (none, 1)
#let spares = ("New Computer Modern Math", "DejaVu Sans Mono")
#let serif = ("Libertinus Serif", "Arimo") + spares
#let sans = text.with(font: ("Arimo", "Libertinus Serif") + spares)
#let hairline = 0.4pt + color("rule")
#let gap = if compact { 5.5pt } else if memo { 7pt } else { 9pt }

#set document(title: doc.title + ": " + doc.project, author: doc.at("author", default: ()), date: none)
// Without fallback, the fonts of the machine are never used.
#set text(font: if compact { ("Arimo",) + serif } else { serif }, fallback: false, size: if compact { 8pt } else if memo { 10pt } else { 11pt }, lang: "en", region: "us", fill: luma(20))
#show math.equation: set text(font: spares.slice(0, 1) + serif)
#set par(leading: 0.55em, spacing: gap)
#set block(spacing: gap + 2pt)
#set list(indent: 4pt, body-indent: 7pt, spacing: gap - 1pt)
#set enum(indent: 2pt, body-indent: 6pt, spacing: gap - 1pt)

// A character that no font has is measured like one that Unicode leaves unassigned.
// It stands between letters, because full-width punctuation is narrowed at the end of a line.
#context {
  let inked(character) = measure(text(top-edge: "bounds", bottom-edge: "bounds", cjk-latin-spacing: none, "x" + character + "x"))
  [#metadata(unusual.filter(character => inked(character) == inked("\u{10FFFD}"))) <found>]
}

#let margin(left, right) = sans(size: 7.5pt, fill: color("citation"), grid(
  columns: (1fr, auto), column-gutter: 14pt, left, right,
))
#let draftMark = sans(weight: "bold", fill: color("not-satisfied"), draft)
// Strokes, where letters would be copied and searched along with the text.
#let watermark = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='-2 -2 94 24'><path fill='none' stroke='#f2f2f2' stroke-width='3' stroke-linejoin='round' stroke-linecap='round' d='M0 0v20h4a10 10 0 0 0 0-20zM20 20V0h7a5.5 5.5 0 0 1 0 11h-7m7 0 6 9M38 20l8-20 8 20m-13.5-6h11M60 20V0h12M60 10h10M76 0h14m-7 0v20'/></svg>"
#set page(
  width: sheet.width * 1pt,
  height: sheet.height * 1pt,
  margin: (x: if compact { 40pt } else { (sheet.width - sheet.measure) / 2 * 1pt }, y: if memo { 52pt } else { 68pt }),
  header: context if here().page() > 1 or not opening {
    margin(doc.project, if draft == none { doc.title } else { draftMark })
  } else { margin(none, draftMark) },
  footer: context if memo or here().page() > 1 or not opening {
    margin(doc.footer, if inRuns [Page #(here().page() + firstPage - 1)] else {
      counter(page).display((page, total) => [Page #page of #total], both: true)
    })
  },
  background: if draft != none {
    pdf.artifact(rotate(-50deg, image(bytes(watermark), format: "svg", width: 470pt)))
  },
)

#show heading: it => {
  let (size, above) = if memo { ((10.5pt, 12pt), (9.5pt, 10pt), (9pt, 9pt)) } else {
    ((13pt, 22pt), (10.5pt, 17pt), (9.5pt, 13pt))
  }.at(it.level - 1)
  let ruled = it.level == 1 and not memo
  block(
    above: above, below: gap, width: 100%, sticky: true, breakable: false,
    inset: (bottom: if ruled { 5pt } else { 0pt }),
    stroke: (bottom: if ruled { 0.7pt + color("accent") }),
    sans(size: size, weight: "bold", fill: color("accent"), it.body),
  )
}

#let linked(anchor, body) = link(if inRuns { anchorScheme + anchor } else { label(anchor) }, body)

#let span(it) = {
  let style = it.at("style", default: none)
  if "link" in it { linked(it.link, it.text) }
  else if style == none { it.text }
  else if style == "strong" { strong(it.text) }
  else if style == "emphasis" { emph(it.text) }
  else if style == "citation" { text(fill: color(style), it.text) }
  else { text(weight: "bold", fill: color(style), it.text) }
}
#let inline(spans) = spans.map(span).join()

#let formula(terms) = terms.map(it => {
  if it.type == "thin" { h(0.18em) }
  else if it.type == "variable" { it.text.clusters().map(letter => math.italic(symbol(letter))).join() }
  else if it.type == "operator" { math.class(if it.text == "=" { "relation" } else { "binary" }, symbol(it.text)) }
  else if it.type == "sign" { math.class("normal", symbol(it.text)) }
  else if it.type == "scripts" {
    let primed = "sup" in it and it.sup.all(mark => mark.at("text", default: "") == "′")
    math.attach(
      formula(it.base),
      br: if "sub" in it { math.upright(text(it.sub)) },
      tr: if primed { math.primes(it.sup.len()) } else if "sup" in it { formula(it.sup) },
    )
  }
  else if it.type == "fraction" { math.display(math.frac(formula(it.over), formula(it.under))) }
  else if it.type == "root" { math.sqrt(formula(it.of)) }
  else if it.type == "fence" { math.lr(sym.paren.l + formula(it.of) + sym.paren.r) }
  else { math.class("normal", math.upright(text(it.text))) }
}).join()

#let equation(terms, indent, room) = {
  let set-out = math.equation(block: true, formula(terms))
  pad(left: indent, context {
    let excess = measure(set-out).width / (room - indent)
    if excess > 1 { scale(100% / excess, reflow: true, box(width: excess * (room - indent), set-out)) } else { set-out }
  })
}

#let caption(it) = if "caption" in it { sans(size: 8.5pt)[#strong(it.label + ".") #it.caption] }

#let ruled(columns, inset: 4pt, vertical: top, ..cells) = {
  let headed = columns.any(column => "title" in column)
  let numeric(x) = x < columns.len() and columns.at(x).at("numeric", default: false)
  sans(size: if compact { 7.5pt } else if memo { 8pt } else { 8.5pt }, table(
    columns: columns.map(column => column.width * 1fr),
    align: (x, y) => vertical + if numeric(x) { right } else { left },
    inset: (x, y) => (left: 4pt, right: if numeric(x) and not numeric(x + 1) { 10pt } else { 4pt }, y: inset),
    stroke: (x, y) => (bottom: hairline, top: if y == 0 { hairline }),
    fill: (x, y) => if headed and y == 0 { color("shade") },
    ..if headed { (table.header(..columns.map(column => table.cell(
      align: bottom, stroke: (bottom: 0.6pt + color("accent")), strong(column.title),
    ))),) },
    ..cells,
  ))
}

#let tabulated(it) = {
  let named = it.columns.all(column => "title" not in column)
  let cell((x, spans)) = table.cell(
    breakable: spans.map(span => span.text.len()).sum(default: 0) > 700,
    if named and x == 0 { strong(inline(spans)) } else { inline(spans) },
  )
  block(above: gap + 3pt, below: gap + 4pt, breakable: (it.rows.len() > 4 and not named) or it.long, {
    if "caption" in it { block(sticky: true, below: 5pt, caption(it)) }
    ruled(it.columns, inset: if compact { 2.5pt } else { 4pt }, ..it.rows.map(row => row.enumerate().map(cell)).flatten())
  })
}

#let calculation(it) = {
  show math.equation: set text(size: if memo { 8.6pt } else { 9.2pt })
  show math.equation: set align(left)
  show math.equation: set block(spacing: 0pt)
  let room = calculationColumns.at(1).width * sheet.measure * 1pt - 8pt
  let small = text.with(size: if memo { 7.2pt } else { 7.8pt })
  let row(step) = (
    small(step.label),
    stack(spacing: 4.5pt, ..step.lines.enumerate().map(((n, line)) => equation(line, calc.min(n, 1) * 12pt, room))),
    small(fill: color("citation"), step.citation),
  ).map(table.cell.with(breakable: step.lines.len() > 16))
  ruled(calculationColumns, inset: if memo { 2.5pt } else { 3.8pt }, vertical: horizon, ..it.groups.map(group => (
    table.header(level: 2, table.cell(colspan: 3, inset: (top: if memo { 5pt } else { 7pt }), text(fill: color("accent"), strong(group.title)))),
    group.steps.map(row),
  )).flatten())
}

#let drawn(it) = block(breakable: false, above: gap + 3pt, below: gap + 4pt, width: 100%, {
  let size = it.drawing.width * if memo { 0.8pt } else { 1pt }
  align(center, image(bytes(it.drawing.svg), format: "svg", width: size, alt: it.drawing.description))
  block(above: 4pt, caption(it))
})

#let seal(it) = block(breakable: false, above: 14pt, sans(size: 8.5pt, {
  let side = if memo { 144pt } else { 172pt }
  let blank(value) = block(width: 100%, inset: (bottom: 3pt), stroke: (bottom: 0.5pt), value + " ")
  grid(
    columns: (1fr, side), column-gutter: 30pt, align: bottom,
    grid(
      columns: (auto, 1fr), column-gutter: 10pt, row-gutter: side / 9, align: bottom,
      ..it.lines.map(((name, value)) => (pad(bottom: 3pt, name), blank(value))).flatten(),
    ),
    rect(width: side, height: side, stroke: 0.5pt, align(center + bottom, text(size: 7.5pt, fill: color("citation"), it.note))),
  )
}))

#let placed(anchor) = context {
  let (page, y) = locate(label(anchor)).position()
  [#metadata((anchor: anchor, page: page, top: y.pt())) <found>]
}

#let part(it) = {
  if it.type == "heading" {
    if it.at("appendix", default: false) { pagebreak(weak: true) }
    [#heading(level: it.level, outlined: it.level < 3, it.text)#if "anchor" in it { label(it.anchor) }]
    return
  }
  let body = if it.type == "paragraph" { block(sticky: it.leads, spacing: gap, par(inline(it.text))) }
  else if it.type == "list" { (if it.ordered { enum.with(start: it.at("start", default: 1)) } else { list })(tight: false, ..it.items.map(inline)) }
  else if it.type == "table" { tabulated(it) }
  else if it.type == "figure" { drawn(it) }
  else if it.type == "calculation" { calculation(it) }
  else { seal(it) }
  [#body#if "anchor" in it { label(it.anchor) }]
}

#let particulars(size, across, spacing) = sans(size: size, grid(
  columns: (auto, 1fr) * across, column-gutter: size * 1.5, row-gutter: spacing,
  ..doc.particulars.map(((name, value)) => (text(fill: color("citation"), name), value)).flatten(),
))
#let titles(size) = sans({
  block(text(size: size * 0.55, weight: "bold", fill: color("citation"), doc.title))
  block(above: size * 0.55, text(size: size, weight: "bold", fill: color("accent"), doc.project))
  block(above: size * 0.6, text(size: calc.max(size * 0.42, 9pt), doc.subtitle))
})

#let entry(it) = block(above: if it.level == 1 { 10pt } else { 6pt }, below: 0pt, inset: (left: (it.level - 1) * 12pt), linked(it.anchor, sans(
  size: 9pt, weight: if it.level == 1 { "bold" } else { "regular" }, grid(
    columns: (1fr, 24pt), align: (left, right + bottom),
    [#it.text #box(width: 1fr, text(weight: "regular", fill: color("citation"), repeat(gap: 2pt)[.]))],
    if inRuns { str(it.page) } else { context str(locate(label(it.anchor)).page()) },
  ),
)))

#if memo and opening {
  titles(if compact { 13pt } else { 17pt })
  block(width: 100%, inset: (y: 7pt), stroke: (y: 0.7pt + color("accent")), particulars(8pt, 2, 5pt))
} else if "contents" in doc {
  v(1fr)
  titles(28pt)
  block(above: 26pt, width: 100%, inset: (top: 22pt), stroke: (top: 1.5pt + color("accent")), particulars(10.5pt, 1, 11pt))
  v(2fr)
  pagebreak()
  heading(outlined: false)[Contents]
  doc.contents.map(entry).join()
  pagebreak(weak: true)
}
#doc.blocks.map(part).join()
#if inRuns { doc.blocks.filter(it => "anchor" in it).map(it => placed(it.anchor)).join() }
`;
