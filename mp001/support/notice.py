"""What every document says about itself."""

TITLE = "Norma mínima de diseño y construcción de mampostería MP-001"
PROPOSAL = "Propuesta de actualización"
SUBTITLE = f"{PROPOSAL}, edición ejecutable"
MANDATORY = f"{PROPOSAL}, texto obligatorio"
NOTICE = (
    "Este documento es una propuesta. El Ministerio de Transporte e Infraestructura (MTI) no la ha "
    "aprobado y ningún ingeniero con licencia la ha revisado. No sustituye a la norma vigente."
)
REPORT_NOTICE = (
    "Este informe aplica una propuesta de actualización de la norma MP-001. El Ministerio de "
    "Transporte e Infraestructura (MTI) no la ha aprobado y ningún ingeniero con licencia la ha "
    "revisado. No sustituye a la norma vigente."
)
