"""The symbols of annex H. Those that the chapters have too keep their meaning."""

from equations import simbolos as norma
from equations.core import CON_SIGNO, NO_NEGATIVO, simbolo
from equations.core.magnitudes import (
    CARGA_DE_SUPERFICIE,
    FUERZA,
    LONGITUD,
    MOMENTO,
    NUMERO,
    RIGIDEZ,
)

a_0, S, Q_prima, Omega, c_s = norma.a_0, norma.S, norma.Q_prima, norma.Omega, norma.c_s
L, t_e, E_m, G_m = norma.L, norma.t_e, norma.E_m, norma.G_m
P_u, V_u, M_u, R_d, R_o = norma.P_u, norma.V_u, norma.M_u, norma.R_d, norma.R_o

# The site and the structure
F_as = simbolo("F_as", "F_{as}", NUMERO, 1.3, "factor de amplificación por tipo de suelo, NSCM-22")
I_s = simbolo("I_s", "I", NUMERO, 1.2, "factor de importancia")
Phi = simbolo("Phi", r"\Phi", NUMERO, 0.9, "factor por irregularidad")
R = simbolo("R", "R", NUMERO, 3, "factor de comportamiento sísmico del sistema")
R_0 = simbolo("R_0", "R_0", NUMERO, 3, "reducción total de las fuerzas elásticas")
R_de = simbolo("R_de", "R_{de}", NUMERO, 2, "valor de $R_d$ para el cortante y la rotación")
c_b = simbolo("c_b", "c_B", NUMERO, 0.45, "coeficiente sísmico sin el factor de importancia")
c_v = simbolo("c_v", "c_v", NUMERO, 0.1, "coeficiente sísmico vertical", NO_NEGATIVO)
a_t = simbolo("a_t", "a_t", NUMERO, 0.45, "aceleración del terreno en el sitio, en gravedades")
a_m = simbolo("a_m", "a_m", NUMERO, 1.2, "meseta del espectro elástico, en gravedades")
a_i = simbolo("a_i", "a_i", NUMERO, 0.5, "aceleración perpendicular a los muros, en gravedades")

# Loads
CM = simbolo("CM", r"\mathit{CM}", CARGA_DE_SUPERFICIE, 3.5, "carga muerta de la cubierta")
CV = simbolo("CV", r"\mathit{CV}", CARGA_DE_SUPERFICIE, 2, "carga viva de la cubierta", NO_NEGATIVO)
CVR = simbolo("CVR", r"\mathit{CVR}", CARGA_DE_SUPERFICIE, 0.8, "carga viva reducida", NO_NEGATIVO)
w_s = simbolo("w_s", "w_s", CARGA_DE_SUPERFICIE, 4, "peso sísmico de la cubierta, por área")
P_M = simbolo("P_M", "P_M", FUERZA, 40, "carga axial muerta", NO_NEGATIVO)
P_V = simbolo("P_V", "P_V", FUERZA, 10, "carga axial viva", NO_NEGATIVO)
gamma_M = simbolo("gamma_M", r"\gamma_M", NUMERO, 1.2, "factor de la carga muerta")
gamma_V = simbolo("gamma_V", r"\gamma_V", NUMERO, 1, "factor de la carga viva", NO_NEGATIVO)
gamma_S = simbolo("gamma_S", r"\gamma_S", NUMERO, 1, "factor del sismo horizontal", NO_NEGATIVO)
gamma_Z = simbolo("gamma_Z", r"\gamma_Z", NUMERO, 1, "factor del sismo vertical", CON_SIGNO)

# Storeys
V_b = simbolo("V_b", "V_b", FUERZA, 230, "cortante basal")
W_i = simbolo("W_i", "W_i", FUERZA, 300, "peso sísmico del nivel")
h_i = simbolo("h_i", "h_i", LONGITUD, 2700, "altura del nivel sobre la base")
S_Wh = simbolo("S_Wh", r"\Sigma_{Wh}", MOMENTO, 1600, "suma de $W_i h_i$ en todos los niveles")
F_i = simbolo("F_i", "F_i", FUERZA, 130, "fuerza sísmica del nivel")
V_i = simbolo("V_i", "V_i", FUERZA, 230, "cortante del piso")
M_i = simbolo("M_i", "M_i", MOMENTO, 850, "momento de volteo en la base del piso")
h = simbolo("h", "h", LONGITUD, 2700, "altura del piso")

# Torsion
e_s = simbolo(
    "e_s",
    "e_s",
    LONGITUD,
    300,
    "distancia del centro de rigidez a la línea del cortante del piso",
    NO_NEGATIVO,
)
b = simbolo("b", "b", LONGITUD, 8000, "dimensión de la cubierta, perpendicular al sismo")
e_1 = simbolo("e_1", "e_1", LONGITUD, 1200, "excentricidad de diseño mayor")
e_2 = simbolo("e_2", "e_2", LONGITUD, 500, "excentricidad de diseño menor", CON_SIGNO)
A_x = simbolo("A_x", "A_x", NUMERO, 1.2, "amplificación de la torsión accidental")
delta_max = simbolo(
    "delta_max",
    r"\delta_{\mathrm{max}}",
    LONGITUD,
    1.4,
    "mayor desplazamiento de piso en los dos bordes de la losa, con $A_x = 1$",
)
delta_med = simbolo(
    "delta_med",
    r"\delta_{\mathrm{med}}",
    LONGITUD,
    1,
    "promedio de los desplazamientos de esos bordes",
    CON_SIGNO,
)

# Piers
K = simbolo("K", "K", RIGIDEZ, 30, "rigidez lateral del machón, en su plano")
V_D = simbolo("V_D", "V_D", FUERZA, 20, "cortante directo del machón, sin torsión", CON_SIGNO)
V_T1 = simbolo("V_T1", "V_{T1}", FUERZA, 5, "cortante por torsión, con $e_1$", CON_SIGNO)
V_T2 = simbolo("V_T2", "V_{T2}", FUERZA, 4, "cortante por torsión, con $e_2$", CON_SIGNO)
V_L = simbolo(
    "V_L", "V_L", FUERZA, 18, "cortante que llega al machón sin pasar por una losa", CON_SIGNO
)
V_k = simbolo("V_k", "V_k", FUERZA, 25, "cortante del machón, con el sismo en un eje", NO_NEGATIVO)
V_x = simbolo("V_x", "V_x", FUERZA, 25, "valor de $V_k$ con el sismo según $x$", NO_NEGATIVO)
V_y = simbolo("V_y", "V_y", FUERZA, 15, "valor de $V_k$ con el sismo según $y$", NO_NEGATIVO)
V_S = simbolo("V_S", "V_S", FUERZA, 30, "cortante sísmico del machón", NO_NEGATIVO)

# Drift
C_d = simbolo("C_d", "C_d", NUMERO, 2, "factor de amplificación de los desplazamientos")
C_a = simbolo("C_a", "C_a", NUMERO, 3, "factor que lleva la deriva de cálculo a la inelástica")
gamma = simbolo("gamma", r"\gamma", NUMERO, 0.001, "deriva inelástica del machón", NO_NEGATIVO)
gamma_0 = simbolo("gamma_0", r"\gamma_0", NUMERO, 0.006, "deriva admisible del sistema")
f_gamma = simbolo("f_gamma", r"f_\gamma", NUMERO, 0.75, "factor de la deriva, por importancia")
gamma_max = simbolo("gamma_max", r"\gamma_{\mathrm{max}}", NUMERO, 0.004, "deriva admisible")
