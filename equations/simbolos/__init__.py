"""The symbols of the standard. Each has one meaning; an annex keeps its paper's symbols apart."""

from equations.core import CON_SIGNO, NO_NEGATIVO, simbolo
from equations.core.magnitudes import (
    ANGULO,
    AREA,
    CARGA_DE_SUPERFICIE,
    CARGA_LINEAL,
    ESFUERZO,
    FUERZA,
    INERCIA,
    LONGITUD,
    MODULO_DE_SECCION,
    MOMENTO,
    NUMERO,
    PESO_ESPECIFICO,
    RIGIDEZ,
)

# Units and bars
b_p = simbolo("b_p", "b_p", LONGITUD, 150, "ancho de la pieza")
l_p = simbolo("l_p", "l_p", LONGITUD, 400, "largo de la pieza")
t_ext = simbolo(
    "t_ext", r"t_{\mathrm{ext}}", LONGITUD, 30, "espesor de las paredes exteriores de la pieza"
)
t_int = simbolo(
    "t_int", r"t_{\mathrm{int}}", LONGITUD, 25, "espesor de las paredes interiores de la pieza"
)
b_h = simbolo("b_h", "b_h", LONGITUD, 90, "ancho de una celda de la pieza")
l_h = simbolo("l_h", "l_h", LONGITUD, 157, "largo de una celda de la pieza")
A_p = simbolo("A_p", "A_p", AREA, 31650, "área neta de la pieza")
I_p = simbolo(
    "I_p",
    "I_p",
    INERCIA,
    5e8,
    "momento de inercia neto de la pieza, para flexión en el plano del muro",
)
t_eq = simbolo(
    "t_eq", r"t_{\mathrm{eq}}", LONGITUD, 95, "espesor macizo con la misma inercia que la pieza"
)
w_m = simbolo(
    "w_m", "w_m", CARGA_DE_SUPERFICIE, 2.2, "peso de la mampostería por unidad de área de muro"
)
w_r = simbolo(
    "w_r",
    "w_r",
    CARGA_DE_SUPERFICIE,
    0.4,
    "peso del repello de ambas caras por unidad de área de muro",
    NO_NEGATIVO,
)
gamma_eq = simbolo(
    "gamma_eq",
    r"\gamma_{\mathrm{eq}}",
    PESO_ESPECIFICO,
    28,
    "peso específico del muro macizo equivalente",
)
N_b = simbolo("N_b", "N_b", NUMERO, 4, "número de designación de la varilla")
n_b = simbolo("n_b", "n_b", NUMERO, 4, "cantidad de varillas")
d_b = simbolo("d_b", "d_b", LONGITUD, 12.7, "diámetro de la varilla")
A_b = simbolo("A_b", "A_b", AREA, 500, "área de un grupo de varillas iguales")

# Materials
f_p = simbolo("f_p", "f'_p", ESFUERZO, 11, "resistencia a compresión de la pieza")
f_m = simbolo(
    "f_m", "f'_m", ESFUERZO, 5, "resistencia a compresión de la mampostería, sobre el área neta"
)
f_y = simbolo("f_y", "f_y", ESFUERZO, 400, "esfuerzo de fluencia especificado del acero")
f_r = simbolo("f_r", "f_r", ESFUERZO, 0.3, "módulo de rotura de la mampostería")
v_m = simbolo("v_m", "v'_m", ESFUERZO, 0.3, "resistencia a compresión diagonal de la mampostería")
v_e = simbolo(
    "v_e",
    "v_e",
    ESFUERZO,
    0.3,
    "resistencia a compresión diagonal obtenida en muretes, sobre el área bruta",
)
r_v = simbolo("r_v", "r_v", NUMERO, 0.7, "relación de claro de cortante")
E_m = simbolo("E_m", "E_m", ESFUERZO, 4000, "módulo de elasticidad de la mampostería")
G_m = simbolo("G_m", "G_m", ESFUERZO, 1600, "módulo de cortante de la mampostería")
nu_m = simbolo(
    "nu_m", r"\nu_m", NUMERO, 0.25, "coeficiente de Poisson de la mampostería", CON_SIGNO
)

# A wall's geometry
L = simbolo("L", "L", LONGITUD, 3000, "longitud total del muro")
H = simbolo("H", "H", LONGITUD, 2500, "altura libre del muro entre apoyos laterales")
t = simbolo("t", "t", LONGITUD, 150, "espesor del muro, sin repello")
t_e = simbolo(
    "t_e", "t_e", LONGITUD, 100, "espesor efectivo: área neta por unidad de longitud de muro"
)
A_g = simbolo("A_g", "A_g", AREA, 450e3, "área bruta de la sección del muro")
d = simbolo(
    "d",
    "d",
    LONGITUD,
    2400,
    "peralte efectivo: de la fibra más comprimida al centroide del acero en tensión",
)
d_v = simbolo("d_v", "d_v", LONGITUD, 2400, "peralte efectivo para cortante en el plano")
k = simbolo("k", "k", NUMERO, 1, "factor de altura efectiva")

