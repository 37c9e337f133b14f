"""The symbols of annex D, as Carrillo and Alcocer use them."""

from equations.core import NO_NEGATIVO, simbolo
from equations.core.magnitudes import AREA, ESFUERZO, FUERZA, LONGITUD, NUMERO, Magnitude

_RAIZ = Magnitude("la raíz de un esfuerzo", "MPa^0.5", "kgf^0.5/cm", "psi^0.5")

# The wall
H = simbolo("H", "H", LONGITUD, 2400, "altura libre del muro")
l_w = simbolo("l_w", "l_w", LONGITUD, 2400, "longitud del muro")
t_w = simbolo("t_w", "t_w", LONGITUD, 100, "espesor del muro")
A_w = simbolo("A_w", "A_w", AREA, 240e3, "área total de la sección del muro")
f_c = simbolo("f_c", "f'_c", ESFUERZO, 18, "resistencia nominal a compresión del concreto")
claro = simbolo("claro", "r", NUMERO, 0.75, "claro de cortante, $M/(V l_w)$")

# Diagonal tension and compression
alpha_1 = simbolo("alpha_1", r"\alpha_1", _RAIZ, 0.195, "factor del concreto en tensión diagonal")
alpha_2 = simbolo(
    "alpha_2", r"\alpha_2", _RAIZ, 0.425, "factor del concreto en compresión diagonal"
)
rho_h = simbolo(
    "rho_h", r"\rho_h", NUMERO, 0.0025, "cuantía del refuerzo horizontal del alma", NO_NEGATIVO
)
rho_v = simbolo(
    "rho_v", r"\rho_v", NUMERO, 0.002, "cuantía necesaria de refuerzo vertical", NO_NEGATIVO
)
rho_min = simbolo(
    "rho_min", r"\rho_{\mathrm{min}}", NUMERO, 0.0012, "cuantía mínima del alma", NO_NEGATIVO
)
f_yh = simbolo(
    "f_yh", "f_{yh}", ESFUERZO, 412, "esfuerzo de fluencia del refuerzo horizontal", NO_NEGATIVO
)
eta_h = simbolo("eta_h", r"\eta_h", NUMERO, 0.75, "eficiencia del refuerzo horizontal", NO_NEGATIVO)
V_c = simbolo("V_c", "V_c", FUERZA, 200, "aporte del concreto a la resistencia a cortante")
V_max = simbolo("V_max", r"V_{\mathrm{max}}", FUERZA, 400, "resistencia nominal a cortante")

# Sliding
A = simbolo("A", "A", AREA, 240e3, "área del plano de deslizamiento")
A_vf = simbolo("A_vf", "A_{vf}", AREA, 1500, "área del refuerzo que cruza el plano", NO_NEGATIVO)
f_y = simbolo("f_y", "f_y", ESFUERZO, 400, "esfuerzo de fluencia del refuerzo que cruza el plano")
N_u = simbolo("N_u", "N_u", FUERZA, 200, "compresión de diseño normal al plano", NO_NEGATIVO)
mu = simbolo("mu", r"\mu", NUMERO, 1.2, "coeficiente de fricción")
V_n1 = simbolo("V_n1", "V_{n1}", FUERZA, 110, "resistencia por fricción", NO_NEGATIVO)
V_n2 = simbolo("V_n2", "V_{n2}", FUERZA, 425, "resistencia por cohesión y fricción")
V_n3 = simbolo("V_n3", "V_{n3}", FUERZA, 1200, "límite que impone el concreto")
V_n = simbolo("V_n", "V_n", FUERZA, 110, "resistencia nominal al deslizamiento", NO_NEGATIVO)

# Seismic design
a_r = simbolo("a_r", "a_r", NUMERO, 0.2, "aceleración máxima en roca, como fracción de la gravedad")
V_u = simbolo("V_u", "V_u", FUERZA, 50, "cortante de diseño, en valor absoluto", NO_NEGATIVO)
n_caso = simbolo("n_caso", "n", NUMERO, 3, "caso de diseño: fila de la tabla de requisitos")
S_ae = simbolo("S_ae", "S_{ae}", NUMERO, 1.1, "ordenada del espectro elástico, en gravedades")
S_a = simbolo("S_a", "S_a", NUMERO, 0.9, "ordenada del espectro de diseño, en gravedades")
Q_prima = simbolo("Q_prima", "Q'", NUMERO, 1.2, "factor de reducción por ductilidad")
R = simbolo("R", "R", NUMERO, 1.5, "factor de reducción por sobrerresistencia")
