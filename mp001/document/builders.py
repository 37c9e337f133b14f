"""The printed standard: every page, in the order of the contents, as one document."""

import tempfile
from abc import abstractmethod
from collections.abc import Sequence, Set
from pathlib import Path

from docutils import nodes
from sphinx.builders import Builder
from sphinx.errors import SphinxError

from mp001 import __version__
from mp001.document import captions
from mp001.support import notice
from mp001.typeset.pandoc import Converter, Element, TypesettingError


class _PrintBuilder(Builder):
    omitted: tuple[str, ...] = ()

    @abstractmethod
    def typeset(self, folder: Path) -> bytes: ...

    def get_outdated_docs(self) -> str:
        return "todo el documento"

    def get_target_uri(self, docname: str, typ: str | None = None) -> str:
        return f"%{docname}"

    def get_relative_uri(self, from_: str, to: str, typ: str | None = None) -> str:
        return f"%{to}"

    def write_documents(self, docnames: Set[str]) -> None:
        with tempfile.TemporaryDirectory() as name:
            try:
                document = self.typeset(Path(name))
            except TypesettingError as error:
                raise SphinxError(str(error)) from None
        (self.outdir / f"mp001.{self.name}").write_bytes(document)

    def _page(self, page: str, converter: Converter, then: Sequence[Element] = ()) -> list[Element]:
        tree = self.env.get_doctree(page)
        self.env.apply_post_transforms(tree, page)
        for contents in list(tree.findall(lambda node: node.tagname == "toctree")):
            contents.parent.remove(contents)
        if page == self.config.root_doc:  # its title is on the cover
            tree.next_node(nodes.title)[:] = [nodes.Text("Presentación")]
        converter.page = page
        blocks = [*converter.convert(tree), *then]
        for child in self.env.toctree_includes.get(page, []):
            if child not in self.omitted:
                blocks += self._page(child, converter)
        return blocks


class PdfBuilder(_PrintBuilder):
    name = format = "pdf"
    omitted = (captions.PAGE,)  # Typst makes its own lists, with page numbers

    def typeset(self, folder: Path) -> bytes:
        from mp001.typeset.pdf import TypstConverter, raw, write_pdf

        fields = {
            "titulo": notice.TITLE,
            "subtitulo": notice.SUBTITLE,
            "version": __version__,
            "aviso": notice.NOTICE,
        }
        blocks = self._page(
            self.config.root_doc, TypstConverter(folder), [raw("#indices()", "Block")]
        )
        return write_pdf(blocks, "norma", fields, folder)


class DocxBuilder(_PrintBuilder):
    name = format = "docx"

    def typeset(self, folder: Path) -> bytes:
        from mp001.typeset.docx import WordConverter, front_matter, write_docx

        converter = WordConverter(folder)
        body = self._page(self.config.root_doc, converter)
        blocks = front_matter(notice.NOTICE, converter.contents) + body
        return write_docx(
            blocks, notice.TITLE, f"{notice.SUBTITLE}, versión {__version__}", folder, cover=True
        )