# Actions
P_u = simbolo("P_u", "P_u", FUERZA, 150, "carga axial mayorada, positiva en compresión", CON_SIGNO)
V_u = simbolo(
    "V_u", "V_u", FUERZA, 60, "cortante mayorado en el plano, en valor absoluto", NO_NEGATIVO
)
M_u = simbolo(
    "M_u", "M_u", MOMENTO, 120, "momento mayorado en el plano, en valor absoluto", NO_NEGATIVO
)
M_uf = simbolo(
    "M_uf", "M_{uf}", MOMENTO, 3, "momento mayorado fuera del plano, en valor absoluto", NO_NEGATIVO
)
phi = simbolo("phi", r"\phi", NUMERO, 0.7, "factor de reducción de resistencia")

# Confined walls
h_c = simbolo("h_c", "h_c", LONGITUD, 150, "dimensión de cada columna extrema a lo largo del muro")
h_min = simbolo(
    "h_min",
    r"h_{\mathrm{min}}",
    LONGITUD,
    150,
    "ancho y altura mínimos de una columna o viga de confinamiento",
)
A_sc = simbolo("A_sc", "A_{sc}", AREA, 400, "área del acero longitudinal de una columna extrema")
A_e = simbolo(
    "A_e", "A_e", AREA, 320e3, "área efectiva del muro confinado: mampostería neta y columnas"
)
A_T = simbolo("A_T", "A_T", AREA, 450e3, "área de la sección a la que se refiere $v'_m$")
d_prima = simbolo(
    "d_prima", "d'", LONGITUD, 2300, "distancia entre los centroides de las columnas extremas"
)
L_prima = simbolo(
    "L_prima",
    "L'",
    LONGITUD,
    4000,
    "separación entre los apoyos transversales del muro",
)
lambda_t = simbolo(
    "lambda_t", r"\lambda_t", NUMERO, 17, "relación entre la altura libre y el espesor"
)
e_c = simbolo(
    "e_c", "e_c", LONGITUD, 15, "excentricidad calculada de la carga, fuera del plano", NO_NEGATIVO
)
e_prima = simbolo("e_prima", "e'", LONGITUD, 25, "excentricidad de diseño, con la accidental")
F_E0 = simbolo("F_E0", "F_{E0}", NUMERO, 0.6, "valor básico de $F_E$, según la ubicación del muro")
F_E1 = simbolo(
    "F_E1",
    "F_{E1}",
    NUMERO,
    0.5,
    "valor calculado de $F_E$ para un muro sin apoyos transversales",
    NO_NEGATIVO,
)
F_E = simbolo(
    "F_E", "F_E", NUMERO, 0.6, "factor de reducción por excentricidad y esbeltez", NO_NEGATIVO
)
P_R = simbolo("P_R", "P_R", FUERZA, 600, "resistencia de diseño a compresión axial", NO_NEGATIVO)
T_R = simbolo("T_R", "T_R", FUERZA, 250, "resistencia de diseño a tensión axial", NO_NEGATIVO)
M_0 = simbolo("M_0", "M_0", MOMENTO, 250, "resistencia nominal a flexión pura en el plano")
M_R = simbolo(
    "M_R", "M_R", MOMENTO, 300, "resistencia de diseño a flexión en el plano", NO_NEGATIVO
)
V_mR = simbolo(
    "V_mR", "V_{mR}", FUERZA, 60, "resistencia de diseño a cortante del muro confinado", NO_NEGATIVO
)
f_a = simbolo("f_a", "f_a", NUMERO, 1.2, "factor por relación de aspecto")
I_f = simbolo(
    "I_f",
    "I_f",
    INERCIA,
    8e8,
    "momento de inercia de la sección neta, para flexión fuera del plano",
)
sigma_f = simbolo(
    "sigma_f", r"\sigma_f", ESFUERZO, 0.4, "esfuerzo debido al momento fuera del plano", NO_NEGATIVO
)
sigma_v = simbolo(
    "sigma_v",
    r"\sigma_v",
    ESFUERZO,
    0.3,
    "esfuerzo debido a la carga axial, positivo en compresión",
    CON_SIGNO,
)
sigma_t = simbolo(
    "sigma_t",
    r"\sigma_t",
    ESFUERZO,
    0.1,
    "esfuerzo neto de tensión en la cara del muro",
    NO_NEGATIVO,
)
f_tR = simbolo("f_tR", "f_{tR}", ESFUERZO, 0.24, "resistencia de diseño a tensión por flexión")

