"""Small houses to vary, and short ways to read their results."""

from dataclasses import replace

from benchmarks.house_plans import Cover, Sketch, Storey, Wall

DOOR, WINDOW = (1.0, 1.0, 2.1, 0.0), (1.0, 1.2, 1.2, 0.9)
BOX = (
    Wall("S", (0, 0), (4, 0)),
    Wall("N", (0, 3), (4, 3)),
    Wall("O", (0, 0), (0, 3)),
    Wall("E", (4, 0), (4, 3)),
)
SLAB = Cover("losa", ((0, 0), (4, 3)), 3.0, 2.0, 1.0)
ZINC = Cover("liviana", ((0, 0), (4, 3)), 0.3, 0.1, 0.1)


def storey(*covers, add=(), without="", height=2.5, **changes):
    """The box under those covers. `S={…}` changes that wall."""
    walls = [replace(w, **changes.get(w.name, {})) for w in BOX if w.name not in without]
    return Storey(height, (*walls, *add), covers)


def house(*storeys, **project):
    return Sketch(storeys, project)


def piers(result, level="1"):
    return {m.pier.name: m for m in result.findings.members if m.storey.name == level}


def dead(member):
    """In kN."""
    return member.base_reaction.dead.valor("kN")


def shear(member):
    return member.base_reaction.shear.valor("kN")


def outcomes(result, check):
    """Each pier's states in that check."""
    found = {}
    for row in result.muros:
        if check in row["revisiones"]:
            found.setdefault(row["muro"], set()).add(row["revisiones"][check]["estado"])
    return found
