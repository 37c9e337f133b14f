"""The HTML in headless Chromium, opened from disk."""

import re
import shutil

import pytest
from playwright.sync_api import sync_playwright

import mp001
from equations import catalog, confinada
from equations.core.equation import Equation
from equations.core.numerals import significant
from equations.core.sampling import samples
from tests.reading.test_wall_files import WALL, write
from tests.reports.test_reports import ODD_NAMES

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="the browser tests need chromium on PATH")

SHEAR = 'form[data-ecuacion="confinada.cortante"]'
# Types into a form as a reader would, and gives what it then shows.
FILL = """([id, rows]) => {
  const form = document.querySelector(`form[data-ecuacion="${id}"]`);
  return rows.map(([values, unit]) => {
    for (const [name, [number, its]] of Object.entries(values)) {
      form.querySelector(`input[name="${name}"]`).value = number;
      if (its) form.querySelector(`[name="${name}_unidad"]`).value = its;
    }
    if (unit) form.querySelector('[name="resultado_unidad"]').value = unit;
    form.dispatchEvent(new Event("input"));
    return [form.querySelector("output").dataset.valor, form.querySelector(".rama").textContent];
  });
}"""


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture
def visit(browser, built):
    """Opens pages; at the end, none may have logged an error or asked the network for anything."""
    context, trouble = browser.new_context(viewport={"width": 375, "height": 700}, offline=True), []
    page = context.new_page()
    page.on("console", lambda message: message.type == "error" and trouble.append(message.text))
    page.on("pageerror", lambda error: trouble.append(str(error)))
    page.on("request", lambda r: r.url.startswith(("file:", "data:")) or trouble.append(r.url))

    def open_(path, query=""):
        page.goto((built / "html" / path).as_uri() + query, timeout=120_000)
        page.evaluate("async () => { await window.MathJax?.startup?.promise; }")
        return page

    yield open_
    context.close()
    assert trouble == []


def assert_renders(page):
    formulas, typeset, wrong, too_wide = page.evaluate("""() => [
      document.querySelectorAll(".math").length,
      document.querySelectorAll(".math mjx-container").length,
      [...document.querySelectorAll('[data-mjx-error], svg [fill="red"]')].map(e => e.outerHTML),
      document.documentElement.scrollWidth > innerWidth]""")
    assert (typeset, wrong, too_wide) == (formulas, [], False), page.url


def decisions(text):
    """Python also says why the last case was reached, so a case's own wording is not compared."""
    parts = text.rstrip(".").lower().split("; ")
    return list(dict.fromkeys("rige el caso" if p.startswith("rige el caso") else p for p in parts))


def assert_agrees_with_python(page, equation):
    results, rows = [], []
    for index, inputs in enumerate(samples(equation)):
        system = ("si", "kgf", "us")[index % 3]
        shown = {name: given.in_system(system) for name, given in inputs.items()}
        results.append(equation(**inputs).in_system(system))
        rows.append(
            [
                {n: [repr(float(q.base / q.unit.factor)), q.unit.name] for n, q in shown.items()},
                results[-1].unit.name,
            ]
        )
    for result, (value, branch) in zip(
        results, page.evaluate(FILL, [equation.id, rows]), strict=True
    ):
        assert value is not None, (equation.id, branch)
        assert float(value) == pytest.approx(
            result.base / result.unit.factor, rel=1e-9, abs=1e-12
        ), equation.id
        assert decisions(branch) == decisions(result.rama), equation.id


def test_every_page_renders_on_a_phone_and_every_calculator_agrees_with_python(visit, built):
    equations, found = catalog.every(Equation), []
    for path in sorted((built / "html").rglob("*.html")):
        page = visit(path)
        assert_renders(page)
        forms = page.evaluate(
            "[...document.querySelectorAll('form[data-ecuacion]')].map(f => [f.dataset.ecuacion, "
            "f.querySelector('output').value])"
        )
        for id_, first_shown in forms:
            assert first_shown not in ("", "—"), id_
            assert_agrees_with_python(page, equations[id_])
            found.append(id_)
    assert sorted(found) == sorted(equations)