# Seismic action
S = simbolo("S", "S", NUMERO, 1.5, "factor de amplificación por tipo de suelo")
a_0 = simbolo(
    "a_0", "a_0", NUMERO, 0.3, "aceleración máxima del terreno, como fracción de la gravedad"
)
Q_prima = simbolo(
    "Q_prima", "Q'", NUMERO, 1.3, "factor de reducción por ductilidad, corregido por irregularidad"
)
Omega = simbolo("Omega", r"\Omega", NUMERO, 2, "factor de reducción por sobrerresistencia")
c_s = simbolo("c_s", "c_s", NUMERO, 0.45, "coeficiente sísmico")
W = simbolo("W", "W", FUERZA, 130, "peso sísmico")
F_s = simbolo("F_s", "F_s", FUERZA, 60, "fuerza sísmica horizontal")

# Reinforced walls: section and axial load
h_w = simbolo("h_w", "h_w", LONGITUD, 5000, "altura total del muro, de la base a su borde superior")
b_w = simbolo("b_w", "b_w", LONGITUD, 190, "espesor del alma, igual al del muro")
r = simbolo("r", "r", LONGITUD, 43, "radio de giro fuera del plano")
A_n = simbolo("A_n", "A_n", AREA, 450e3, "área neta de la sección del muro")
A_sd = simbolo("A_sd", "A_{sd}", AREA, 700, "área de todo el acero vertical distribuido")
A_se = simbolo(
    "A_se", "A_{se}", AREA, 250, "área del acero vertical concentrado en un extremo", NO_NEGATIVO
)
A_st = simbolo("A_st", "A_{st}", AREA, 1000, "área de todo el acero vertical")
A_sh = simbolo("A_sh", "A_{sh}", AREA, 140, "área del acero horizontal de una capa", NO_NEGATIVO)
s_v = simbolo("s_v", "s_v", LONGITUD, 600, "separación del acero vertical")
s_h = simbolo("s_h", "s_h", LONGITUD, 600, "separación del acero horizontal")
P_0 = simbolo(
    "P_0", "P_0", FUERZA, 1500, "resistencia de diseño a compresión, sin efecto de esbeltez"
)
F_r = simbolo("F_r", "F_r", NUMERO, 0.7, "factor de reducción por esbeltez de un muro reforzado")

# Reinforced walls: flexure in plane
omega = simbolo("omega", r"\omega", NUMERO, 0.15, "índice de refuerzo vertical")
nu = simbolo("nu", r"\nu", NUMERO, 0.1, "índice de carga axial", CON_SIGNO)
c = simbolo("c", "c", LONGITUD, 600, "profundidad del eje neutro", CON_SIGNO)
c_p = simbolo("c_p", "c_p", LONGITUD, 20, "valor de $c$ con relleno parcial", NO_NEGATIVO)
a = simbolo("a", "a", LONGITUD, 300, "profundidad del bloque de compresión", CON_SIGNO)
b_f = simbolo("b_f", "b_f", LONGITUD, 400, "ancho del elemento de borde, perpendicular al muro")
b_max = simbolo(
    "b_max",
    r"b_{\mathrm{max}}",
    LONGITUD,
    2000,
    "ancho máximo con que se cuenta en un elemento de borde",
)
t_f = simbolo("t_f", "t_f", LONGITUD, 300, "largo del elemento de borde, a lo largo del muro")
d_e = simbolo(
    "d_e", "d_e", LONGITUD, 150, "distancia del extremo del muro al centroide de $A_{se}$"
)
A_L = simbolo("A_L", "A_L", AREA, 150e3, "área del bloque de compresión", CON_SIGNO)
x = simbolo(
    "x", "x", LONGITUD, 200, "distancia del extremo comprimido al centroide del bloque", CON_SIGNO
)
C_m = simbolo("C_m", "C_m", FUERZA, 400, "fuerza de compresión en la mampostería", CON_SIGNO)
P_fb = simbolo("P_fb", "P_{fb}", FUERZA, 500, "compresión en el elemento de borde", NO_NEGATIVO)
I_b = simbolo(
    "I_b",
    "I_b",
    INERCIA,
    1.6e9,
    "momento de inercia del elemento de borde, fuera del plano del muro",
)
P_cr = simbolo("P_cr", "P_{cr}", FUERZA, 2000, "resistencia de diseño al pandeo")
beta_d = simbolo(
    "beta_d",
    r"\beta_d",
    NUMERO,
    0.3,
    "fracción del momento mayorado que se debe a carga muerta",
    NO_NEGATIVO,
)

