"""What the tests of annex B share with tests/cases/annex_b.toml."""

from mp001.laboratory.springs import Columnas, Mamposteria

PANEL = Mamposteria(
    pieza="arcilla", H="1.75 m", V_agr="9.93 t", V_ult="12.4 t", k_M1="6794 t/m", k_M2="1014 t/m"
)
COLUMNS = Columnas(M_agr="0.31 t*m", M_y="0.84 t*m", EI_agr="228.6 t*m2", EI_y="32.7 t*m2")
BLOCKS = {
    "pieza": "concreto",
    "L": "2 m",
    "H": "2 m",
    "t": "150 mm",
    "v_m": "0.5 MPa",
    "G_m": "1000 MPa",
    "f_m": "5 MPa",
    "E_m": "3 GPa",
    "A_c": "225 cm2",
    "E_c": "20 GPa",
    "sigma": "0.4 MPa",
}
