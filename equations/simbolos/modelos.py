"""The symbols of annex E. The monograph's surveys spell them in several ways; here each has one."""

from equations.core import NO_NEGATIVO, simbolo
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

# Compressive strength
f_m = simbolo("f_m", "f'_m", ESFUERZO, 5, "resistencia a compresión de la mampostería")
f_b = simbolo("f_b", "f_b", ESFUERZO, 20, "resistencia a compresión de la pieza")
f_j = simbolo("f_j", "f_j", ESFUERZO, 10, "resistencia a compresión del mortero")
v_b = simbolo("v_b", "v_b", NUMERO, 0.8, "fracción del volumen que ocupan las piezas")
v_j = simbolo("v_j", "v_j", NUMERO, 0.15, "fracción del volumen que ocupa el mortero")
K = simbolo("K", "K", NUMERO, 0.5, "constante que depende de la pieza y del aparejo")

# The wall
H = simbolo("H", "H", LONGITUD, 2500, "altura del muro")
L = simbolo("L", "L", LONGITUD, 3000, "longitud total del muro")
d = simbolo("d", "d", LONGITUD, 2800, "peralte efectivo")
A_w = simbolo("A_w", "A_w", AREA, 450e3, "área de la sección del muro, con sus columnas")
A_m = simbolo("A_m", "A_m", AREA, 400e3, "área de la sección del paño de mampostería")
A_c = simbolo("A_c", "A_c", AREA, 22500, "área de la sección de una columna")
N_c = simbolo("N_c", "N_c", NUMERO, 2, "cantidad de columnas")
l_i = simbolo(
    "l_i",
    "l_i",
    LONGITUD,
    2500,
    "longitud total de los ejes de los elementos de confinamiento interiores",
    NO_NEGATIVO,
)
p = simbolo("p", "p", LONGITUD, 11000, "longitud total de los ejes de los elementos del perímetro")

# Actions
P = simbolo("P", "P", FUERZA, 150, "carga axial de compresión", NO_NEGATIVO)
sigma = simbolo("sigma", r"\sigma", ESFUERZO, 0.3, "esfuerzo de compresión, $P/A_w$", NO_NEGATIVO)
V = simbolo("V", "V", FUERZA, 60, "cortante en el plano")
M = simbolo("M", "M", MOMENTO, 120, "momento en el plano, concurrente con $V$")
r = simbolo("r", "r", NUMERO, 0.7, "claro de cortante, acotado")

# Shear strength
v_m = simbolo("v_m", "v_m", ESFUERZO, 0.3, "resistencia a compresión diagonal de la mampostería")
f_c = simbolo("f_c", "f'_c", ESFUERZO, 20, "resistencia a compresión del concreto de las columnas")
f_y = simbolo("f_y", "f_y", ESFUERZO, 400, "esfuerzo de fluencia del refuerzo", NO_NEGATIVO)
rho_n = simbolo("rho_n", r"\rho_n", NUMERO, 0.001, "cuantía del refuerzo horizontal", NO_NEGATIVO)
rho_c = simbolo("rho_c", r"\rho_c", NUMERO, 0.015, "cuantía longitudinal de las columnas")
A_v = simbolo("A_v", "A_v", AREA, 70, "área de una capa de refuerzo horizontal", NO_NEGATIVO)
s_v = simbolo("s_v", "s", LONGITUD, 400, "separación del refuerzo horizontal")
n_b = simbolo("n_b", "n_b", NUMERO, 8, "cantidad de varillas longitudinales de las columnas")
d_b = simbolo("d_b", "d_b", LONGITUD, 12.7, "diámetro de esas varillas")
V_n = simbolo("V_n", "V_n", FUERZA, 120, "resistencia nominal a cortante, antes de su tope")
R_max = simbolo(
    "R_max", r"R_{\mathrm{max}}", FUERZA, 120, "resistencia máxima a cortante", NO_NEGATIVO
)
R_nc = simbolo("R_nc", "R_{nc}", FUERZA, 50, "resistencia a cortante del muro sin confinar")

# Stiffness
E_m = simbolo("E_m", "E_m", ESFUERZO, 4000, "módulo de elasticidad de la mampostería")
G_m = simbolo("G_m", "G_m", ESFUERZO, 1600, "módulo de cortante de la mampostería")
E_c = simbolo("E_c", "E_c", ESFUERZO, 20000, "módulo de elasticidad del concreto")
G_c = simbolo("G_c", "G_c", ESFUERZO, 8000, "módulo de cortante del concreto")
E_eq = simbolo("E_eq", r"E_{\mathrm{eq}}", ESFUERZO, 5600, "módulo de elasticidad equivalente")
G_eq = simbolo("G_eq", r"G_{\mathrm{eq}}", ESFUERZO, 2200, "módulo de cortante equivalente")
I_m = simbolo("I_m", "I_m", INERCIA, 3.4e11, "momento de inercia del muro en su plano")
alpha = simbolo("alpha", r"\alpha'", NUMERO, 3.33, "coeficiente que depende del apoyo del muro")
K_el = simbolo("K_el", "K_{el}", RIGIDEZ, 150, "rigidez lateral elástica")
K_nc = simbolo("K_nc", "K_{nc}", RIGIDEZ, 130, "rigidez lateral del muro sin confinar")
K_cr = simbolo("K_cr", "K_{cr}", RIGIDEZ, 45, "rigidez lateral al agrietarse el muro")
