"""The symbols of annex A, after Pérez Gavilán and Manzano."""

from equations.core import CON_SIGNO, NO_NEGATIVO, simbolo
from equations.core.magnitudes import (
    AREA,
    ESFUERZO,
    FUERZA,
    INERCIA,
    LONGITUD,
    MOMENTO,
    NUMERO,
    RIGIDEZ,
)

# The wall
L = simbolo("L", "L", LONGITUD, 2500, "longitud total del muro")
H = simbolo("H", "H", LONGITUD, 2500, "altura de entrepiso")
t = simbolo("t", "t", LONGITUD, 120, "espesor del muro")
A = simbolo("A", "A", AREA, 300e3, "área bruta de la sección del muro, con sus columnas")
I_w = simbolo("I_w", "I", INERCIA, 1.5e11, "momento de inercia de la sección bruta, en el plano")
E = simbolo("E", "E", ESFUERZO, 2000, "módulo de elasticidad de la mampostería")
G = simbolo("G", "G", ESFUERZO, 600, "módulo de cortante de la mampostería")
v_m = simbolo(
    "v_m", "v_m", ESFUERZO, 0.35, "resistencia media a compresión diagonal de los muretes"
)
v_d = simbolo(
    "v_d", "v^*", ESFUERZO, 0.3, "resistencia de diseño a compresión diagonal, sobre el área bruta"
)

# Stiffness
k_f = simbolo("k_f", "k_f", RIGIDEZ, 60, "rigidez a flexión del muro en voladizo")
k_v = simbolo("k_v", "k_v", RIGIDEZ, 60, "rigidez a cortante del muro")
K_0 = simbolo("K_0", "K_0", RIGIDEZ, 30, "rigidez lateral del muro en voladizo")
H_k = simbolo("H_k", "H_k", LONGITUD, 3500, "altura característica")
delta_M = simbolo(
    "delta_M", r"\delta_M", LONGITUD, 1, "desplazamiento lateral debido a $M_a$", CON_SIGNO
)

# Actions
P = simbolo("P", "P", FUERZA, 200, "carga axial, positiva en compresión", CON_SIGNO)
V = simbolo("V", "V", FUERZA, 100, "cortante que actúa en el muro")
M = simbolo("M", "M", MOMENTO, 400, "momento en la base del muro")
M_a = simbolo(
    "M_a",
    "M_a",
    MOMENTO,
    120,
    "momento en el borde superior, positivo si voltea el muro en el sentido del cortante",
    CON_SIGNO,
)

# Strength
V_n = simbolo("V_n", "V_n", FUERZA, 120, "cortante nominal de agrietamiento, sin $M_a$")
V_n_prima = simbolo("V_n_prima", "V'_n", FUERZA, 90, "cortante nominal de agrietamiento, con $M_a$")
P_m = simbolo("P_m", "P_m", FUERZA, 350, "carga axial a partir de la cual $V_n$ deja de crecer")
V_mR = simbolo(
    "V_mR", "V_{mR}", FUERZA, 60, "resistencia de diseño a cortante, con $M_a$", NO_NEGATIVO
)
V_c = simbolo(
    "V_c",
    "V_c",
    FUERZA,
    100,
    "cortante de agrietamiento con la carga axial considerada: $V_n$, $V'_n$ o $V_{mR}$",
    NO_NEGATIVO,
)
M_e = simbolo(
    "M_e", "M_e", MOMENTO, 400, "resistencia a flexocompresión con esa carga axial", NO_NEGATIVO
)
M_v = simbolo(
    "M_v", "M_v", MOMENTO, 350, "momento en la base al alcanzarse la primera resistencia", CON_SIGNO
)

# Ratios
w = simbolo("w", "w", NUMERO, 1, "relación de aspecto")
eta = simbolo(
    "eta", r"\eta", NUMERO, 0.3, "relación entre los módulos de cortante y de elasticidad"
)
beta = simbolo(
    "beta",
    r"\beta",
    NUMERO,
    1,
    "momento relativo en el borde superior: $-1$ con el giro impedido y $0$ en voladizo",
    CON_SIGNO,
)
alpha = simbolo("alpha", r"\alpha", NUMERO, 0.7, "cociente $V'_n/V_n$")
alpha_lim = simbolo(
    "alpha_lim", r"\alpha_{\mathrm{lim}}", NUMERO, 0.6, r"límite de $\alpha$ en un muro muy esbelto"
)

# Peru's code
s = simbolo("s", "s", NUMERO, 0.7, "carga axial relativa, $P/(v_m A)$", NO_NEGATIVO)
alpha_P = simbolo("alpha_P", r"\alpha_P", NUMERO, 0.7, "factor de esbeltez de la norma peruana")
V_P = simbolo("V_P", "V_P", FUERZA, 90, "cortante nominal de agrietamiento de la norma peruana")
r_P = simbolo("r_P", "r_P", NUMERO, 0.8, r"cociente entre las resistencias con $\alpha_P$ y sin él")
