"""The bibliography. The text cites a work by its `clave`."""

from equations.core import Obra

MONOGRAFIA = Obra(
    "monografia",
    "Patiño Carmona y Tenorio Vega (2022)",
    "Patiño Carmona, F. T. y Tenorio Vega, C. J. (2022). *Propuesta de actualización de la norma "
    "mínima de mampostería MP-001 con ejemplos de aplicación*. Monografía de ingeniería civil, "
    "Universidad Nacional de Ingeniería, Managua.",
)

PEREZ_GAVILAN = Obra(
    "perez-gavilan",
    "Pérez Gavilán y Manzano (2012)",
    "Pérez Gavilán, J. J. y Manzano, A. (aceptado en 2012). *Efecto del momento flexionante en la "
    "fuerza cortante que produce el agrietamiento por tensión diagonal en muros de mampostería "
    "confinada*.",
)
SANCHEZ = Obra(
    "sanchez",
    "Sánchez, Arroyo y Jerez (2010)",
    "Sánchez, S., Arroyo, R. y Jerez, S. (aceptado en 2010). *Modelo de un grado de libertad para "
    "evaluar la curva carga lateral-distorsión en muros de mampostería confinada*.",
)
FERNANDEZ = Obra(
    "fernandez",
    "Fernández Palma (2019)",
    "Fernández Palma, D. R. (2019). *Resistencia a cortante de muros confinados de CCA*. Tesis de "
    "maestría, Universidad Autónoma de Yucatán, Mérida.",
)
CARRILLO = Obra(
    "carrillo",
    "Carrillo y Alcocer (s. f.)",
    "Carrillo, J. y Alcocer, S. M. (sin fecha). *Recomendaciones para diseño sísmico de muros de "
    "concreto para vivienda*.",
)

MP001 = Obra(
    "mp001",
    "MP-001 (2017)",
    "Ministerio de Transporte e Infraestructura (2017). *Norma mínima de diseño y construcción de "
    "mampostería MP-001*. Managua.",
    indirecta=True,
)
RNC = Obra(
    "rnc",
    "RNC-07",
    "Ministerio de Transporte e Infraestructura (2007). *Reglamento nacional de construcción "
    "RNC-07*. Managua.",
    indirecta=True,
)
NSCM = Obra(
    "nscm",
    "NSCM-22",
    "Ministerio de Transporte e Infraestructura (2022). *Norma sismorresistente para la ciudad de "
    "Managua*. Managua.",
    indirecta=True,
)
NTON = Obra(
    "nton",
    "NTON 12 008-16",
    "Norma Técnica Obligatoria Nicaragüense NTON 12 008-16 (2016). *Fabricación de bloques de "
    "concreto*.",
    indirecta=True,
)
CSA = Obra(
    "csa",
    "CSA S304-14",
    "Canadian Standards Association (2014). *Design of masonry structures*, CSA S304-14.",
    indirecta=True,
)
NTC = Obra(
    "ntc",
    "NTC (2020)",
    "Gobierno de la Ciudad de México (2020). *Normas técnicas complementarias para diseño y "
    "construcción de estructuras de mampostería*.",
    indirecta=True,
)
TMS = Obra(
    "tms",
    "TMS 402",
    "Masonry Standards Joint Committee (2011 y 2013). *Building code requirements for masonry "
    "structures*, TMS 402/ACI 530/ASCE 5.",
    indirecta=True,
)
NEC = Obra(
    "nec", "NEC (2014)", "*Norma ecuatoriana de la construcción*, NEC (2014).", indirecta=True
)
CSCR = Obra("cscr", "CSCR-10", "*Código sísmico de Costa Rica*, CSCR-10 (2010).", indirecta=True)
E070 = Obra(
    "e070",
    "E.070 (2006)",
    "*Reglamento nacional de edificaciones* del Perú, norma E.070, Albañilería (2006).",
    indirecta=True,
)
BRZEV = Obra(
    "brzev",
    "Brzev y Anderson (2018)",
    "Brzev, S. y Anderson, D. (2018). *Seismic design guide for masonry buildings*, 2.ª edición. "
    "Canadian Concrete Masonry Producers Association.",
    indirecta=True,
)
TALY = Obra(
    "taly",
    "Taly (2010)",
    "Taly, N. (2010). *Design of reinforced masonry structures*.",
    indirecta=True,
)
HOGNESTAD = Obra(
    "hognestad",
    "Hognestad (1955)",
    "Hognestad, E. (1955). *Study of combined bending and axial load in reinforced concrete "
    "members*.",
    indirecta=True,
)
KENT_PARK = Obra(
    "kent-park",
    "Kent y Park (1971)",
    "Kent y Park (1971). Modelo de esfuerzo y deformación del concreto confinado.",
    indirecta=True,
)
KAUSHIK = Obra(
    "kaushik",
    "Kaushik y otros (2007)",
    "Kaushik, H. B. y otros (2007). *Stress-strain characteristics of clay brick masonry under "
    "uniaxial compression*.",
    indirecta=True,
)
STAFFORD_SMITH = Obra(
    "stafford-smith",
    "Stafford-Smith (1962)",
    "Stafford-Smith (1962). Parámetro de rigidez relativa de marcos rellenos.",
    indirecta=True,
)
MAINSTONE = Obra(
    "mainstone",
    "Mainstone (1974)",
    "Mainstone (1974). Ancho de la diagonal equivalente de un muro de relleno.",
    indirecta=True,
)
ACI = Obra(
    "aci",
    "ACI 318",
    "American Concrete Institute (2011 y 2014). *Building code requirements for structural "
    "concrete*, ACI 318.",
    indirecta=True,
)
UBC_97 = Obra(
    "ubc-97",
    "UBC (1997)",
    "International Conference of Building Officials (1997). *Uniform building code*.",
    indirecta=True,
)
NSR = Obra(
    "nsr",
    "NSR-10",
    "*Reglamento colombiano de construcción sismo resistente*, NSR-10 (2010).",
    indirecta=True,
)
TIMOSHENKO = Obra(
    "timoshenko",
    "Timoshenko y Woinowsky-Krieger (1959)",
    "Timoshenko, S. y Woinowsky-Krieger, S. (1959). *Theory of plates and shells*, 2.ª edición.",
    indirecta=True,
)
VANIAN = Obra(
    "vanian",
    "Vanian y Rousakis (2025)",
    "Vanian y Rousakis (2025). Base de datos FRESCO, de ensayos de marcos de concreto con muros de "
    "relleno.",
    indirecta=True,
)
