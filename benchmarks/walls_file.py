"""A seeded file of walls, half confined and half reinforced, with no two rows alike."""

import csv
import random
from pathlib import Path

import openpyxl

from mp001.support.text_files import ROOT

_VARIED = ("largo", "alto", "fm", "Pu", "Vu", "Mu", "As_vertical", "As_horizontal", "As_columna")


def write(path: Path, count: int) -> None:
    """The monograph's walls with their sizes, steel and loads scattered."""
    source = ROOT / "tests" / "cases" / "muros_monografia.csv"
    headings, confined, *reinforced = csv.reader(source.read_text("utf-8").splitlines())
    varied = [i for i, heading in enumerate(headings) if heading.split()[0] in _VARIED]
    displacement = headings.index("desplazamiento [mm]")
    for row in reinforced:  # a squat wall may come out tall enough to need it
        row[displacement] = row[displacement] or "8"
    generator = random.Random(1)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow([*headings, "combinacion"])
        for index in range(count):
            row = list(confined if index % 2 else generator.choice(reinforced))
            for i in (i for i in varied if row[i]):
                row[i] = f"{float(row[i]) * generator.uniform(0.8, 1.2):.2f}"
            writer.writerow([f"M{index}", *row[1:], f"C{index % 8 + 1}"])


def as_workbook(source: Path, path: Path) -> None:
    """The same rows, with numbers as numbers."""
    sheet = (book := openpyxl.Workbook(write_only=True)).create_sheet("Muros")
    for row in csv.reader(source.read_text("utf-8").splitlines()):
        sheet.append([float(cell) if cell[:1].isdigit() else cell or None for cell in row])
    book.save(path)
