"""Where a provision comes from."""

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Obra:
    """An entry of the bibliography."""

    clave: str
    cita: str
    referencia: str
    indirecta: bool = False
    """Known only through another work that quotes it."""

    def ec(self, *numeros: str) -> "Citation":
        word = "ecs." if len(numeros) > 1 else "ec."
        return Citation(self, f"{word} {listed([f'({n})' for n in numeros])}", equations=numeros)

    def tabla(self, *numeros: str) -> "Citation":
        word = "tablas" if len(numeros) > 1 else "tabla"
        return Citation(self, f"{word} {listed(list(numeros))}", tables=numeros)

    def seccion(self, numero: str) -> "Citation":
        return Citation(self, f"§{numero}")

    def ejemplo(self, numero: int) -> "Citation":
        return Citation(self, f"ejemplo {numero}")

    def en(self, lugar: str) -> "Citation":
        return Citation(self, lugar)


@dataclass(frozen=True)
class Citation:
    work: Obra
    place: str
    equations: tuple[str, ...] = ()
    tables: tuple[str, ...] = ()
    origin: Obra | None = None
    extended: bool = False

    def segun(self, origen: Obra) -> "Citation":
        """The work takes the provision from another."""
        return replace(self, origin=origen)

    def ampliada(self) -> "Citation":
        """The provision goes beyond what the work says; the text marks it with †."""
        return replace(self, extended=True)

    def __str__(self) -> str:
        origin = f", que cita a {self.origin.cita}" if self.origin else ""
        return f"{self.work.cita}, {self.place}{origin}{' †' if self.extended else ''}"


def listed(items: list[str]) -> str:
    return " y ".join(filter(None, [", ".join(items[:-1]), items[-1]]))
