"""A house's report, as a plan checker reads it; and its drawings."""

import re

import pytest
from ezdxf import recover, units
from pypdf import PdfReader

import mp001
from benchmarks.report import MOST_PAGES
from equations import confinamiento, materiales
from mp001.checks.check import Verdict
from mp001.document import register
from mp001.drafting.dxf import literal
from mp001.reports.subject import STAMPS
from mp001.support.text_files import ROOT
from tests.building.samples import DOOR, SLAB, ZINC, Wall, house, storey
from tests.reading.test_wall_files import write
from tests.reports.test_reports import text_of
from tests.reports.test_verdicts import SOUND

ODD = r"<b>#x $y *z* %%c ^J \U+0041"
WEAK = {"more": {"As_columna": "1#3"}}
REINFORCED = {
    "sistema": "reforzada", "ductilidad": "convencional", "relleno": "total", "As_vertical": "#3",
    "s_vertical": "40 cm", "As_horizontal": "1#3", "s_horizontal": "40 cm", "As_extremo": "1#4",
}  # fmt: skip
ROOMY = {"coeficiente": 0.1, "aceleracion": 0.1, "separacion_vigas": "1.3 m"}
HOUSES = {
    Verdict.cumple: house(storey(SLAB), **ROOMY),
    Verdict.incompleto: house(storey(SLAB), **ROOMY, fc=""),
    Verdict.no_cumple: house(storey(SLAB, S=WEAK, O=WEAK), **ROOMY),
}


def report(folder, sketch, name="m.html", **options):
    mp001.vivienda(sketch.write(folder / "casa")).guardar(folder / name, **options)
    return folder / name


def words(path):
    return " ".join(text_of(path).split())


def headings(path, level):
    found = re.findall(rf"<h{level}[^>]*>(.*?)</h{level}>", path.read_text("utf-8"))
    return [re.sub("<[^>]*>", "", heading) for heading in found]


def cad(path):
    document, auditor = recover.readfile(path)
    assert not auditor.has_errors and not auditor.has_fixes
    return document, [text.dxf.text for text in document.modelspace().query("TEXT")]


@pytest.fixture(scope="module")
def zinc(tmp_path_factory):
    walls = storey(ZINC, S={"openings": [DOOR], "gable": 0.6})
    sketch = house(walls, propietario="Ana Ruiz", responsable="Ing. Luis Mora")
    return report(tmp_path_factory.mktemp("zinc"), sketch, unidades="kgf")


def test_the_chapters_are_in_a_plan_checkers_order(zinc):
    expected = (
        "Resultado Reglamentos Materiales Cargas Plantas Revisión Elevaciones Despiece Reacciones "
        "Supuestos, Lo Desarrollo Desarrollo"
    )
    assert [title.split()[1] for title in headings(zinc, 1)] == expected.split()
    text = words(zinc)
    assert "Ana Ruiz" in text and "Ing. Luis Mora" in text and "segunda mano" in text
    assert re.search(r"Veredicto S\.1 .*? S\.2 .*? N .*? O .*? E ", text)


def test_the_roofs_anchorage_is_the_equations(zinc):
    wall = mp001.vivienda(zinc.parent / "casa").muro(0)
    force = confinamiento.anclaje_del_techo(a_m=wall.meseta, w_t=wall.peso_techo).en("kgf/m")
    assert f" {force.text().split()[0]} " in words(zinc).partition("Peso del techo")[2][:200]


def test_only_the_questions_that_bear_on_the_house_are_listed(zinc):
    titles = {entry.id: entry.titulo for entry in register.load(ROOT).decisions}
    assert titles["viga-corona"] in words(zinc) and titles["flexion-limite"] not in words(zinc)


def test_only_the_governing_wall_is_worked_unless_all_are_asked_for(tmp_path):
    brief, whole = (
        report(tmp_path, HOUSES[Verdict.cumple], f"{complete}.html", completa=complete)
        for complete in (False, True)
    )
    assert [words(path).count("Casos de carga revisados") for path in (brief, whole)] == [1, 4]


def test_every_failure_is_worked(tmp_path):
    path = report(tmp_path, HOUSES[Verdict.no_cumple])
    worked = [title for title in headings(path, 2) if title.startswith("Muro")]
    assert all(any(re.search(rf"\b{name}\b", title) for title in worked) for name in "SO")
    working = words(path).rpartition("Desarrollo de los muros")[2]
    assert len(re.findall(r"varillas de las columnas † \(cl[^;]*; no cumple", working)) >= 2
    assert working.count("Veredicto: no cumple") >= 2


@pytest.mark.parametrize("verdict", Verdict)
def test_only_a_house_that_complies_can_be_signed(tmp_path, verdict):
    result = mp001.vivienda(HOUSES[verdict].write(tmp_path / "casa"))
    result.guardar(*(tmp_path / name for name in ("m.html", "p.dxf", "p.svg")))
    text, (_, drawn) = words(tmp_path / "m.html"), cad(tmp_path / "p.dxf")
    for shown in (text, " ".join(drawn), (tmp_path / "p.svg").read_text("utf-8")):
        assert [stamp in shown for stamp in STAMPS.values()] == [v == verdict for v in STAMPS]
    assert ("Firma y sello" in text) == (verdict == Verdict.cumple)
    titles = sum("(1:" in line for line in drawn)
    assert drawn.count(STAMPS[verdict]) == 1 + titles * (verdict != Verdict.cumple)


