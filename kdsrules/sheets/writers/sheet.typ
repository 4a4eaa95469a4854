#let ink = rgb("#1c2733")
#let soft = rgb("#5a6572")
#let rule = rgb("#c5ccd4")
#let wash = rgb("#f1f4f7")
#let blue = rgb("#17457a")
#let tones = (good: rgb("#14662b"), bad: rgb("#b3261e"), open: rgb("#8a5a00"))
#let ruled = (_, _) => (bottom: 0.15mm + rule)
// The Korean font has no bold face.
#let heavy(body, fill: ink) = text(fill: fill, stroke: 0.03em + fill, body)

#let pages(title, lang, disclaimer, body) = {
  set document(title: title)
  set text(font: ("Noto Sans KR", "New Computer Modern Math"), size: 8.5pt, lang: lang, fill: ink)
  set par(leading: 0.5em, spacing: 0.5em)
  set page(paper: "a4", margin: (x: 15mm, top: 13mm, bottom: 17mm), footer: context {
    set text(size: 7pt, fill: soft)
    let sheets = query(heading.where(level: 1)).filter(it => it.location().page() <= here().page())
    grid(columns: (1fr, auto), gutter: 4mm, [#sheets.last().body \ #disclaimer], counter(page).display("1 / 1", both: true))
  })
  show math.equation: set text(font: ("New Computer Modern Math", "Noto Sans KR"), size: 1.05em)
  show heading.where(level: 1): none
  show heading.where(level: 2): it => block(width: 100%, above: 5mm, below: 2mm, sticky: true, inset: (bottom: 1.2mm),
    stroke: (bottom: 0.4mm + blue), text(size: 11pt, heavy(it.body, fill: blue)))
  show heading.where(level: 3): it => block(above: 3.5mm, below: 1.8mm, sticky: true, text(size: 9.5pt, heavy(it.body)))
  show heading.where(level: 4): it => block(width: 100%, above: 2mm, below: 1.4mm, sticky: true, fill: wash,
    inset: (x: 1.5mm, y: 1mm), text(size: 8pt, it.body))
  body
}

#let eq(body) = box(text(top-edge: "bounds", bottom-edge: "bounds", $display(#body)$))
#let status(body, tone) = heavy(body, fill: tones.at(tone))
#let page-of(target) = context link(target, str(counter(page).at(target).first()))

#let head(title, subject, rows, signatures, target) = {
  pagebreak(weak: true)
  [#heading(subject)#target]
  block(below: 3.5mm, text(size: 16pt, heavy(title)))
  set text(size: 8.5pt)
  grid(columns: (1fr, auto), gutter: 3mm,
    table(columns: (20mm, 1fr), stroke: 0.2mm + rule, inset: 1.4mm, fill: (x, _) => if x == 0 { wash }, ..rows.flatten()),
    table(columns: signatures.map(_ => 24mm), rows: (auto, 15.5mm), stroke: 0.2mm + ink, inset: 1.4mm, align: center,
      fill: (_, y) => if y == 0 { wash }, ..signatures.map(it => it.first()), ..signatures.map(it => it.last())))
}

#let verdict(body, tone) = block(width: 100%, above: 3mm, inset: (x: 3mm, y: 2.3mm), stroke: 0.4mm + tones.at(tone),
  text(size: 10.5pt, status(body, tone)))

#let grid-of(widths, numeric, header, cells) = {
  set text(size: 8.3pt)
  show table.cell.where(x: 1): set text(size: 7.5pt)
  table(columns: widths, inset: (x: 1.2mm, y: 1.1mm), stroke: ruled, fill: (_, y) => if y == 0 { wash },
    align: (x, _) => horizon + if x in numeric { right } else { left }, table.header(..header), ..cells)
}

#let entries(..halves) = {
  set text(size: 7.4pt)
  let row((label, symbol, value, source, origin)) = (label, ..if symbol != none { (symbol,) },
    table.cell(colspan: if symbol == none { 2 } else { 1 }, align: right + horizon, fill: if origin == "given" { rgb("#fff9e0") }, value),
    text(size: 6pt, fill: if origin == "default" { tones.open } else { soft }, source))
  grid(columns: (1fr, 1fr), gutter: 4mm, ..halves.pos().map(half => table(columns: (41%, 13%, 23%, 23%),
    inset: (x: 0.8mm, y: 0.8mm), stroke: ruled,
    align: (x, _) => horizon + if x > 1 { right } else { left }, ..half.map(row).flatten())))
}

#let step(label, decision, rows, conclusion, citation) = block(breakable: false, spacing: 1.6mm, {
  let small = text.with(size: 6.8pt, fill: soft)
  let body = rows.enumerate().map(((index, row)) => if index > 0 { h(6mm) } + row)
  if conclusion != none {
    body.push(if body != () { body.pop() + h(2mm) } + text(size: 8.5pt, [→ #conclusion]))
  }
  if decision != none { body.insert(0, text(size: 8.3pt, fill: blue, decision)) }
  grid(columns: (32mm, 1fr, 21mm), gutter: 2mm, align: horizon, pad(left: 1.5mm, small(label)),
    stack(spacing: 1.5mm, ..body), align(right, small(citation.replace(", ", "\n"))))
})

#let figures(..drawings) = align(center, grid(columns: calc.min(3, drawings.pos().len()), gutter: 3mm,
  ..drawings.pos().map(((svg, caption)) => [#image(bytes(svg), format: "svg") #text(size: 7.5pt, fill: soft, caption)])))

#let bullets(..items) = text(size: 7.8pt, list(spacing: 1.6mm, ..items))
#let provenance(body) = block(width: 100%, above: 4mm, inset: (top: 1.5mm), stroke: (top: 0.2mm + rule),
  text(size: 6.8pt, fill: soft, body))
