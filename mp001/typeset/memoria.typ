// A calculation report: dense, with the project and its verdict at the head of every page.
#import "layout.typ": azul, rojo, gris, cumple, falla, pendiente, entradilla, rotulo, fuente, salto

#let ancla-previa(cuerpo) = none
#let entrada(cuerpo) = block(width: 100%, breakable: false, cuerpo)
#let advertencia(cuerpo) = block(
  width: 100%, inset: 8pt, breakable: false, fill: rojo.lighten(95%), stroke: (left: 2pt + rojo), cuerpo,
)
#let indice() = block(below: 1.8em, outline(title: none, depth: 1))

#let columna = 6.2cm
#let ancho = 17.8cm - columna - 8pt
// A report must come out whatever its numbers, so a wide formula shrinks.
#let paso(ultimo, nombre, formula) = block(breakable: false, sticky: ultimo, above: 4.5pt, below: 5.5pt, grid(
  columns: (columna, ancho), column-gutter: 8pt, align: (right + horizon, left + horizon),
  par(leading: .3em, text(size: 7.2pt, fill: gris, nombre)),
  context text(size: 8.2pt * calc.min(1, ancho / measure(text(size: 8.2pt, formula)).width), formula),
))

// The outcome of a check, under its steps.
#let cierre(cuerpo) = block(
  width: 100%, above: 4pt, below: 4pt, inset: (bottom: 3.5pt), breakable: false,
  stroke: (bottom: .4pt + gris), align(right, text(size: 8.5pt, cuerpo)),
)

#let memoria(titulo: "", subtitulo: "", project: "", verdict: "", style: "", cuerpo) = {
  let marca = (cumple: cumple, pendiente: pendiente, falla: falla).at(style)
  set document(title: titulo + ". " + project)
  set text(lang: "es", font: "Libertinus Serif", size: 10pt, hyphenate: false)
  set smartquote(enabled: false)
  set par(spacing: .85em, leading: .52em)
  set page(
    paper: "us-letter", margin: (left: 2.2cm, right: 1.59cm, top: 1.9cm, bottom: 1.6cm),
    header: block(width: 100%, inset: (bottom: 4pt), stroke: (bottom: .4pt + gris), {
      set text(size: 8.5pt)
      grid(columns: (1fr, auto), column-gutter: 1em, align: bottom, project, marca(verdict))
    }),
    footer: text(size: 8.5pt, fill: gris)[
      #titulo. MP-001, propuesta no aprobada. #h(1fr) #context counter(page).display("1 / 1", both: true)
    ],
  )
  show heading: set text(fill: azul)
  show heading.where(level: 1): set text(size: 14pt)
  show heading.where(level: 2): set text(size: 11.5pt)
  show heading: set block(above: 1.3em, below: .65em)
  show heading.where(level: 3): set block(above: 1em, below: .5em)
  show math.equation: set text(weight: 450)
  show math.equation.where(block: true): set align(left)
  show math.equation.where(block: false): box
  set list(indent: .5em, spacing: .55em)
  show list: set text(size: 9pt)
  set figure(numbering: none)
  show figure: set block(above: .9em, below: 1.1em)
  show figure.where(kind: table): set block(breakable: true)
  show figure.caption: set text(size: 8.5pt)
  set table(
    inset: (x: 4pt, y: 2.8pt),
    stroke: (x: none, y: .3pt + luma(190)),
    fill: (_, fila) => if fila == 0 { azul.lighten(88%) },
  )
  set table.hline(stroke: .5pt + azul)
  set table.cell(breakable: false)
  show table: set text(size: 8.5pt)
  show table: set par(leading: .4em)
  show table.cell.where(y: 0): set text(weight: "bold")
  text(size: 26pt, fill: azul, weight: "bold", titulo)
  block(above: .9em, below: 1.4em, width: 100%, inset: (top: 7pt), stroke: (top: 2pt + azul), text(size: 11pt, subtitulo))
  cuerpo
}
