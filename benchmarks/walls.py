"""`mp001 revisar` on 100,000 rows, against merely parsing them; and on xlsx against CSV."""

import resource
import sys
import tempfile
from pathlib import Path

from benchmarks import walls_file
from benchmarks.timing import process_times, report

_REPEATS = 15
"""With fewer, the short command often finds a quiet moment and the long one does not."""
# As bare as it can be: it knows which columns are numbers, and raises no exception.
_BARE = """
import csv, sys
def main():
    with open(sys.argv[1], newline="", encoding="utf-8") as file:
        rows = csv.reader(file)
        numeric = [i for i, n in enumerate(next(rows)) if "[" in n or n in ("k", "friccion")]
        for row in rows:
            [float(row[i]) for i in numeric if row[i]]
main()
"""


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        names = ("a.csv", "b.csv", "c.csv", "c.xlsx", "d.csv")
        large, small, text, book, output = (str(Path(folder, name)) for name in names)
        walls_file.write(Path(large), 100_000)
        walls_file.write(Path(small), 10_000)
        walls_file.write(Path(text), 20_000)
        walls_file.as_workbook(Path(text), Path(book))
        check = ["-m", "mp001", "revisar", "-o", output]
        commands = ["-c", _BARE, large], [*check, large], [*check, small]
        bare, many, few = process_times(*commands, repeats=_REPEATS)
        as_text, as_book = process_times([*check, text], [*check, book], repeats=_REPEATS)
    memory = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1e6
    met = [
        report("100,000 rows over a bare pass", many / bare, 3, f"{many:.2f} s and {bare:.2f} s"),
        report("100,000 rows over 10,000", many / few, 11, f"{many:.2f} s and {few:.2f} s"),
        report(
            "20,000 rows, xlsx over CSV",
            as_book / as_text,
            2,
            f"{as_book:.2f} s and {as_text:.2f} s",
        ),
        report("peak memory, GB", memory, 1, "100,000 rows"),
    ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
