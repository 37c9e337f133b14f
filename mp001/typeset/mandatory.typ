// The mandatory text alone. Its numbers hang in the margin, and its chapters run on.
#import "layout.typ": *

#let sangria = 1.55cm
#let colgado(cuerpo) = h(-sangria) + box(width: sangria, cuerpo)
#let clausula(cuerpo) = colgado(strong(cuerpo))
#let entradilla(cuerpo) = block(sticky: true, width: 100%, cuerpo)
#let ecuacion(cuerpo) = block(width: 100%, breakable: false, above: .8em, below: 1.2em, {
  set text(size: 9.5pt)
  set par(spacing: .6em, leading: .55em, justify: false)
  show math.equation.where(block: true): set text(size: 10.5pt)
  cuerpo
})
#let donde(cuerpo) = {
  show terms: lista => block(above: .9em, grid(
    columns: (3.2em, 2.7em, 1fr), row-gutter: .55em,
    ..lista.children.enumerate().map(((fila, item)) => (
      if fila == 0 [donde] else [], item.term, item.description,
    )).flatten(),
  ))
  set text(hyphenate: false)
  cuerpo
}
#let rango(cuerpo) = block(width: 100%, above: .7em, text(size: 9.5pt, cuerpo))
#let tabla(cuerpo) = block(width: 100%, above: 1.1em, below: 1.2em, cuerpo)
#let notacion(cuerpo) = pad(left: -sangria, {
  set table(inset: (x: 4pt, y: 3pt))
  show table.cell: set text(size: 9pt)
  cuerpo
})

#let mandatory(titulo: "", subtitulo: "", version: "", aviso: "", cuerpo) = comun(
  titulo, [MP-001, propuesta no aprobada], seguido: true,
  margen: (left: 2.3cm + sangria, right: 2.3cm, top: 2.4cm, bottom: 2.1cm),
  {
    portada(titulo, subtitulo, version, aviso)
    set text(size: 10.5pt)
    page(margin: (left: 2.3cm), header: none, {
      set par(justify: false)
      set text(size: 9.5pt, hyphenate: false)
      show link: set text(fill: black)
      show outline.entry.where(level: 1): it => { v(.35em); strong(it) }
      text(size: 16pt, fill: azul, weight: "bold")[Contenido]
      columns(2, gutter: .8cm, {
        set par(leading: .55em)
        outline(title: none, depth: 2)
        block(width: 100%, above: 3em, inset: 9pt, stroke: .6pt + gris, breakable: false)[
          #text(fill: rojo, aviso)

          El signo † marca las disposiciones añadidas a la propuesta original, que no se han cotejado
          con su norma de origen. Rigen igual que las demás.
        ]
      })
    })
    set par(spacing: 1.1em, leading: .6em)
    show heading: it => pad(left: -sangria, {
      show regex("^[0-9.]+\u{2002}"): numero => box(width: sangria, numero)
      it
    })
    show heading: it => block(sticky: true, above: if it.level == 1 { 1.7em } else { 1.4em }, below: .8em, it)
    // A chapter does not start at the foot of a page.
    show heading.where(level: 1): it => { block(height: 6cm, above: 2em, below: 0pt, breakable: false); v(-6cm - 1.7em); it }
    show heading.where(level: 1): set text(size: 16pt)
    show figure.where(kind: image): set figure(placement: auto)
    show heading.where(level: 2): set text(size: 11.5pt)
    show figure.caption: set text(size: 9.5pt)
    cuerpo
  },
)
