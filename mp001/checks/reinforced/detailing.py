"""The detailing checks of a reinforced wall (chapter 10).

A row is taken to be in the hinge if its wall has one, and on the most hazardous site unless its
data say otherwise.
"""

from collections.abc import Iterator

from equations import cantidad, componentes, detallado, piezas, reforzada, sismo
from equations.core.compiler import at_most, below
from equations.core.quantity import Quantity, Values
from mp001.checks.check import Caution, Check, pending, thickness_check, unchecked
from mp001.checks.data.wall_data import WallData
from mp001.checks.reinforced.section import ReinforcedSection
from mp001.checks.shared import height
from mp001.checks.shared.beams import Rule
from mp001.checks.steps import choose, greatest_given, least_given


def checks(wall: WallData, section: ReinforcedSection) -> Iterator[Check | Caution]:
    hazard = height.hazard_of(wall)
    ductile = section.special | section.intermediate
    seismic = ductile | at_most(sismo.amenaza_media.valor(), hazard.base)
    severe = ductile | at_most(sismo.amenaza_alta.valor(), hazard.base)
    yield thickness_check(wall.espesor, wall.pieza)
    yield from _stability(wall, section, hazard)
    yield from _steel(wall, section, seismic)
    yield from _spacing(wall, section, seismic, severe)
    yield from _bars(wall, section)
    tallest = height.building_height(wall, wall.ductilidad)
    hollow_hinge = (
        section.hinged & ~section.grouted & below(hazard.base, sismo.amenaza_media.valor())
    )
    yield from (tallest, height.relaxed_by_hazard(tallest, wall.ductilidad, ~severe | hollow_hinge))


def _stability(wall: WallData, section: ReinforcedSection, hazard: Quantity) -> Iterator[Check]:
    c = section.factored.neutral_axis
    slenderness = sismo.esbeltez.where_valid(H=section.H, t=section.t)
    relaxed = sismo.esbeltez_relajada.where_valid(c=c, b_w=section.t, L=section.L)
    special = choose(section.flanged, sismo.esbeltez_especial.quantity, relaxed)
    limit = choose(section.special, special, sismo.esbeltez_intermedia.quantity)
    # `pandeo` then shows that the end is stable, provided that the wall is lightly loaded.
    braced = section.intermediate & section.widened & ~below(slenderness.base, limit.base)
    limited = (section.special | section.intermediate) & ~braced
    yield Rule("esbeltez", "Esbeltez sísmica", slenderness, limit, limited, strict=True)

    sigma_v = sismo.esfuerzo_axial.where_valid(P_u=wall.Pu, A_g=section.A_g)
    sigma_l = sismo.carga_ligera.where_valid(f_m=wall.fm)
    yield Rule(
        "carga_ligera",
        "Carga ligera de un muro esbelto",
        sigma_v,
        sigma_l,
        braced & (wall.Pu.base > 0),
    )
    c_max = sismo.eje_neutro_con_bordes.where_valid(t_f=wall.borde_largo, b_w=section.t)
    yield Rule(
        "eje_neutro_borde",
        "Eje neutro cerca del elemento de borde",
        c,
        c_max,
        section.hinged & section.flanged,
    )

    widest = reforzada.ancho_de_borde_maximo.where_valid(t=section.t, t_f=wall.borde_largo)
    yield Rule(
        "ancho_borde",
        "Ancho eficaz del elemento de borde",
        wall.borde_ancho,
        widest,
        section.flanged,
    )

    excused = sismo.relleno_exigido.where_valid(
        h_w=section.h_w, L=section.L, S_a=hazard, sigma_v=sigma_v, sigma_l=sigma_l
    )
    required = choose(section.special, reforzada.relleno_total.quantity, excused)
    yield Rule(
        "relleno",
        "Relleno de la rótula",
        required,
        section.gamma_g,
        section.hinged & ~section.grouted,
        minimum=True,
    )


