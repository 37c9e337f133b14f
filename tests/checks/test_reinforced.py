"""Chapters 7, 9 and 10, against expected results, closed forms and written-out arithmetic."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from equations import ErrorDeEntrada, cantidad, detallado, diafragma, materiales, reforzada, sismo
from mp001 import Muro
from mp001.document import concordance
from tests.expected import case_rows, confirm


def wall_of(row):
    data = {}
    for heading, cell in row.items():
        name, _, unit = heading.partition(" [")
        if cell and name != "muro":
            data[name] = f"{cell} {unit.rstrip(']')}".strip()
    return Muro(**data)


WALLS = {row["muro"]: wall_of(row) for row in case_rows("muros_monografia.csv")}
PLAIN, SQUAT, FLANGED, SPECIAL = (WALLS[f"ejemplo-{n}"] for n in (10, 5, 6, 7))


@pytest.mark.parametrize(
    "row", case_rows("muros_monografia_esperado.csv"), ids=lambda r: f"{r['muro']}-{r['revision']}"
)
def test_the_monographs_walls(row):
    check = WALLS[row["muro"]].revisar()[row["revision"]]
    confirm(
        row.mismatch(side, getattr(check, side).valor(row["unidad"]), rel=1e-6)
        for side in ("demanda", "resistencia")
    )


def test_which_of_them_fail_and_why():
    failures = {
        name: [
            n for n, c in wall.revisar().checks.items() if c.estado not in ("cumple", "sin_revisar")
        ]
        for name, wall in WALLS.items()
    }
    assert {name: found for name, found in failures.items() if found} == {
        "ejemplo-2": ["flexion_fuera", "compresion_fuera"],
        "ejemplo-4": ["cortante", "cortante_bajo", "eje_neutro_fuera"],
        "ejemplo-6": ["flexion_limite"],
        "ejemplo-7": ["flexion", "flexion_limite"],
    }


ANEXO_A = [
    f"{chapter}.{n}"
    for chapter, first, last in ((5, 2, 5), (7, 1, 21), (8, 1, 11))
    for n in range(first, last + 1)
]


def test_every_equation_of_the_sources_annex_has_a_place():
    assert [number for number in ANEXO_A if number not in concordance.places("equations")] == []


def test_every_table_of_the_source_has_a_place():
    assert [n for n in range(1, 22) if str(n) not in concordance.places("tables")] == []


def resistance(wall, name, **changes):
    return wall.con(**changes).revisar()[name].resistencia.base


def test_a_partly_grouted_wall():
    review = PLAIN.con(relleno="parcial", espesor_efectivo="76 mm", altura_libre="3 m").revisar()
    V_m = 0.6 * (0.4 * 190 * 6400 + 0.25 * 207e3) * 0.4
    assert review.paso("reforzada.cortante_mamposteria").base == pytest.approx(V_m)
    assert review["cortante"].resistencia.base == pytest.approx(
        0.24 * 7.5**0.5 * 190 * 6400 * 0.4 * 1.175
    )
    squash = 0.51 * 7.5 * (8000 * 76 - 3200) + 0.85 * 3200 * 400
    assert review["axial"].resistencia.base == pytest.approx(
        squash * (1 - 12 * (3000 / 190 / 140) ** 2)
    )


def test_tension():
    review = PLAIN.con(Pu="-500 kN").revisar()
    assert review["axial"].relacion == pytest.approx(500 / 1088)
    assert review["deslizamiento"].resistencia.base == pytest.approx(0.6 * 588e3)
    assert review.paso("reforzada.cortante_mamposteria").base == pytest.approx(
        0.6 * (0.4 * 190 * 6400 - 125e3)
    )


@pytest.mark.parametrize("wall", [PLAIN, SQUAT, FLANGED, SPECIAL])
@pytest.mark.parametrize("P_u", ["-5000 kN", "30000 kN"])
def test_a_load_that_the_section_cannot_balance_leaves_no_flexural_resistance(wall, P_u):
    check = wall.con(Pu=P_u).revisar()["flexion"]
    assert (check.resistencia.base, check.estado, check.relacion) == (0, "no_cumple", math.inf)


def test_the_default_friction_is_the_lower():
    assert resistance(PLAIN, "deslizamiento", friccion=None) == pytest.approx(0.7 * 777000)


def test_clay_has_the_lower_modulus():
    assert resistance(SQUAT, "pandeo", pieza="arcilla") == pytest.approx(1532183 * 7 / 8, rel=1e-6)


def test_the_design_shear_at_its_extremes():
    def design_shear(**changes):
        return SPECIAL.con(**changes).revisar()["cortante"].demanda.valor("kN")

    assert design_shear(Mu="0 kN*m") == design_shear(Mu="1 kN*m") == pytest.approx(615 * 4.5 / 1.3)
    assert design_shear(Mu="20000 kN*m") == pytest.approx(615)
    assert design_shear(Vu="0 kN") == design_shear(Vu="0 kN", Mu="0 kN*m") == 0


def test_rotation_at_its_extremes():
    assert SPECIAL.con(Mu="0 kN*m").revisar()["rotacion"].demanda.valor() == 0.004
    assert FLANGED.con(desplazamiento="1 mm").revisar()["rotacion"].demanda.valor() == 0.003
    assert resistance(SPECIAL, "rotacion", Pu="-1000 kN") == 0.025
    assert (
        resistance(SPECIAL, "rotacion", Pu="-2000 kN")
        == resistance(SPECIAL, "rotacion", Pu="9000 kN")
        == 0
    )
    strong = SPECIAL.con(Mu="3894 kN*m", desplazamiento="30 mm").revisar()  # Mn is twice this
    assert strong["rotacion"].demanda.valor() == pytest.approx(30 * 2.5 / 10000, rel=1e-4)


def test_a_squat_special_wall_never_complies():
    for M_u in ("0 kN*m", "100 kN*m"):
        review = SPECIAL.con(alto="9.9 m", Mu=M_u, Vu="10 kN").revisar()
        assert review.estado == review["rotacion"].estado == "fuera_de_rango"
        assert "h_w ≥ L" in review["rotacion"].remark


def test_an_intermediate_wall_has_a_hinge_from_a_height_equal_to_its_length():
    at, under = (FLANGED.con(alto=h_w).revisar() for h_w in ("8 m", "7.999 m"))
    assert "rotacion" in at.checks and "rotacion" not in under.checks
    assert [r.paso("reforzada.cortante").entradas["eta"].base for r in (at, under)] == [0.75, 1]


STRIP = Muro(
    "reforzada", ductilidad="convencional", relleno="total", largo="1 m", alto="4 m",
    espesor="150 mm", fm="10 MPa", fy="400 MPa", As_vertical="200 mm2", s_vertical="400 mm",
    As_horizontal="71 mm2", s_horizontal="400 mm", Pu="20 kN", Vu="0 kN", Mu="0 kN*m",
    Mu_fuera="3 kN*m", Vu_fuera="3 kN",
)  # fmt: skip


@given(st.floats(0, 60), st.floats(2, 4))
def test_the_second_order_moment_is_what_iteration_converges_to(P, H):
    P, H = P * 1e3, H * 1e3
    c = (P + 80e3) / (0.8 * 10 * 1000) / 0.8
    I_cr = 2.1e6 * 0.0980665 / 8000 * (200 + P / 400) * (75 - c) ** 2 + 1000 * c**3 / 3
    moment = 3e6
    for _ in range(200):
        moment = 3e6 + P * 5 * moment * H**2 / (48 * 8000 * I_cr)
    check = STRIP.con(Pu=f"{P} N", alto=f"{H} mm").revisar()["flexion_fuera"]
    assert check.demanda.base == pytest.approx(moment, rel=1e-9)
    assert check.resistencia.base == pytest.approx(0.8 * (P + 80e3) * (75 - 0.4 * c), rel=1e-9)


def test_an_unstable_strip_fails():
    review = STRIP.con(alto="9 m", Pu="60 kN", Mu_fuera="0.01 kN*m").revisar()
    assert review["flexion_fuera"].estado == review["estabilidad_fuera"].estado == "no_cumple"
    assert review["flexion_fuera"].relacion == math.inf


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, 0.6 * (0.4 * 1000 * 75 + 4500)),
        ({"fm": "4 MPa"}, 0.6 * (0.32 * 1000 * 75 + 4500)),
        ({"s_vertical": "1200 mm"}, 0.6 * (0.4 * 500 * 75 + 4500)),
        ({"Pu": "400 kN"}, 0.24 * 10**0.5 * 1000 * 75),
        ({"relleno": "parcial", "espesor_efectivo": "90 mm"}, 0.3 * (0.4 * 500 * 75 + 4500)),
        (
            {"relleno": "parcial", "espesor_efectivo": "90 mm", "ancho_relleno": "612.5 mm"},
            0.3 * (0.4 * 612.5 * 75 + 4500),
        ),
        ({"Pu": "-200 kN"}, 0),
    ],
)
def test_shear_out_of_plane(changes, expected):
    assert resistance(STRIP, "cortante_fuera", **changes) == pytest.approx(expected)


PARTIAL = {"relleno": "parcial", "espesor_efectivo": "150 mm"}
MILD = {"amenaza": 0.3, "amenaza_larga": 0.3}


@pytest.mark.parametrize(
    ("wall", "name", "datum", "passes", "fails", "others"),
    [
        (STRIP, "flexion_fuera", "Pu", "300 kN", "300.1 kN", {"alto": "2 m"}),
        (
            STRIP,
            "flexion_fuera",
            "Pu",
            "75 kN",
            "75.1 kN",
            {"alto": "4.501 m", "Mu_fuera": "1 kN*m"},
        ),
        (STRIP, "eje_neutro_fuera", "As_vertical", "504 mm2", "505 mm2", {}),
        (STRIP, "eje_neutro_fuera", "As_vertical", "604 mm2", "605 mm2", {"pieza": "arcilla"}),
        (SPECIAL, "esbeltez", "altura_libre", "3719 mm", "3720 mm", {}),
        (SPECIAL, "esbeltez", "altura_libre", "4959 mm", "4961 mm", {"fm": "10 MPa"}),
        (PLAIN, "esbeltez", "altura_libre", "3999 mm", "4000 mm", {"ductilidad": "intermedia"}),
        (SQUAT, "ancho_borde", "borde_ancho", "2470 mm", "2471 mm", {}),
        (STRIP, "espesor", "espesor", "100 mm", "99 mm", {}),
        (SQUAT, "carga_ligera", "Pu", "912 kN", "913 kN", {}),
        (FLANGED, "eje_neutro_borde", "Pu", "1031 kN", "1032 kN", {}),
        (FLANGED, "relleno", "alto", "15.99 m", "16 m", PARTIAL),
        (FLANGED, "relleno", "Pu", "1199 kN", "1200 kN", PARTIAL),
        (FLANGED, "relleno", "amenaza", 0.34, 0.35, PARTIAL | {"Pu": "1300 kN"}),
        (PLAIN, "minimo_vertical", "As_vertical", "1018.4 mm2", "1018 mm2", {}),
        (PLAIN, "minimo_vertical", "As_vertical", "1900 mm2", "1899 mm2", MILD),
        (
            PLAIN,
            "minimo_vertical",
            "As_vertical",
            "950 mm2",
            "949 mm2",
            MILD | {"s_vertical": "1520 mm"},
        ),
        (PLAIN, "minimo_horizontal", "As_horizontal", "152.76 mm2", "152.7 mm2", {}),
        (
            PLAIN,
            "minimo_total",
            "As_horizontal",
            "228 mm2",
            "227.9 mm2",
            {"As_vertical": "1520 mm2"},
        ),
        (PLAIN, "maximo_vertical", "As_vertical", "30400 mm2", "30401 mm2", {}),
        (PLAIN, "maximo_horizontal", "As_horizontal", "2888 mm2", "2889 mm2", {}),
        (SPECIAL, "acero_extremo", "As_extremo", "500 mm2", "501 mm2", {"As_vertical": "2000 mm2"}),
        (PLAIN, "eje_neutro", "Pu", "2529 kN", "2530 kN", {}),
        (FLANGED, "eje_neutro", "Pu", "2609 kN", "2610 kN", {}),
        (SPECIAL, "eje_neutro", "Pu", "1213 kN", "1214 kN", {}),
        (PLAIN, "separacion_vertical", "s_vertical", "1200 mm", "1201 mm", {"espesor": "250 mm"}),
        (STRIP, "separacion_vertical", "s_vertical", "960 mm", "961 mm", {"amenaza": 0.75}),
        (STRIP, "separacion_vertical", "s_vertical", "1920 mm", "1921 mm", {"amenaza": 0.35}),
        (STRIP, "separacion_vertical", "s_vertical", "2400 mm", "2401 mm", MILD),
        (SPECIAL, "separacion_vertical", "s_vertical", "800 mm", "801 mm", {"largo": "3.2 m"}),
        (SPECIAL, "separacion_vertical", "s_vertical", "600 mm", "601 mm", {"largo": "2 m"}),
        (PLAIN, "separacion_horizontal", "s_horizontal", "1200 mm", "1201 mm", {}),
        (PLAIN, "separacion_horizontal", "s_horizontal", "2400 mm", "2401 mm", MILD),
        (SPECIAL, "separacion_horizontal", "s_horizontal", "600 mm", "601 mm", {}),
        (STRIP, "separacion_horizontal", "s_horizontal", "500 mm", "501 mm", {}),
        (PLAIN, "altura", "altura_edificio", "15 m", "15.1 m", {}),
        (PLAIN, "altura", "altura_edificio", "15 m", "15.1 m", {"amenaza": 0.1}),
        (PLAIN, "altura", "altura_edificio", "30 m", "30.1 m", MILD | {"amenaza": 0.35}),
        (PLAIN, "altura", "altura_edificio", "60 m", "60.1 m", MILD | {"amenaza": 0.2}),
        (SPECIAL, "altura", "altura_edificio", "40 m", "40.1 m", {}),
        (SPECIAL, "altura", "altura_edificio", "60 m", "60.1 m", MILD | {"amenaza": 0.74}),
    ],
)
def test_each_limit_passes_at_its_boundary_and_not_beyond(wall, name, datum, passes, fails, others):
    assert wall.con(**others, **{datum: passes}).revisar()[name].estado == "cumple"
    beyond = wall.con(**others, **{datum: fails}).revisar()
    assert beyond[name].estado in ("no_cumple", "fuera_de_rango")
    assert not beyond.cumple


def test_a_wall_taller_than_any_building_may_be_fails_without_the_buildings_height():
    assert PLAIN.con(alto="16 m").revisar()["altura"].estado == "no_cumple"


def test_a_special_wall_is_grouted_throughout():
    assert SPECIAL.con(**PARTIAL, amenaza=0.1).revisar()["relleno"].estado == "no_cumple"


@pytest.mark.parametrize(
    ("wall", "changes", "missing"),
    [
        (PLAIN, {"relleno": "parcial"}, "espesor_efectivo"),
        (SPECIAL, {"desplazamiento": None}, "desplazamiento"),
        (SQUAT, {"borde_largo": None}, "borde_largo"),
        (SQUAT, {"borde_ancho": None}, "borde_ancho"),
    ],
)
def test_data_that_other_data_require(wall, changes, missing):
    with pytest.raises(ErrorDeEntrada, match=f"Falta el dato {missing}"):
        wall.con(**changes).revisar()


@given(
    st.sampled_from([PLAIN, SQUAT, FLANGED, SPECIAL]),
    st.lists(
        st.tuples(
            st.floats(-2000, 9000),
            st.sampled_from(["convencional", "intermedia", "especial"]),
            st.sampled_from(["total", "parcial"]),
            st.floats(4, 16),
        ),
        min_size=2,
        max_size=4,
    ),
)
def test_each_row_of_an_array_is_checked_as_it_would_be_alone(wall, rows):
    wall = wall.con(
        desplazamiento="9 mm", espesor_efectivo="120 mm", Mu_fuera="9 kN*m", Vu_fuera="9 kN"
    )
    P_u, ductility, grout, h_w = zip(*rows, strict=True)
    many = wall.con(
        Pu=cantidad(P_u, "kN"), ductilidad=ductility, relleno=grout, alto=cantidad(h_w, "m")
    ).revisar()
    for index, (P, kind, fill, h) in enumerate(rows):
        one = wall.con(Pu=f"{P} kN", ductilidad=kind, relleno=fill, alto=f"{h} m").revisar()
        assert str(many.fila(index)) == str(one)
        assert many.estado[index] == one.estado


@given(st.sampled_from([PLAIN, SQUAT, FLANGED, SPECIAL]), st.floats(0.1, 3), st.floats(1, 2))
def test_more_shear_and_moment_never_help(wall, scale, more):
    factors = np.array([scale, scale * more])
    review = wall.con(
        Vu=cantidad(wall.Vu.base * factors, "N"), Mu=cantidad(wall.Mu.base * factors, "N*mm")
    ).revisar()
    for check in review.checks.values():
        first, second = np.broadcast_to(check.relacion, 2)
        assert not second < first * (1 - 1e-12)


def test_the_slenderness_factor_changes_form_after_99():
    factors = reforzada.factor_de_esbeltez(H=cantidad([99, 99.001], "m"), r="1 m").valor()
    assert factors == pytest.approx([1 - (99 / 140) ** 2, (70 / 99.001) ** 2], rel=1e-12)


@given(st.floats(200, 1500), st.floats(100, 600), st.floats(0.05, 3))
def test_the_flanged_block_has_the_area_and_centroid_of_its_shape(b_f, t_f, share):
    shape = {
        "A_L": f"{share * b_f * t_f} mm2",
        "b_f": f"{b_f} mm",
        "t_f": f"{t_f} mm",
        "t_e": "190 mm",
    }
    a = reforzada.bloque_con_bordes(**shape)
    flange, web = min(a.base, t_f), max(a.base - t_f, 0)
    assert b_f * flange + 190 * web == pytest.approx(share * b_f * t_f)
    moment = b_f * flange**2 / 2 + 190 * web * (t_f + web / 2)
    assert reforzada.centroide(a=a, **shape).base == pytest.approx(moment / (share * b_f * t_f))


def test_the_rotation_shortcut_is_no_laxer_than_the_full_check():
    for kind, limit in (
        ("intermedia", sismo.eje_neutro_intermedia),
        ("especial", sismo.eje_neutro_especial),
    ):
        factors = {name: sismo.clases.celda(kind, name) for name in ("R_d", "R_o", "theta_min")}
        size = {"L": "1 m", "h_w": cantidad(sismo.aspecto_esbelto.valor(), "m")}
        drift = (
            sismo.deriva_esbelta.valor()
            * size["h_w"].base
            / factors["R_d"].base
            / factors["R_o"].base
        )
        demand = sismo.demanda_de_rotacion(Delta=f"{drift} mm", gamma_w=1.3, **factors, **size)
        capacity = sismo.capacidad_de_rotacion(epsilon_mu=0.0025, c=f"{limit.valor()} m", **size)
        assert demand.valor() == pytest.approx(capacity.valor(), rel=0.02)
        assert demand.valor() <= capacity.valor()


def test_the_two_published_forms_of_the_lap_agree():
    lap = detallado.traslape(
        d_b="2 cm", f_y="4200 kgf/cm2", beta_b=1.3, r_b="4 cm", f_j="144 kgf/cm2"
    )
    assert lap.valor("cm") == pytest.approx(0.49 * 4 * 4200 * 1.3 / (4 * 12), rel=0.005 / 0.49)


def test_the_strut():
    theta = diafragma.angulo(H="3 m", L="4 m")
    stiffness = diafragma.rigidez_relativa(
        h_m="3.2 m", E_m="5 GPa", t="200 mm", theta_d=theta, E_f="20 GPa", I_c="4e8 mm4", H="3 m"
    )
    assert stiffness.valor() == pytest.approx(3.2 * 10**0.25)
    width = diafragma.ancho_puntal(lambda_h=32, l_d=diafragma.diagonal(H="3 m", L="4 m"))
    assert width.valor("mm") == pytest.approx(0.175 * 5000 / 4)


def test_the_lowest_diagonal_compression_is_used_out_of_plane():
    lowest = materiales.vm_reforzada(f_m="4 MPa", M_u="9 kN*m", V_u="1 kN", d_v="1 m")
    assert reforzada.vm_fuera_del_plano(f_m="4 MPa").base == lowest.base


def test_a_long_low_wall_is_not_credited_with_steel_that_it_lacks():
    review = STRIP.con(
        largo="8 m", alto="2.5 m", As_vertical="2600 mm2", Pu="100 kN", Vu="270 kN", Mu="675 kN*m"
    ).revisar()
    assert review["cortante"].estado == "cumple"
    masonry = 0.6 * (0.4 * 150 * 6400 + 0.25 * 90e3)
    assert review["cortante_bajo"].resistencia.base == pytest.approx(masonry + 0.5 * 71 * 400 * 5)
    assert review.estado == "no_cumple"


def test_a_zero_moment_out_of_plane_hides_nothing():
    assert STRIP.con(Mu_fuera="0 kN*m").revisar()["flexion_fuera"].estado == "sin_revisar"
    assert not STRIP.con(Mu_fuera="0 kN*m", alto="9 m", Pu="60 kN").revisar().cumple


def test_the_load_at_mid_height_is_used_out_of_plane():
    assert resistance(STRIP, "flexion_fuera", Pu_fuera="0 kN") == pytest.approx(0.8 * 80e3 * 70)


def test_shear_out_of_plane_counts_on_the_lesser_load():
    def shear(**loads):
        return resistance(STRIP, "cortante_fuera", Vu_fuera="1 kN", **loads)

    assert shear(Pu="30 kN", Pu_fuera="10 kN") == shear(Pu="10 kN") < shear(Pu="30 kN")
    assert shear(Pu="10 kN", Pu_fuera="30 kN") == shear(Pu="10 kN")


def test_tension_out_of_plane_is_checked_though_the_base_is_compressed():
    assert STRIP.con(Pu_fuera="-500 kN").revisar()["axial_fuera"].estado == "no_cumple"


def test_a_partly_grouted_web_meets_its_flange_over_the_net_thickness():
    review = SQUAT.con(relleno="parcial", espesor_efectivo="100 mm").revisar()
    assert review["interfaz"].demanda.base == pytest.approx(1027982 / (100 * 6600), rel=1e-6)


def test_an_end_no_wider_than_the_wall_earns_no_exemption():
    review = FLANGED.con(borde_ancho="300 mm").revisar()
    assert review["esbeltez"].estado == review["acero_extremo"].estado == "no_cumple"


def test_heavy_end_steel_is_named_as_unchecked():
    assert "cortante_extremos" in repr(PLAIN.con(As_extremo="801 mm2").revisar())
    assert "cortante_extremos" not in repr(PLAIN.con(As_extremo="800 mm2").revisar())
