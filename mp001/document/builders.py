"""The printed editions: pages in the order of the contents, each edition as one document."""

import tempfile
from abc import abstractmethod
from collections.abc import Iterator, Set
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from docutils import nodes
from sphinx.builders import Builder
from sphinx.errors import SphinxError

from mp001 import __version__
from mp001.document import editions
from mp001.document.editions import Edition, Pages
from mp001.support import notice
from mp001.typeset.elements import Node
from mp001.typeset.pandoc import Converter, Element, TypesettingError


class _PrintBuilder(Builder):
    @abstractmethod
    def editions(self, pages: Pages) -> list[Edition]: ...

    @abstractmethod
    def typeset(self, edition: Edition, folder: Path) -> bytes: ...

    def get_outdated_docs(self) -> str:
        return "todo el documento"

    def get_target_uri(self, docname: str, typ: str | None = None) -> str:
        return f"%{docname}"

    def get_relative_uri(self, from_: str, to: str, typ: str | None = None) -> str:
        return f"%{to}"

    def write_documents(self, docnames: Set[str]) -> None:
        try:
            wanted = self.editions(dict(self._pages(self.config.root_doc)))
            with ThreadPoolExecutor() as pool:  # pandoc and Typst work outside the interpreter
                list(pool.map(self._write, wanted))
        except TypesettingError as error:
            raise SphinxError(str(error)) from None

    def _write(self, edition: Edition) -> None:
        with tempfile.TemporaryDirectory() as folder:
            document = self.typeset(edition, Path(folder))
        (self.outdir / f"{edition.name}.{self.name}").write_bytes(document)

    def _pages(self, page: str) -> Iterator[tuple[str, Node]]:
        tree = self.env.get_doctree(page)
        self.env.apply_post_transforms(tree, page)
        for contents in list(tree.findall(lambda node: node.tagname == "toctree")):
            contents.parent.remove(contents)
        if page == self.config.root_doc:  # its title is on the cover
            tree.next_node(nodes.title)[:] = [nodes.Text("Presentación")]
        yield page, tree
        for child in self.env.toctree_includes.get(page, []):
            yield from self._pages(child)

    def _convert(self, edition: Edition, converter: Converter) -> Iterator[list[Element]]:
        for converter.page, tree in edition.pages.items():
            yield converter.convert(tree)


class PdfBuilder(_PrintBuilder):
    name = format = "pdf"

    def editions(self, pages: Pages) -> list[Edition]:
        whole = editions.whole(pages, lists=False)
        return [whole, editions.standard(pages), editions.decisions(pages)]

    def typeset(self, edition: Edition, folder: Path) -> bytes:
        from mp001.typeset.pdf import TypstConverter, raw, write_pdf

        fields = {
            "titulo": notice.TITLE,
            "subtitulo": edition.subtitle,
            "version": __version__,
            "aviso": notice.NOTICE,
        }
        first, *rest = self._convert(edition, TypstConverter(folder))
        contents = [raw("#indices()", "Block")] if self.config.root_doc in edition.pages else []
        blocks = [*first, *contents, *(block for page in rest for block in page)]
        return write_pdf(blocks, edition.layout, fields, folder)


class DocxBuilder(_PrintBuilder):
    name = format = "docx"

    def editions(self, pages: Pages) -> list[Edition]:
        return [editions.whole(pages, lists=True)]

    def typeset(self, edition: Edition, folder: Path) -> bytes:
        from mp001.typeset.docx import WordConverter, front_matter, write_docx

        converter = WordConverter(folder)
        body = [block for page in self._convert(edition, converter) for block in page]
        blocks = front_matter(notice.NOTICE, converter.contents) + body
        return write_docx(
            blocks, notice.TITLE, f"{edition.subtitle}, versión {__version__}", folder, cover=True
        )
