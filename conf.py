"""Sphinx's configuration. `mp001 construir` reads it; the machinery is in `mp001/document`."""

from mp001 import __version__
from mp001.support import notice

project = notice.TITLE
version = release = __version__
language = "es"

extensions = ["myst_parser", "mp001.document.extension"]
include_patterns = ["index.md", "norma/*.md", "examples/*.md", "guia/*.md"]
exclude_patterns = [".*", "build", "dist"]
smartquotes = False
myst_enable_extensions = ["colon_fence", "deflist", "dollarmath", "substitution"]
myst_substitutions = {"aviso": notice.NOTICE}

html_theme = "furo"
template_bridge = "mp001.document.theme.SpanishTemplates"
html_title = "MP-001, propuesta"
html_show_copyright = html_show_sphinx = html_copy_source = html_use_index = False
html_show_search_summary = False  # the snippets are fetched, which file:// forbids

# Or the keyboard would stop at every formula on its way to a calculator's fields.
mathjax3_config = {"options": {"menuOptions": {"settings": {"inTabOrder": False}}}}