# Reinforced walls: shear
gamma_g = simbolo("gamma_g", r"\gamma_g", NUMERO, 0.8, "factor por relleno")
P_d = simbolo(
    "P_d", "P_d", FUERZA, 135, "carga axial con la que se cuenta para resistir cortante", CON_SIGNO
)
V_m = simbolo(
    "V_m", "V_m", FUERZA, 100, "aporte de diseño de la mampostería al cortante", NO_NEGATIVO
)
V_s = simbolo(
    "V_s", "V_s", FUERZA, 110, "aporte de diseño del acero horizontal al cortante", NO_NEGATIVO
)
V_max = simbolo(
    "V_max", r"V_{\mathrm{max}}", FUERZA, 250, "tope de la resistencia a cortante en el plano"
)
eta = simbolo(
    "eta", r"\eta", NUMERO, 0.75, "fracción de $V_m$ que se conserva tras los ciclos sísmicos"
)
V_R = simbolo(
    "V_R", "V_R", FUERZA, 200, "resistencia de diseño a cortante del muro reforzado", NO_NEGATIVO
)
mu = simbolo("mu", r"\mu", NUMERO, 0.7, "coeficiente de fricción")
T_y = simbolo(
    "T_y",
    "T_y",
    FUERZA,
    340,
    "fuerza del acero vertical que cierra el plano de deslizamiento",
    NO_NEGATIVO,
)
C = simbolo("C", "C", FUERZA, 450, "compresión sobre el plano de deslizamiento", CON_SIGNO)
V_dR = simbolo("V_dR", "V_{dR}", FUERZA, 200, "resistencia de diseño al deslizamiento", NO_NEGATIVO)

# Reinforced walls: out of plane
b = simbolo("b", "b", LONGITUD, 1000, "ancho de la franja o del elemento en flexión")
b_r = simbolo(
    "b_r", "b_r", LONGITUD, 700, "ancho de las celdas rellenas de la franja, con sus paredes"
)
b_v = simbolo("b_v", "b_v", LONGITUD, 600, "ancho efectivo para cortante fuera del plano")
n_a = simbolo(
    "n_a", "n_a", NUMERO, 5, "cantidad de paredes transversales que tocan una celda rellena"
)
n_c = simbolo("n_c", "n_c", NUMERO, 3, "cantidad de celdas rellenas")
V_fR = simbolo(
    "V_fR", "V_{fR}", FUERZA, 10, "resistencia de diseño a cortante fuera del plano", NO_NEGATIVO
)
A_s = simbolo("A_s", "A_s", AREA, 180, "área del acero en tensión")
w_u = simbolo(
    "w_u",
    "w_u",
    CARGA_LINEAL,
    1.4,
    "carga mayorada perpendicular a la franja, por unidad de altura",
    NO_NEGATIVO,
)
P_uw = simbolo(
    "P_uw", "P_{uw}", FUERZA, 5, "peso mayorado de la mitad superior del muro", NO_NEGATIVO
)
P_uf = simbolo("P_uf", "P_{uf}", FUERZA, 2, "carga mayorada del techo o del entrepiso", NO_NEGATIVO)
e_u = simbolo("e_u", "e_u", LONGITUD, 15, "excentricidad de $P_{uf}$", NO_NEGATIVO)
V_uf = simbolo("V_uf", "V_{uf}", FUERZA, 2.5, "cortante mayorado fuera del plano", NO_NEGATIVO)
I_cr = simbolo("I_cr", "I_{cr}", INERCIA, 4e7, "momento de inercia de la sección agrietada")
P_e = simbolo("P_e", "P_e", FUERZA, 200, "carga axial que vuelve inestable la franja agrietada")
M_2 = simbolo(
    "M_2",
    "M_2",
    MOMENTO,
    3.2,
    "momento mayorado fuera del plano, con el efecto de la deflexión",
    NO_NEGATIVO,
)
delta_u = simbolo(
    "delta_u",
    r"\delta_u",
    LONGITUD,
    20,
    "deflexión a media altura bajo cargas mayoradas",
    NO_NEGATIVO,
)
M_n = simbolo("M_n", "M_n", MOMENTO, 150, "resistencia nominal a flexión", NO_NEGATIVO)
M_fR = simbolo(
    "M_fR", "M_{fR}", MOMENTO, 3, "resistencia de diseño a flexión fuera del plano", NO_NEGATIVO
)
epsilon_mu = simbolo(
    "epsilon_mu",
    r"\varepsilon_{mu}",
    NUMERO,
    0.003,
    "deformación unitaria máxima útil de la mampostería",
)
alpha = simbolo(
    "alpha",
    r"\alpha",
    NUMERO,
    2,
    "múltiplo de la deformación de fluencia que debe alcanzar el acero",
)
c_max = simbolo("c_max", r"c_{\mathrm{max}}", LONGITUD, 900, "profundidad máxima del eje neutro")
rho_max = simbolo("rho_max", r"\rho_{\mathrm{max}}", NUMERO, 0.006, "cuantía máxima de acero")
S_n = simbolo("S_n", "S_n", MODULO_DE_SECCION, 5e6, "módulo de la sección neta")
M_cr = simbolo("M_cr", "M_{cr}", MOMENTO, 7, "momento de agrietamiento")
M_min = simbolo("M_min", r"M_{\mathrm{min}}", MOMENTO, 9, "resistencia nominal mínima a flexión")

