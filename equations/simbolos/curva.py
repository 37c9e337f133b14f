"""The symbols of annex B, after Sánchez, Arroyo and Jerez."""

from equations.core import NO_NEGATIVO, simbolo
from equations.core.magnitudes import (
    ANGULO,
    AREA,
    ESFUERZO,
    FUERZA,
    LONGITUD,
    MOMENTO,
    NUMERO,
    RIGIDEZ,
    RIGIDEZ_A_FLEXION,
)

# The panel
L = simbolo("L", "L", LONGITUD, 2200, "longitud del paño de mampostería, entre columnas")
H = simbolo("H", "H", LONGITUD, 2400, "altura del muro y de sus columnas")
t = simbolo("t", "t", LONGITUD, 140, "espesor del muro")
beta = simbolo("beta", r"\beta", ANGULO, 0.74, "ángulo de la diagonal del paño con la vertical")
L_dm = simbolo("L_dm", "L_{dm}", LONGITUD, 3250, "longitud de la diagonal del paño")
A_dm = simbolo("A_dm", "A_{dm}", AREA, 455e3, "área bruta de la sección diagonal del paño")
A_m = simbolo("A_m", "A_m", AREA, 308e3, "área bruta de la sección horizontal del paño")
sigma = simbolo("sigma", r"\sigma", ESFUERZO, 0.4, "esfuerzo vertical de compresión", NO_NEGATIVO)
f = simbolo("f", "f", NUMERO, 0.6, "fracción de la carga vertical que toma la mampostería")

# The masonry
v_m = simbolo("v_m", "v_m", ESFUERZO, 0.5, "resistencia media a compresión diagonal de los muretes")
v_r = simbolo("v_r", "v_r", ESFUERZO, 0.3, "esfuerzo cortante resistente del paño")
f_m = simbolo("f_m", "f_m", ESFUERZO, 5, "resistencia a compresión de la mampostería")
E_m = simbolo("E_m", "E_m", ESFUERZO, 3000, "módulo de elasticidad de la mampostería")
G_m = simbolo("G_m", "G_m", ESFUERZO, 1000, "módulo de cortante medido en los muretes")
gamma_m = simbolo("gamma_m", r"\gamma_m", NUMERO, 7e-4, "deformación angular del murete con $v_m$")
gamma_ult = simbolo(
    "gamma_ult", r"\gamma_{\mathrm{ult}}", NUMERO, 15e-4, "deformación angular última del murete"
)
F_1 = simbolo("F_1", "F_1", NUMERO, 0.8, "fracción de $v_r$ que actúa al agrietarse el paño")
F_2 = simbolo(
    "F_2",
    "F_2",
    NUMERO,
    0.08,
    "fracción del aporte de la carga vertical que actúa al agrietarse el paño",
    NO_NEGATIVO,
)

# The masonry's spring
V_agr = simbolo("V_agr", r"V_{\mathrm{agr}}", FUERZA, 90, "cortante de agrietamiento del paño")
V_ult = simbolo("V_ult", r"V_{\mathrm{ult}}", FUERZA, 120, "cortante último del paño")
delta_agr = simbolo(
    "delta_agr", r"\delta_{\mathrm{agr}}", LONGITUD, 1.5, "desplazamiento de agrietamiento del paño"
)
delta_ult = simbolo(
    "delta_ult", r"\delta_{\mathrm{ult}}", LONGITUD, 4, "desplazamiento último del paño"
)
k_M1 = simbolo("k_M1", "k_{M1}", RIGIDEZ, 60, "rigidez del paño sin agrietar")
k_M2 = simbolo("k_M2", "k_{M2}", RIGIDEZ, 10, "rigidez del paño agrietado", NO_NEGATIVO)

# The columns
A_c = simbolo("A_c", "A_c", AREA, 21e3, "área de la sección de una columna")
E_c = simbolo("E_c", "E_c", ESFUERZO, 15000, "módulo de elasticidad del concreto")
EI = simbolo(
    "EI", "EI", RIGIDEZ_A_FLEXION, 1000, "rigidez a flexión de una columna, inicial o a la fluencia"
)
M = simbolo("M", "M", MOMENTO, 5, "momento de agrietamiento o de fluencia de una columna")
V_C = simbolo("V_C", "V_C", FUERZA, 4, "cortante de una columna con el momento $M$ en sus extremos")
V_C1 = simbolo("V_C1", "V_{C1}", FUERZA, 3, "valor de $V_C$ en el agrietamiento")
V_C2 = simbolo("V_C2", "V_{C2}", FUERZA, 9, "valor de $V_C$ en la fluencia")
k_C = simbolo("k_C", "k_C", RIGIDEZ, 1, "rigidez lateral de una columna", NO_NEGATIVO)
k_C1 = simbolo("k_C1", "k_{C1}", RIGIDEZ, 5, "valor de $k_C$ con la rigidez a flexión inicial")
k_C2 = simbolo("k_C2", "k_{C2}", RIGIDEZ, 0.7, "valor de $k_C$ con la rigidez a la fluencia")

# One increment of the analysis
k_M = simbolo(
    "k_M",
    "k_M",
    RIGIDEZ,
    60,
    "rigidez del paño en el incremento: $k_{M1}$, $k_{M2}$ o cero",
    NO_NEGATIVO,
)
k_i = simbolo("k_i", "k_i", RIGIDEZ, 30, "rigidez del elemento en el incremento", NO_NEGATIVO)
K_T = simbolo("K_T", "K_T", RIGIDEZ, 70, "rigidez lateral total en el incremento")
Delta_UN = simbolo(
    "Delta_UN", r"\Delta_{UN}", LONGITUD, 0.14, "desplazamiento debido a la fuerza unitaria"
)
V_UN = simbolo(
    "V_UN", "V_{UN}", FUERZA, 8, "cortante del elemento debido a la fuerza unitaria", NO_NEGATIVO
)
V_S = simbolo("V_S", "V_S", FUERZA, 90, "cortante del elemento en su próximo evento")
V_0 = simbolo("V_0", "V_0", FUERZA, 40, "cortante acumulado antes del incremento", NO_NEGATIVO)
V_T = simbolo("V_T", "V_T", FUERZA, 90, "cortante acumulado tras el incremento", NO_NEGATIVO)
alpha = simbolo(
    "alpha", r"\alpha", NUMERO, 5, "múltiplo de la fuerza unitaria que lleva al evento", NO_NEGATIVO
)
V_inc = simbolo("V_inc", r"V_{\mathrm{inc}}", FUERZA, 40, "incremento de cortante", NO_NEGATIVO)
Delta = simbolo("Delta", r"\Delta", LONGITUD, 0.7, "incremento de desplazamiento", NO_NEGATIVO)
Delta_0 = simbolo(
    "Delta_0", r"\Delta_0", LONGITUD, 1, "desplazamiento antes del incremento", NO_NEGATIVO
)
Delta_T = simbolo(
    "Delta_T", r"\Delta_T", LONGITUD, 4, "desplazamiento tras el incremento", NO_NEGATIVO
)
R = simbolo("R", "R", NUMERO, 0.002, "distorsión", NO_NEGATIVO)