def _steel(wall: WallData, section: ReinforcedSection, seismic: Values) -> Iterator[Check]:
    t = section.t
    rho_v = detallado.cuantia_vertical.where_valid(A_st=section.A_st, A_g=section.A_g)
    rho_h = detallado.cuantia_horizontal.where_valid(
        A_sh=wall.As_horizontal, s_h=wall.s_horizontal, t=t
    )
    least = detallado.cuantia_minima.quantity
    calm = detallado.cuantia_no_sismica.where_valid(t=t, s_v=wall.s_vertical)
    vertical = choose(seismic, least, calm)
    yield Rule("minimo_vertical", "Cuantía vertical mínima", vertical, rho_v, minimum=True)
    # A calm site asks for more vertical steel, so the highest hazard is no safe default here.
    unsited = ~wall.has("amenaza") & (wall.ductilidad == "convencional")
    yield pending(
        "minimo_no_sismico",
        "Cuantía vertical mínima con amenaza baja",
        "amenaza",
        unsited & below(rho_v.base, calm.base),
    )
    yield Rule(
        "minimo_horizontal", "Cuantía horizontal mínima", least, rho_h, seismic, minimum=True
    )
    rho_t = detallado.cuantia_total.where_valid(rho_v=rho_v, rho_h=rho_h)
    yield Rule(
        "minimo_total",
        "Cuantía total mínima",
        detallado.cuantia_total_minima.quantity,
        rho_t,
        seismic,
        minimum=True,
    )
    for name, rho, spacing in (
        ("vertical", rho_v, wall.s_vertical),
        ("horizontal", rho_h, wall.s_horizontal),
    ):
        most = detallado.cuantia_maxima.where_valid(t=t, s=spacing)
        yield Rule(f"maximo_{name}", f"Cuantía {name} máxima", rho, most)
    at_end = detallado.acero_de_extremo.where_valid(A_sd=wall.As_vertical)
    concentrated = section.hinged & ~section.widened & (section.A_se.base > 0)
    yield Rule(
        "acero_extremo", "Acero concentrado en el extremo", section.A_se, at_end, concentrated
    )
    # Spreading that much end steel would understate the moment, and so the design shear.
    lumped = ~section.hinged & ~section.flanged & below(at_end.base, section.A_se.base)
    yield unchecked(
        "cortante_extremos",
        "Cortante por el acero de los extremos",
        "calcular el momento por compatibilidad de deformaciones",
        lumped,
    )
    c_max = reforzada.eje_neutro_maximo.where_valid(
        d=section.d_v,
        epsilon_mu=section.epsilon_mu,
        alpha=sismo.ductilidad_del_acero.celda(wall.ductilidad, "alpha"),
        f_y=wall.fy,
    )
    yield Rule("eje_neutro", "Eje neutro nominal en el plano", section.nominal.neutral_axis, c_max)


def _spacing(
    wall: WallData, section: ReinforcedSection, seismic: Values, severe: Values
) -> Iterator[Check]:
    close = detallado.vertical_sismica.where_valid(t=section.t)
    in_hinge = detallado.vertical_en_la_rotula.where_valid(L=section.L, s_g=close)
    wide = choose(
        seismic,
        detallado.vertical_moderada.where_valid(t=section.t),
        detallado.separacion_no_sismica.quantity,
    )
    vertical = choose(section.hinged, in_hinge, choose(severe, close, wide))
    yield Rule("separacion_vertical", "Separación del acero vertical", wall.s_vertical, vertical)

    usual = detallado.horizontal.either(seismic, "sismico", "no_sismico")
    case = detallado.horizontal.either(section.special, "especial", usual)
    horizontal = detallado.separacion_horizontal.where_valid(
        s_g=detallado.horizontal.celda(case, "s_g"), L=section.L
    )
    yield Rule(
        "separacion_horizontal",
        "Separación del acero horizontal",
        wall.s_horizontal,
        horizontal,
        wall.As_horizontal.base > 0,
    )


def _bars(wall: WallData, section: ReinforcedSection) -> Iterator[Check]:
    """What can be told only of steel that is given as bars."""
    web, end = wall.bars("As_vertical"), wall.bars("As_extremo")
    sized = web["bars"] > 0

    def diameter(name: str, title: str, size: Values, t: Quantity) -> Check:
        b_c = piezas.ancho_de_celda.where_valid(b_p=t, t_ext=piezas.pared_hueca)
        d_max = detallado.diametro_maximo.where_valid(t=t, b_c=b_c)
        return Rule(name, title, componentes.diametro.where_valid(N_b=size), d_max, size > 0)

    yield diameter("diametro", "Diámetro de las varillas verticales", web["thickest"], section.t)
    housing = greatest_given(least_given(wall.borde_largo, wall.borde_ancho), section.t)
    yield diameter(
        "diametro_extremo", "Diámetro de las varillas extremas", end["thickest"], housing
    )

    required = least_given(
        componentes.varillas.where_valid(n_b=1, N_b=detallado.varilla_de_remate),
        detallado.acero_de_remate.quantity,
    )
    own = componentes.varillas.where_valid(n_b=1, N_b=web["thinnest"])
    one_bar = choose(web["bars"] > 1, own, cantidad("0 mm2"))  # a single bar is not at both ends
    far = ~section.flanged & below(
        detallado.distancia_al_extremo.quantity.base, wall.d_extremo.base
    )
    provided = choose(far, one_bar, greatest_given(wall.As_extremo, one_bar))
    yield Rule(
        "remate",
        "Acero en los extremos del muro",
        required,
        provided,
        sized,
        {"As_extremo": wall.has("As_extremo") | at_most(required.base, one_bar.base)},
        minimum=True,
    )
    at_the_end = detallado.paquete_maximo.valor() * detallado.celdas_de_remate.valor()
    crowded = ~section.flanged & (end["bars"] > at_the_end) & ~wall.has("d_extremo")
    yield pending("posicion_extremo", "Posición del acero de los extremos", "d_extremo", crowded)