# Infill walls
theta_d = simbolo(
    "theta_d", r"\theta_d", ANGULO, 0.6, "ángulo de la diagonal del muro con la horizontal"
)
l_d = simbolo("l_d", "l_d", LONGITUD, 4700, "longitud de la diagonal del muro")
h_m = simbolo("h_m", "h_m", LONGITUD, 2900, "altura del marco, hasta el eje de la viga")
E_f = simbolo("E_f", "E_f", ESFUERZO, 21000, "módulo de elasticidad del marco")
I_c = simbolo(
    "I_c",
    "I_c",
    INERCIA,
    7e8,
    "momento de inercia de una columna del marco, para flexión en su plano",
)
lambda_h = simbolo(
    "lambda_h", r"\lambda_h", NUMERO, 3.5, "rigidez relativa del muro frente al marco"
)
w_d = simbolo("w_d", "w_d", LONGITUD, 500, "ancho del puntal equivalente")
K_d = simbolo("K_d", "K_d", RIGIDEZ, 45, "rigidez lateral que aporta el puntal")
C_u = simbolo("C_u", "C_u", FUERZA, 75, "compresión mayorada en el puntal", NO_NEGATIVO)
C_R = simbolo("C_R", "C_R", FUERZA, 150, "resistencia orientativa del puntal al aplastamiento")

# Seismic design
R_d = simbolo("R_d", "R_d", NUMERO, 2, "factor de reducción por ductilidad del muro")
R_o = simbolo("R_o", "R_o", NUMERO, 1.5, "factor de sobrerresistencia del sistema")
S_a = simbolo(
    "S_a",
    "S_a",
    NUMERO,
    0.6,
    "índice de amenaza: meseta del espectro, en g, con importancia y suelo",
)
f_s = simbolo("f_s", "f_s", ESFUERZO, 450, "esfuerzo en el acero")
M_s = simbolo(
    "M_s", "M_s", MOMENTO, 500, "momento resistente sin factores, con el acero a $f_s$", NO_NEGATIVO
)
M_c = simbolo(
    "M_c",
    "M_c",
    MOMENTO,
    170,
    "momento que el muro puede desarrollar, según su ductilidad",
    NO_NEGATIVO,
)
V_e = simbolo("V_e", "V_e", FUERZA, 130, "cortante de una respuesta casi elástica", NO_NEGATIVO)
V_d = simbolo("V_d", "V_d", FUERZA, 90, "cortante de diseño por capacidad", NO_NEGATIVO)
h_p = simbolo("h_p", "h_p", LONGITUD, 2400, "altura de la rótula plástica")
gamma_r = simbolo(
    "gamma_r", r"\gamma_r", NUMERO, 1, "factor por relleno que exige la rótula", NO_NEGATIVO
)
gamma_w = simbolo("gamma_w", r"\gamma_w", NUMERO, 1.4, "sobrerresistencia a flexión del muro")
Delta = simbolo(
    "Delta",
    r"\Delta",
    LONGITUD,
    10,
    "desplazamiento elástico del borde superior del muro",
    NO_NEGATIVO,
)
theta_min = simbolo(
    "theta_min", r"\theta_{\mathrm{min}}", ANGULO, 0.003, "demanda mínima de rotación"
)
theta_id = simbolo("theta_id", r"\theta_{id}", ANGULO, 0.004, "demanda de rotación inelástica")
theta_ic = simbolo(
    "theta_ic", r"\theta_{ic}", ANGULO, 0.006, "capacidad de rotación inelástica", NO_NEGATIVO
)
lambda_s = simbolo("lambda_s", r"\lambda_s", NUMERO, 15, "esbeltez sísmica del muro")
lambda_max = simbolo("lambda_max", r"\lambda_{\mathrm{max}}", NUMERO, 16, "esbeltez sísmica máxima")
sigma_l = simbolo(
    "sigma_l", r"\sigma_l", ESFUERZO, 0.5, "mayor esfuerzo axial de un muro ligeramente cargado"
)
v_f = simbolo(
    "v_f",
    "v_f",
    ESFUERZO,
    0.4,
    "esfuerzo cortante en la unión del alma con el elemento de borde",
    NO_NEGATIVO,
)
v_R = simbolo(
    "v_R", "v_R", ESFUERZO, 0.7, "resistencia de diseño de la unión del alma con el borde"
)
L_min = simbolo(
    "L_min",
    r"L_{\mathrm{min}}",
    LONGITUD,
    2000,
    "longitud que el muro necesita por cortante",
    NO_NEGATIVO,
)

