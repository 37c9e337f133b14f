// The printed layout. It imports no package and uses only the fonts inside the typst wheel.
#let azul = rgb("#17406b")
#let rojo = rgb("#a3200f")
#let gris = luma(85)

#let alineacion = state("alineacion", center)
#let escala-minima = state("escala-minima", 0.8)

// Typst lets a wide formula run off the page silently: shrink it a little, and then fail.
#let formula(numero, lugar, cuerpo) = block(width: 100%, breakable: false, above: .8em, below: .8em, layout(area => {
  let margen = if numero == "" { 0pt } else { measure(numero).width + 8pt }
  let ancho = measure(cuerpo).width
  let escala = calc.min(1, (area.width - margen) / ancho)
  assert(escala >= escala-minima.get(), message: "fórmula demasiado ancha en " + lugar)
  show math.equation.where(block: true): set align(alineacion.get())
  grid(
    columns: (if ancho + 2 * margen < area.width { margen } else { 0pt }, 1fr, margen),
    align: (left, horizon, right + horizon),
    [], text(size: escala * 1em, cuerpo), numero,
  )
}))

#let ancla(cuerpo) = block(sticky: true, height: 0pt, below: 0pt, cuerpo)
#let ancla-previa(cuerpo) = block(sticky: true, height: 0pt, above: 0pt, below: 0pt, place(dy: -3em, cuerpo))
#let entradilla(cuerpo) = block(sticky: true, width: 100%, above: 1em, cuerpo)
#let rotulo(cuerpo) = block(sticky: true, width: 100%, below: .7em, cuerpo)
#let fuente(cuerpo) = block(width: 100%, above: .7em, {
  set text(size: 8.5pt, fill: gris)
  set par(justify: false, leading: .5em)
  cuerpo
})
#let donde(cuerpo) = {
  show terms: lista => block(above: .6em, below: .7em, inset: (left: 1em), grid(
    columns: (3em, 1fr), column-gutter: .6em, row-gutter: .6em,
    ..lista.children.map(item => (item.term, item.description)).flatten(),
  ))
  set par(justify: false)
  cuerpo
}
#let ecuacion(cuerpo) = block(width: 100%, breakable: false, above: .9em, below: 1.3em, {
  set text(size: 9.5pt)
  set par(spacing: .7em, justify: false)
  show math.equation.where(block: true): set text(size: 1.15em)
  cuerpo
})
#let relacion(cuerpo) = block(width: 100%, above: 0pt, below: 1.2em, inset: (top: -.35em), {
  set text(size: 9.5pt)
  set par(spacing: .6em)
  cuerpo
})
#let rango(cuerpo) = block(cuerpo)
#let salto(cuerpo) = pagebreak(weak: true)
#let tabla(cuerpo) = block(width: 100%, above: 1.2em, below: 1.4em, {
  show figure.where(kind: table): it => block(sticky: true, below: .6em, it)
  set align(center)
  cuerpo
})
#let paso(cuerpo) = block(
  width: 100%, breakable: false, above: .9em, below: .9em,
  inset: (left: 9pt, y: 2pt), stroke: (left: .8pt + luma(190)),
  {
    alineacion.update(left)
    set text(size: 9.5pt)
    set par(justify: false)
    show math.equation.where(block: true): set text(size: 1.08em)
    cuerpo
    alineacion.update(center)
  },
)
#let entrada(cuerpo) = block(width: 100%, breakable: false, above: 1.3em, below: 1.3em, {
  set text(size: 10pt)
  set par(spacing: .7em)
  show figure: set block(above: .7em, below: .7em)
  cuerpo
})
#let sumario(cuerpo) = block(
  width: 100%, breakable: false, above: 7pt, below: 0pt, inset: (top: 7pt), stroke: (top: .3pt + luma(190)),
  { set text(size: 9.5pt); set par(justify: false, leading: .45em, spacing: .55em); cuerpo },
)
#let opcion(cuerpo) = block(width: 100%, inset: (left: 1em), cuerpo)
#let efecto(cuerpo) = block(
  width: 100%, above: .5em, inset: (x: 6pt, y: 4pt), fill: azul.lighten(94%),
  { set text(size: 9pt); set par(justify: false, leading: .5em); cuerpo },
)
#let recuadro(color, cuerpo) = block(
  width: 100%, inset: 9pt, above: 1.2em, below: 1.2em,
  fill: color.lighten(95%), stroke: (left: 2pt + color),
  { set text(size: 10pt); cuerpo },
)
#let comentario = recuadro.with(azul)
#let advertencia = recuadro.with(rojo)
#let cumple(cuerpo) = text(fill: rgb("#1b6b33"), weight: "bold", cuerpo)
#let falla(cuerpo) = text(fill: rojo, weight: "bold", cuerpo)
#let pendiente(cuerpo) = text(fill: rgb("#7a5400"), weight: "bold", cuerpo)

