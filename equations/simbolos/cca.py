"""The symbols of annex C."""

from equations.core import NO_NEGATIVO, simbolo
from equations.core.magnitudes import (
    AREA,
    ESFUERZO,
    FUERZA,
    LONGITUD,
    MODULO_DE_SECCION,
    MOMENTO,
    NUMERO,
)

# The wall and its load
H = simbolo("H", "H", LONGITUD, 2400, "altura de la carga lateral sobre la base del muro")
L = simbolo("L", "L", LONGITUD, 1500, "longitud total del muro")
t = simbolo("t", "t", LONGITUD, 150, "espesor del muro y de sus columnas")
b = simbolo("b", "b", LONGITUD, 170, "dimensión de cada columna a lo largo del muro")
r = simbolo("r", "r", LONGITUD, 80, "distancia del extremo del muro al centroide del acero")
A_s = simbolo("A_s", "A_s", AREA, 285, "área del acero longitudinal de una columna")
P = simbolo("P", "P", FUERZA, 100, "carga axial de compresión", NO_NEGATIVO)
L_m = simbolo("L_m", "L_m", LONGITUD, 1000, "lado del murete")

# Materials
f_cca = simbolo(
    "f_cca", r"f_{\mathrm{CCA}}", ESFUERZO, 4.8, "resistencia media a compresión del CCA"
)
f_t = simbolo("f_t", "f_t", ESFUERZO, 0.42, "resistencia media a tensión del CCA")
v_m = simbolo("v_m", "v_m", ESFUERZO, 0.7, "resistencia media a compresión diagonal del CCA")
E_cca = simbolo("E_cca", r"E_{\mathrm{CCA}}", ESFUERZO, 2100, "módulo de elasticidad del CCA")
f_c = simbolo("f_c", "f'_c", ESFUERZO, 17, "resistencia a compresión del concreto de las columnas")
f_r = simbolo("f_r", "f_r", ESFUERZO, 3.1, "resistencia a tensión por flexión del concreto")
E_c = simbolo("E_c", "E_c", ESFUERZO, 14500, "módulo de elasticidad del concreto")
f_y = simbolo("f_y", "f_y", ESFUERZO, 420, "esfuerzo de fluencia del acero")
mu = simbolo("mu", r"\mu", NUMERO, 0.7, "coeficiente de fricción entre el muro y su base")

# The section
n = simbolo("n", "n", NUMERO, 0.15, "relación entre los módulos del CCA y del concreto")
A_t = simbolo("A_t", "A_t", AREA, 75e3, "área de la sección transformada a concreto")
S_tr = simbolo(
    "S_tr", "S_{tr}", MODULO_DE_SECCION, 34e6, "módulo de la sección transformada a concreto"
)
c = simbolo("c", "c", LONGITUD, 120, "profundidad del eje neutro")
H_g = simbolo("H_g", "H_g", LONGITUD, 1000, "altura de la grieta de flexocortante")

# Strengths
V_0 = simbolo("V_0", "V_0", FUERZA, 135, "término base de la teoría de esfuerzos principales")
V_1 = simbolo("V_1", "V_1", FUERZA, 125, "término base de la teoría de Mohr-Coulomb")
V_s = simbolo("V_s", "V_s", FUERZA, 70, "carga lateral de agrietamiento por cortante")
M_g = simbolo("M_g", "M_g", MOMENTO, 150, "momento que agrieta la columna en tensión")
V_fs = simbolo("V_fs", "V_{fs}", FUERZA, 65, "carga lateral de agrietamiento por flexocortante")
M_f = simbolo("M_f", "M_f", MOMENTO, 230, "resistencia a flexión en el plano")
V_f = simbolo("V_f", "V_f", FUERZA, 95, "carga lateral que agota la resistencia a flexión")
V_D = simbolo("V_D", "V_D", FUERZA, 180, "carga lateral de deslizamiento", NO_NEGATIVO)
sigma_yy = simbolo(
    "sigma_yy", r"\sigma_{yy}", ESFUERZO, 0.22, "compresión vertical en el centro del paño"
)
tau_xy = simbolo(
    "tau_xy", r"\tau_{xy}", ESFUERZO, 0.37, "esfuerzo cortante en el centro del paño al agrietarse"
)