# Detailing
rho_v = simbolo("rho_v", r"\rho_v", NUMERO, 0.0015, "cuantía de acero vertical")
rho_h = simbolo("rho_h", r"\rho_h", NUMERO, 0.0012, "cuantía de acero horizontal", NO_NEGATIVO)
rho_t = simbolo("rho_t", r"\rho_t", NUMERO, 0.0027, "suma de las cuantías vertical y horizontal")
rho_min = simbolo("rho_min", r"\rho_{\mathrm{min}}", NUMERO, 0.001, "cuantía mínima de acero")
q_t = simbolo("q_t", "q_t", ESFUERZO, 0.9, "suma de las cuantías, por el esfuerzo de fluencia")
s = simbolo("s", "s", LONGITUD, 600, "separación del acero en la dirección que se revisa")
s_g = simbolo(
    "s_g", "s_g", LONGITUD, 1000, "separación límite, antes de considerar la longitud del muro"
)
s_max = simbolo("s_max", r"s_{\mathrm{max}}", LONGITUD, 1000, "separación máxima")
A_max = simbolo("A_max", r"A_{\mathrm{max}}", AREA, 200, "área máxima de acero")
A_min = simbolo("A_min", r"A_{\mathrm{min}}", AREA, 400, "área mínima de acero")
b_c = simbolo("b_c", "b_c", LONGITUD, 90, "menor dimensión de la celda")
d_max = simbolo("d_max", r"d_{\mathrm{max}}", LONGITUD, 19, "diámetro máximo de varilla")
d_a = simbolo("d_a", "d_a", LONGITUD, 6, "diámetro del amarre o del estribo")
b_e = simbolo("b_e", "b_e", LONGITUD, 250, "menor dimensión del elemento de borde")
l_a = simbolo("l_a", "l_a", LONGITUD, 650, "prolongación del acero más allá de una abertura")
l_e = simbolo("l_e", "l_e", LONGITUD, 700, "distancia al extremo del muro en la que no se traslapa")
f_j = simbolo("f_j", "f'_j", ESFUERZO, 14, "resistencia a compresión del concreto fluido")
beta_b = simbolo("beta_b", r"\beta_b", NUMERO, 1.1, "factor por el tamaño de la varilla")
r_b = simbolo(
    "r_b", "r_b", LONGITUD, 45, "recubrimiento: el de concreto fluido más media pared del bloque"
)
L_t = simbolo("L_t", "L_t", LONGITUD, 600, "longitud básica de traslape")
L_r = simbolo("L_r", "L_r", LONGITUD, 900, "longitud de traslape requerida")

# Data that the standard covers
v_max = simbolo("v_max", r"v_{\mathrm{max}}", ESFUERZO, 0.9, "mayor valor creíble de $v_e$")
w_min = simbolo(
    "w_min", r"w_{\mathrm{min}}", CARGA_DE_SUPERFICIE, 1, "menor peso creíble por unidad de área"
)
w_max = simbolo(
    "w_max", r"w_{\mathrm{max}}", CARGA_DE_SUPERFICIE, 3.5, "peso que se supone si no consta otro"
)
r_s = simbolo("r_s", "r_s", NUMERO, 0.9, "fracción del alma que cubren las varillas verticales")
r_a = simbolo("r_a", "r_a", NUMERO, 1.2, "área de cada varilla vertical entre la de la menor")
M_d = simbolo("M_d", "M_d", MOMENTO, 0.03, "momento fuera del plano que se tiene por omitido")

# Reinforced walls: flexure by equilibrium
kappa = simbolo(
    "kappa", r"\kappa", NUMERO, 0.8, "deformación de fluencia entre la máxima de la mampostería"
)
xi = simbolo("xi", r"\xi", NUMERO, 0.25, "profundidad del eje neutro entre $L$", CON_SIGNO)
xi_1 = simbolo(
    "xi_1", r"\xi_1", NUMERO, 0.45, "profundidad desde la que el acero fluye, entre $L$", CON_SIGNO
)
M_L = simbolo("M_L", "M_L", MOMENTO, 280, "límite del momento en el plano", NO_NEGATIVO)
l_b = simbolo(
    "l_b", "l_b", LONGITUD, 300, "largo de cada elemento de borde, o cero si no hay", NO_NEGATIVO
)
y_1 = simbolo("y_1", "y_1", LONGITUD, 700, "profundidad desde la que el alma está en tensión")
y_2 = simbolo("y_2", "y_2", LONGITUD, 1200, "profundidad desde la que el acero del alma fluye")
T_d = simbolo("T_d", "T_d", FUERZA, 150, "tensión en el acero distribuido", NO_NEGATIVO)
M_sd = simbolo("M_sd", "M_{sd}", MOMENTO, 60, "momento de $T_d$ respecto al centro", CON_SIGNO)
T_1 = simbolo("T_1", "T_1", FUERZA, 30, "tensión en el acero del extremo comprimido", CON_SIGNO)
T_2 = simbolo("T_2", "T_2", FUERZA, 80, "tensión en el acero del extremo opuesto", CON_SIGNO)
psi = simbolo(
    "psi", r"\psi", NUMERO, 0.5, "uno si el acero extremo tiene amarres; si no, cero", NO_NEGATIVO
)
H_e = simbolo("H_e", "H_e", LONGITUD, 3000, "altura que hace de $H$ en un muro reforzado")
P_L = simbolo("P_L", "P_L", FUERZA, 900, "límite de la compresión axial")