// With `seguido`, a chapter starts where the last one ended.
#let comun(titulo, cabecera, margen: (x: 2.6cm, top: 2.4cm, bottom: 2.1cm), seguido: false, cuerpo) = {
  set document(title: titulo)
  set text(lang: "es", font: "Libertinus Serif", size: 11pt, hyphenate: true)
  set smartquote(enabled: false)
  set par(justify: true, spacing: 1em)
  set page(paper: "us-letter", margin: margen, numbering: "1", header: context {
    let capitulos = query(heading.where(level: 1))
    let previos = capitulos.filter(c => c.location().page() <= here().page())
    let abre = if seguido { capitulos.slice(0, calc.min(1, capitulos.len())) } else { capitulos }
    if previos.len() > 0 and not abre.any(c => c.location().page() == here().page()) {
      set text(size: 9pt, fill: gris)
      block(width: 100%, inset: (bottom: 4pt), stroke: (bottom: .4pt + gris), grid(
        columns: (auto, 1fr), column-gutter: 2em, align: (left + bottom, right + bottom),
        cabecera, previos.last().body,
      ))
    }
  })
  show link: set text(fill: azul)
  show heading: set text(fill: azul, hyphenate: false)
  show heading: set par(justify: false)
  show heading: set block(above: 1.5em, below: .8em)
  show heading.where(level: 1): set text(size: 20pt)
  show heading.where(level: 1): it => { if not seguido { pagebreak(weak: true) }; it }
  show math.equation: set text(hyphenate: false, weight: 450)  // never bold symbols
  show math.equation.where(block: false): box
  show regex("\\bkgf/c?m[²³]?"): box
  set math.cases(gap: .7em)
  show math.cases: it => { show math.frac: math.display; math.display(it) }
  show raw.where(block: false): set text(size: 1.05em)
  show raw.where(block: true): it => block(width: 100%, fill: luma(245), inset: 7pt, breakable: it.lines.len() > 14, {
    set par(justify: false)
    set text(size: 7.8pt)
    it
  })
  set list(indent: 1em)
  set enum(indent: 1em)
  show terms: lista => for item in lista.children {
    block(sticky: true, below: .55em, text(weight: "bold", item.term))
    block(above: .55em, inset: (left: 1.5em), item.description)
  }
  set figure(numbering: none)
  show figure: set block(above: 1.3em, below: 1.3em)
  show figure.caption: set text(size: 10pt)
  show figure.where(kind: table): it => layout(area => block(
    width: 100%,
    breakable: measure(it.body, width: area.width).height > 9cm,
    {
      if it.caption != none { block(sticky: true, below: .7em, width: 100%, it.caption) }
      block(above: 0pt, it.body)
    },
  ))
  show figure.where(kind: table): set block(breakable: true)
  set table(
    inset: (x: 6pt, y: 4pt),
    stroke: (x: none, y: .3pt + luma(190)),
    fill: (_, fila) => if fila == 0 { azul.lighten(88%) },
  )
  set table.hline(stroke: .5pt + azul)
  set table.cell(breakable: false)
  show table: set par(justify: false)
  show table: set text(size: 9.5pt, hyphenate: false)
  show table.cell.where(y: 0): set text(weight: "bold")
  cuerpo
}

#let portada(titulo, subtitulo, version, aviso) = page(numbering: none, header: none, margin: 2.6cm, align(center + horizon, {
  set par(justify: false)
  set text(hyphenate: false)
  line(length: 100%, stroke: 2pt + azul)
  v(1em)
  par(leading: 16pt, text(size: 28pt, fill: azul, weight: "bold", titulo))
  v(1em)
  line(length: 100%, stroke: 2pt + azul)
  v(2em)
  text(size: 15pt)[#subtitulo \ Versión #version]
  v(5em)
  block(width: 85%, inset: 14pt, stroke: 1pt + rojo, text(size: 12pt, aviso))
}))

#let indices() = {
  set par(justify: false)
  set text(hyphenate: false)
  {
    show outline.entry.where(level: 1): it => { v(.4em); strong(it) }
    outline(title: "Contenido", depth: 2, indent: 1.2em)
  }
  set text(size: 9.5pt)
  show link: set text(fill: black)
  outline(title: "Lista de tablas", target: figure.where(kind: table))
  outline(title: "Lista de figuras", target: figure.where(kind: image))
}

#let whole(titulo: "", subtitulo: "", version: "", aviso: "", cuerpo) = comun(titulo, [MP-001, propuesta], {
  portada(titulo, subtitulo, version, aviso)
  cuerpo
})

#let decisions(titulo: "", subtitulo: "", version: "", aviso: "", cuerpo) = comun("Decisiones del comité. " + titulo, [MP-001, propuesta no aprobada], margen: 2cm, seguido: true, {
  set text(size: 10pt)
  show heading.where(level: 1): it => {
    block(below: .6em, text(size: 17pt, it.body))
    block(above: 0pt, below: .9em, text(size: 8.5pt, weight: "regular", fill: black, par(justify: true)[
      #subtitulo, versión #version. #text(fill: rojo, aviso)
    ]))
  }
  cuerpo
})

// A report must come out whatever its numbers, so its formulas may shrink further.
#let informe(titulo: "", subtitulo: "", cuerpo) = comun(titulo, [#titulo. MP-001, propuesta no aprobada], {
  escala-minima.update(0)
  set page(numbering: "1 / 1")
  page(align(center, {
    v(3cm)
    text(size: 28pt, fill: azul, weight: "bold", titulo)
    v(.5em)
    line(length: 100%, stroke: 2pt + azul)
    text(size: 13pt, subtitulo)
    v(1.5cm)
    show heading: it => block(below: 1em, text(size: 14pt, it.body))
    outline(title: none, depth: 1)
  }))
  cuerpo
})