def test_no_part_of_a_formula_is_out_of_sight_on_a_phone(visit):
    clipped = visit("norma/08-confinada.html").evaluate("""() =>
      [...document.querySelectorAll('mjx-container[display="true"] > svg')].map(formula =>
        formula.getBoundingClientRect().width > formula.parentElement.clientWidth + 1)""")
    assert clipped and not any(clipped)


def test_the_lists_lead_to_every_table_and_figure(visit, built):
    pages = [path.read_text("utf-8") for path in (built / "html").glob("*/*.html")]
    captions = re.findall(r"<strong>((?:Tabla|Figura) \S+)\.</strong>", "".join(pages))
    page = visit("norma/z2-tablas-y-figuras.html")
    assert sorted(page.locator(".lista p > a:first-child").all_inner_texts()) == sorted(captions)
    page.get_by_role("link", name="Figura 8.1", exact=True).click()
    assert "Figura 8.1." in page.locator(":target").inner_text()


def test_a_doctest_is_folded_and_wraps_when_opened(visit):
    page = visit("examples/02-muro-confinado.html")
    blocks = page.locator(".instrucciones pre").all()
    assert blocks and not any(block.is_visible() for block in blocks)
    for summary in page.locator(".instrucciones summary").all():
        summary.click()
    for block in blocks:
        assert block.is_visible() and block.evaluate("e => e.scrollWidth <= e.clientWidth")


def test_a_calculator_by_keyboard(visit):
    page = visit("norma/08-confinada.html")
    form = page.locator(SHEAR)
    assert not form.is_visible()
    page.locator(f"details:has({SHEAR}) summary").focus()
    page.keyboard.press("Enter")
    assert re.search(r"Ejemplo \d", form.inner_text())

    def field(name):
        return form.locator(f'[name="{name}"]').input_value()

    def expected():
        typed = {n: f"{field(n)} {field(f'{n}_unidad')}" for n in confinada.cortante.arguments}
        return significant(confinada.cortante(**typed).valor(field("resultado_unidad")))

    assert form.locator("output").inner_text() == expected()
    for _ in range(5):  # v_m and its unit, A_T and its unit, P_u
        page.keyboard.press("Tab")
    page.keyboard.type("990000,5")
    page.keyboard.press("Enter")
    assert form.locator("output").inner_text() == expected() and field("P_u") == "990000,5"
    assert "Rige el tope" in form.inner_text()
    assert form.bounding_box()["x"] + form.bounding_box()["width"] <= 375
    for name, typed, refusal in (
        ("P_u", "-1", "se requiere P_u ≥ 0"),
        ("P_u", "1,500", "ambiguo"),
        ("P_u", "", "Falta P_u"),
        ("P_u", "2*3", "no es un número"),
        ("v_m", "0", "mayor que cero"),
    ):
        form.locator('input[name="P_u"]').fill("1")
        form.locator(f'input[name="{name}"]').fill(typed)
        assert form.locator("output").inner_text() == "—"
        assert refusal in form.inner_text()


@pytest.mark.parametrize(
    ("word", "page"),
    [("mamposteria", "08-confinada"), ("diseno", "06-resistencia"), ("Rótulas", "10-sismo")],
)
def test_search_ignores_accents(visit, word, page):
    visit("search.html", f"?q={word}").wait_for_selector(f'#search-results a[href*="{page}"]')


def test_a_report_renders_and_its_names_are_not_markup(visit, tmp_path):
    rows = [WALL | {"muro": name} for name in (ODD_NAMES[1], ODD_NAMES[3])]
    mp001.revisar(write(tmp_path, *rows)).guardar(tmp_path / "memoria.html")
    page = visit(tmp_path / "memoria.html")
    assert_renders(page)
    assert f"Muro {rows[0]['muro']}" in page.locator("h2").all_inner_texts()
    assert all(row["muro"] in page.locator("td").all_inner_texts() for row in rows)