# Reinforced walls: a partly grouted strip as a T
A_c = simbolo("A_c", "A_c", AREA, 25e3, "área comprimida de la franja")
x_c = simbolo("x_c", "x_c", LONGITUD, 15, "distancia de la cara comprimida al centroide de $A_c$")

# Confined walls: safeguards
V_2 = simbolo(
    "V_2", "V_2", FUERZA, 50, "valor de $V_{mR}$ con el $v'_m$ de un muro sin ensayos", NO_NEGATIVO
)
V_b = simbolo(
    "V_b", "V_b", FUERZA, 55, "resistencia a cortante sin reducir por esbeltez", NO_NEGATIVO
)
V_L = simbolo("V_L", "V_L", FUERZA, 50, "límite del cortante en el plano", NO_NEGATIVO)
P_E = simbolo("P_E", "P_E", FUERZA, 900, "carga de pandeo reducida del muro confinado")
sigma_c = simbolo("sigma_c", r"\sigma_c", ESFUERZO, 1, "compresión en la cara del muro")
f_cR = simbolo(
    "f_cR", "f_{cR}", ESFUERZO, 2.7, "límite de la compresión en la cara del muro", NO_NEGATIVO
)

# Inertia across a wall
w_p = simbolo(
    "w_p",
    "w_p",
    CARGA_DE_SUPERFICIE,
    2.6,
    "peso del muro por unidad de área, con repello, columnas y vigas",
)
w_t = simbolo(
    "w_t", "w_t", CARGA_LINEAL, 0.7, "peso sísmico del techo por longitud de muro", NO_NEGATIVO
)
a_p = simbolo("a_p", "a_p", NUMERO, 0.45, "aceleración perpendicular al muro, en g")
a_m = simbolo("a_m", "a_m", NUMERO, 1.2, "meseta del espectro sin reducir, en g")
q_p = simbolo("q_p", "q_p", CARGA_DE_SUPERFICIE, 1.2, "presión sísmica sobre el muro")
q_u = simbolo("q_u", "q_u", CARGA_LINEAL, 3, "carga lateral por unidad de longitud del elemento")
q_a = simbolo("q_a", "q_a", CARGA_LINEAL, 1, "fuerza de anclaje por longitud de muro", NO_NEGATIVO)
P_um = simbolo("P_um", "P_{um}", FUERZA, 100, "carga axial a media altura del paño", CON_SIGNO)
l_c = simbolo("l_c", "l_c", LONGITUD, 2800, "separación entre columnas, centro a centro")
h_v = simbolo("h_v", "h_v", LONGITUD, 2300, "separación entre vigas, centro a centro")
h_g = simbolo(
    "h_g", "h_g", LONGITUD, 800, "altura de la culata o del pretil, o cero si no hay", NO_NEGATIVO
)
l_o = simbolo("l_o", "l_o", LONGITUD, 1500, "ancho de la mayor abertura contigua")
b_t = simbolo("b_t", "b_t", LONGITUD, 2800, "ancho de muro que carga sobre el elemento")
r_p = simbolo("r_p", "r_p", NUMERO, 1.3, "lado mayor del paño entre el menor")
beta_p = simbolo("beta_p", r"\beta_p", NUMERO, 0.06, "coeficiente del momento de la placa")
S_h = simbolo("S_h", "S_h", AREA, 2600, "módulo de la sección vertical por unidad de altura")

# Confining columns and beams
h_b = simbolo("h_b", "h_b", LONGITUD, 150, "altura de la viga de confinamiento")
rho_c = simbolo("rho_c", r"\rho_c", NUMERO, 0.012, "cuantía de una columna de confinamiento")
d_c = simbolo("d_c", "d_c", LONGITUD, 120, "peralte efectivo de la columna o de la viga")
b_s = simbolo("b_s", "b_s", LONGITUD, 150, "ancho de la cara comprimida de la columna o viga")
h_f = simbolo("h_f", "h_f", LONGITUD, 150, "lado de la sección en la dirección de la flexión")
a_c = simbolo("a_c", "a_c", LONGITUD, 25, "profundidad del bloque de compresión del concreto")
f_cu = simbolo("f_cu", "f'_{cu}", ESFUERZO, 21, "resistencia del concreto con la que se cuenta")
d_bv = simbolo("d_bv", "d_{bv}", LONGITUD, 10, "diámetro de las varillas de la viga corona")
d_n = simbolo("d_n", "d_n", LONGITUD, 110, "peralte de una columna al cruzar la viga corona")
b_min = simbolo("b_min", r"b_{\mathrm{min}}", LONGITUD, 100, "ancho en que caben las varillas")
s_e = simbolo("s_e", "s_e", LONGITUD, 150, "separación de los estribos")
h_e = simbolo("h_e", "h_e", LONGITUD, 420, "largo de cada zona extrema de una columna")
l_s = simbolo("l_s", "l_s", LONGITUD, 3000, "claro del elemento, entre sus apoyos")
l_v = simbolo("l_v", "l_v", LONGITUD, 1400, "voladizo, más allá del último apoyo")
L_d = simbolo("L_d", "L_d", LONGITUD, 400, "longitud de anclaje de una varilla en el concreto")