def test_walls_that_all_comply_do_not_approve_a_file_with_one_unread(tmp_path):
    (tmp_path / "f.csv").write_text(
        "Story,Pier,Output Case,Location,P,V2,M3\n,,,,kN,kN,kN-m\n1,Entero,C1,Bottom,-20,4,9\n"
    )
    bare = {name: cell for name, cell in SOUND.items() if name[:2] not in ("Pu", "Vu", "Mu")}
    walls = write(tmp_path, bare | {"piso": "1"}, bare | {"muro": "Suelto", "piso": "1"})
    mp001.revisar(walls, tmp_path / "f.csv").guardar(tmp_path / "m.html")
    text = words(tmp_path / "m.html")
    assert STAMPS[Verdict.incompleto] in text and "Firma y sello" not in text
    assert re.search("Suelto +sin fuerzas +incompleto", text)


def test_the_dxf_is_in_metres_with_the_plan_in_its_place(tmp_path):
    # Low enough to need no beam at mid-height, which would split the door's dimension.
    lower = storey(SLAB, height=2.3, S={"openings": [DOOR]}, E={"more": REINFORCED})
    document, texts = cad(report(tmp_path, house(lower, storey(ZINC)), "p.dxf"))
    space = document.modelspace()
    assert document.units == units.M and not space.query("*[layer=='0']")
    (slab,) = space.query("LWPOLYLINE[layer=='LOSAS']")
    assert list(slab.vertices()) == [(0, 0), (4, 0), (4, 3), (0, 3)]
    assert {0.15, 1.0, 2.1, 4.0} <= {
        round(d.get_measurement(), 6) for d in space.query("DIMENSION")
    }
    for part in ("Planta del piso 2", "S.2", "4#4", "#2@6", "horizontal #3@40", "Sección de E"):
        assert any(part in text for text in texts)


def test_cad_does_not_read_codes_in_a_name():
    assert literal(r"50% a%%c %<f>% ^J \U+0041") == r"50% a%%%%%%c %%%<f>% ^ J \U+005CU+0041"


@pytest.mark.slow
def test_odd_text_stays_text_and_every_page_has_the_verdict(tmp_path):
    walls = storey(SLAB, add=[Wall("壁</text>\x1b", (2, 0), (2, 3), **WEAK)])
    result = mp001.vivienda(house(walls, nombre=f"{ODD} 壁\x1b").write(tmp_path / "casa"))
    paths = [tmp_path / f"m.{suffix}" for suffix in ("pdf", "html", "docx", "dxf", "png")]
    result.guardar(*paths)
    for path in paths[:3]:
        text = "".join(text_of(path).split())
        assert "".join(ODD.split()) in text and "</text>" in text
    assert literal(ODD) in paths[3].read_text("utf-8") and cad(paths[3])[1]
    pages = PdfReader(paths[0]).pages
    assert all(STAMPS[Verdict.no_cumple] in page.extract_text() for page in pages)


@pytest.mark.slow
def test_the_sample_house_is_short(tmp_path):
    mp001.vivienda(ROOT / "examples" / "casa-de-zinc").guardar(tmp_path / "m.pdf")
    assert len(PdfReader(tmp_path / "m.pdf").pages) <= MOST_PAGES


@pytest.mark.parametrize(
    "change",
    [
        {"separacion_columnas [mm]": "0.01", "separacion_vigas [m]": "0.0001"},
        {"estribos": "#2@0.001mm", "As_viga": "9999#3", "viga_alto [cm]": "900"},
        {"largo [m]": "0.1", "culata [m]": "50", "As_columna": "3 cm2", "fc [MPa]": ""},
        {"largo [m]": "1e6", "Pu [kN]": "1e12", "espesor [cm]": "12"},
    ],
)
def test_a_report_comes_out_whatever_the_data(tmp_path, change):
    result = mp001.revisar(write(tmp_path, SOUND | change))
    result.guardar(tmp_path / "m.html", tmp_path / "p.dxf")
    assert STAMPS[Verdict[result.veredicto]] in cad(tmp_path / "p.dxf")[1]
    assert (tmp_path / "p.dxf").stat().st_size < 3e6


def test_the_whole_working_needs_a_report(cli, tmp_path):
    status, _, err = cli("revisar", write(tmp_path, SOUND), "--completa")
    assert status == 2 and "completa" in err and ".pdf" in err
    assert cli("revisar", write(tmp_path, SOUND), "--completa", "-o", tmp_path / "m.html")[0] == 0
    assert "Demanda Capacidad" in words(tmp_path / "m.html").rpartition("Casos de carga")[2]


def test_a_levels_weights_add_up(tmp_path):
    sketch = house(storey(SLAB, S={"openings": [DOOR]}), storey(ZINC, S={"gable": 0.6}))
    table = words(report(tmp_path, sketch)).partition("Culatas y pretiles Total")[2].split()
    for _, *parts, total in (table[:5], table[5:10]):
        assert sum(map(float, parts)) == pytest.approx(float(total), rel=2e-3)


@pytest.mark.parametrize("times", [0.9, 1.5])
def test_a_masonry_stronger_than_the_formula_allows_asks_for_prisms(tmp_path, times):
    most = materiales.fm_concreto(f_p="100 MPa").valor("MPa")
    result = mp001.revisar(write(tmp_path, SOUND | {"fm [MPa]": f"{times * most:.3f}"}))
    result.guardar(tmp_path / "m.html")
    assert ("Adjunte los ensayos de prismas" in words(tmp_path / "m.html")) == (times > 1)
