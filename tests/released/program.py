"""A user's program, written against release 0.1.0. Never change a line to make it pass."""

from pathlib import Path

import equations
import mp001
from equations import cantidad, concreto, confinada, materiales, resistencia
from mp001 import Muro, Seccion
from mp001.checks.review import comparar
from mp001.laboratory import (
    cca_cuadros,
    cca_ensayos,
    cca_esfuerzos,
    cca_modos,
    pushover,
    springs,
    validation,
)
from mp001.section import of_wall

STORED = Path(__file__).parent


def public_objects():
    """Each public object, with the attributes that were promised."""
    yield "equations", equations, "cantidad ErrorDeEntrada FueraDeRango"
    yield "mp001", mp001, "Muro Seccion revisar __version__"
    yield from _equations()
    yield from _walls()
    yield from _sections()
    yield from _annexes()


def _equations():
    assert issubclass(equations.FueraDeRango, equations.ErrorDeEntrada)
    assert issubclass(equations.ErrorDeEntrada, ValueError)
    V = confinada.cortante(v_m="2 kgf/cm2", A_T="5000 cm2", P_u=cantidad([50, 900], "kN"))
    yield "equation", confinada.cortante, "id"
    yield "result", V, "valor en rama ecuacion entradas"
    yield "quantity", cantidad("1 m"), "valor en"
    yield "constant", resistencia.phi_v, "valor"
    yield "table", materiales.fm_bloques, "celda leer id"


def _walls():
    wall = Muro(
        "confinada", largo="3 m", alto="2.5 m", espesor="15 cm", espesor_efectivo="8.5 cm",
        columna_largo="15 cm", As_columna="2.85 cm2", k=1, fm="45 kg/cm2", fy="2800 kg/cm2",
        Pu="4.2 ton", Vu="3.1 ton", Mu="7.75 ton-m",
    )  # fmt: skip
    review = wall.con(Vu=["1 ton", "6 ton"]).revisar().fila(1)
    review.paso("confinada.cortante").valor("kN")
    comparar({"cortante": (wall.Vu, review["cortante"].resistencia), "otra": "un dato"})
    of_wall.section_of(wall).diagrama(diseno=True)
    yield "wall", wall, "con revisar sistema largo Pu"
    yield "review", review, "cumple estado fila paso en __getitem__ __bool__"
    yield "check", review["cortante"], "nombre demanda resistencia relacion estado paso"
    yield "file", mp001.revisar(STORED / "muros.csv"), "cumple avisos muros muro json guardar"
    yield "of_wall", of_wall, "section_of"


def _sections():
    common = {"espesor": "190 mm", "fm": "10 MPa", "fy": "400 MPa", "Es": "200 GPa"}
    wall = common | {"largo": "4 m", "barras": [("200 mm", "2#4"), ("3800 mm", "200 mm2")]}
    net = {"espesor_efectivo": "100 mm"}
    ends = {"borde_inicial": ("60 cm", "20 cm"), "borde_final": ("40 cm", "20 cm")}
    section = Seccion.rectangular(**wall, **net, altura="3 m", phi=0.9, pieza="arcilla")
    Seccion.con_bordes(**wall, **net, **ends, acero_en_compresion=True, deformacion_maxima=0.003)
    columns = {"columna_largo": "30 cm", "fc": "21 MPa", "Ec": "20 GPa", "P_R": "900 kN"}
    Seccion.confinada(**wall, **net, **columns, ley_concreto="hognestad")
    strip = {"ancho": "1 m", "pared": "30 mm", "ancho_relleno": "40 cm"}
    Seccion.franja(**common, **strip, barras=[("95 mm", "200 mm2")], ley="bloque")
    section.con(ley="hognestad", Em="8 GPa")
    section.con(ley="kaushik_sin_cal", f_mortero="10 MPa")
    section.con(ley="kaushik_con_cal", deformacion_pico=0.002)
    curve = section.con(ley="kent_park", k_p=1.1, Z_m=100).momento_curvatura("100 kN", 10)
    diagram = section.diagrama(20, sentido="ambos", diseno=True)
    for name in ("tension_pura", "flexion_pura", "compresion_pura", "tope"):
        assert diagram[name] and diagram[f"{name}_negativo"]
    assert section.diagrama(20)["balanceado"] and curve["fluencia"]
    assert curve["maximo"] and curve["ultimo"]
    yield "Seccion", Seccion, "rectangular con_bordes confinada franja"
    yield "section", section, "con momento estado diagrama resiste momento_curvatura graficar"
    yield "state", section.estado(P="100 kN"), "P M c C_m epsilon_s f_s en a_csv"
    yield "diagram", diagram, "P M c puntos en a_csv __len__"
    yield "moment-curvature", curve, "curvatura M epsilon_m puntos en a_csv"


def _annexes():
    panel = springs.Mamposteria(
        pieza="arcilla", H="1.75 m", V_agr="9.93 t", V_ult="12 t", k_M1="6794 t/m", k_M2="1014 t/m"
    )
    columns = springs.Columnas(M_agr="0.3 t*m", M_y="0.8 t*m", EI_agr="228 t*m2", EI_y="32 t*m2")
    curve = pushover.analizar({"M": (panel, columns)})
    modes = cca_modos.modos(
        H="240 cm", L="160 cm", t="15 cm", b="20 cm", r="10 cm", A_s="2.85 cm2", P="9600 kgf",
        f_cca="50 kgf/cm2", f_t="4.4 kgf/cm2", f_c="175 kgf/cm2", f_y="4200 kgf/cm2", mu=0.7,
        E_cca="23000 kgf/cm2",
    )  # fmt: skip
    required = concreto.requisitos(a_r=0.2, V_u="10 kN", V_c="100 kN", f_c="22 MPa")
    event = "descripcion cortante desplazamiento distorsion rigidez en_rango"
    yield "springs", springs, "Mamposteria Columnas"
    yield "Mamposteria", springs.Mamposteria, "de_muretes"
    yield "pushover", pushover, "analizar"
    yield "curve", curve, "eventos limite cortante_en cuadro"
    yield "event", curve.eventos[0], event
    yield "cca_modos", cca_modos, "modos"
    yield "modes", modes, "cargas fuera_de_rango menor rige con en"
    yield "cca_ensayos", cca_ensayos, "comparar reajustar modelo primera_grieta"
    yield "cca_esfuerzos", cca_esfuerzos, "analizar"
    yield "cca_cuadros", cca_cuadros, "__name__"
    yield "concreto", concreto, "requisitos"
    yield "requirements", required, "caso refuerzo rho_min Q R_perm junta rho_s1"
    yield "validation", validation, "summary"