# The 2017 edition
P_n = simbolo("P_n", "P_n", FUERZA, 900, "resistencia nominal a compresión")
V_n = simbolo("V_n", "V_n", FUERZA, 100, "resistencia nominal a cortante", NO_NEGATIVO)

# Strain compatibility
h_s = simbolo("h_s", "h_s", LONGITUD, 3000, "dimensión de la sección en la dirección de la flexión")
d_i = simbolo("d_i", "d_i", LONGITUD, 1500, "distancia de la fibra más comprimida a la varilla $i$")
A_si = simbolo("A_si", "A_{si}", AREA, 200, "área de la varilla $i$")
A_sa = simbolo(
    "A_sa", "A_{sa}", AREA, 500, "área del acero vertical que cuenta en compresión", NO_NEGATIVO
)
E_si = simbolo("E_si", "E_{si}", ESFUERZO, 200e3, "módulo de elasticidad de las varillas")
epsilon_si = simbolo(
    "epsilon_si",
    r"\varepsilon_{si}",
    NUMERO,
    0.002,
    "deformación unitaria de la varilla $i$, positiva en tensión",
    CON_SIGNO,
)
epsilon_y = simbolo(
    "epsilon_y", r"\varepsilon_y", NUMERO, 0.002, "deformación unitaria de fluencia del acero"
)
f_si = simbolo(
    "f_si", "f_{si}", ESFUERZO, 300, "esfuerzo en la varilla $i$, positivo en tensión", CON_SIGNO
)
T_si = simbolo(
    "T_si", "T_{si}", FUERZA, 60, "fuerza en la varilla $i$, positiva en tensión", CON_SIGNO
)
M_si = simbolo(
    "M_si", "M_{si}", MOMENTO, 40, "momento de $T_{si}$ respecto al centro de la sección", CON_SIGNO
)
T_st = simbolo("T_st", "T_{st}", FUERZA, 250, "suma de las $T_{si}$ de las varillas", CON_SIGNO)
M_st = simbolo("M_st", "M_{st}", MOMENTO, 100, "suma de los $M_{si}$ de las varillas", CON_SIGNO)
N_n = simbolo(
    "N_n",
    "N_n",
    FUERZA,
    200,
    "carga axial que acompaña al momento nominal, positiva en compresión",
    CON_SIGNO,
)
c_b = simbolo("c_b", "c_b", LONGITUD, 1300, "profundidad del eje neutro en la falla balanceada")

# Stress-strain laws
epsilon_m = simbolo(
    "epsilon_m",
    r"\varepsilon_m",
    NUMERO,
    0.002,
    "deformación unitaria de una fibra comprimida",
    NO_NEGATIVO,
)
sigma_m = simbolo(
    "sigma_m", r"\sigma_m", ESFUERZO, 4, "esfuerzo de compresión en una fibra", NO_NEGATIVO
)
epsilon_0 = simbolo(
    "epsilon_0", r"\varepsilon_0", NUMERO, 0.002, "deformación unitaria en el esfuerzo máximo"
)
f_c = simbolo("f_c", "f'_c", ESFUERZO, 30, "resistencia a compresión del concreto")
f_0 = simbolo("f_0", "f''_c", ESFUERZO, 20, "esfuerzo máximo del concreto en el elemento")
E_c = simbolo("E_c", "E_c", ESFUERZO, 22000, "módulo de elasticidad del concreto")
beta_c = simbolo(
    "beta_c",
    r"\beta_c",
    NUMERO,
    0.8,
    "profundidad del bloque del concreto como fracción de la del eje neutro",
)
k_p = simbolo("k_p", "k_p", NUMERO, 1, "relación entre el esfuerzo máximo y $f'_m$")
Z_m = simbolo("Z_m", "Z_m", NUMERO, 100, "pendiente de la rama descendente", NO_NEGATIVO)
f_mor = simbolo("f_mor", r"f_{\mathrm{mor}}", ESFUERZO, 12, "resistencia a compresión del mortero")
n_r = simbolo(
    "n_r", "n_r", NUMERO, 2.4, r"múltiplo de $\varepsilon_0$ en el que empieza el esfuerzo residual"
)
