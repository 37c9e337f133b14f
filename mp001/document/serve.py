"""`make serve`: rebuilds the HTML on an edit and reloads the browser, on loopback only."""

import json
import subprocess
import sys
import threading
import time
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from mp001.support.text_files import ROOT

_WATCHED = ("equations", "mp001", "norma", "examples", "guia")
_RELOADER = b"""<script>
(function poll(seen) {
  fetch("/estado").then((reply) => reply.json()).then(({ build, errors }) => {
    if (seen !== undefined && build !== seen && !errors) return location.reload();
    document.getElementById("errores")?.remove();
    if (errors) {
      const style = "position:fixed;inset:auto 0 0;z-index:99;margin:0;padding:1em;" +
        "white-space:pre-wrap;background:#a3200f;color:#fff";
      const box = document.createElement("pre");
      document.body.append(Object.assign(box, { id: "errores", textContent: errors, style }));
    }
    setTimeout(poll, 500, build);
  }, () => setTimeout(poll, 2000, seen));
})();
</script>"""


class Site:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.state = {"build": 0, "errors": ""}
        self._seen: dict[Path, int] = {}

    def refresh(self) -> None:
        files = [self.root / "conf.py", self.root / "index.md"]
        files += (
            f
            for name in _WATCHED
            for f in (self.root / name).rglob("[!.]*.*")
            if f.suffix != ".pyc"
        )
        try:
            now = {file: file.stat().st_mtime_ns for file in files}
        except FileNotFoundError:  # an editor is in the middle of saving
            return
        if now != self._seen:
            self._seen = now
            # A new process, since this one would keep the old equations.
            command = [sys.executable, "-m", "mp001", "construir", "--formato", "html"]
            done = subprocess.run(
                command, cwd=self.root, capture_output=True, encoding="utf-8", check=False
            )
            self.state = {
                "build": time.time_ns() // 1000,
                "errors": done.stderr[:3000] if done.returncode else "",
            }
            print(self.state["errors"] or "Al día.", flush=True)


class _Handler(SimpleHTTPRequestHandler):
    def __init__(self, site: Site, *args: Any) -> None:
        self.site = site
        super().__init__(*args, directory=str(site.root / "build" / "html"))

    def do_GET(self) -> None:
        path = Path(self.translate_path(self.path))
        page = path / "index.html" if path.is_dir() else path
        if self.path == "/estado":
            self._send(json.dumps(self.site.state).encode(), "application/json")
        elif page.suffix == ".html" and page.is_file():
            self._send(page.read_bytes() + _RELOADER, "text/html; charset=utf-8")
        elif self.path == "/":  # the first build failed, and the script shows why
            self._send(b"<body>" + _RELOADER, "text/html; charset=utf-8")
        else:
            super().do_GET()

    def _send(self, content: bytes, kind: str) -> None:
        self.send_response(200)
        self.send_header("Content-Type", kind)
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        self.wfile.write(content)

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal is for the build's messages."""


def main(port: int) -> int:
    site = Site(ROOT)
    try:
        server = ThreadingHTTPServer(("127.0.0.1", port), partial(_Handler, site))
    except OSError:
        print(
            f"El puerto {port} está ocupado. Use otro: make serve PORT={port + 1}", file=sys.stderr
        )
        return 2
    threading.Thread(target=server.serve_forever, daemon=True).start()
    try:
        site.refresh()
        print(f"http://127.0.0.1:{server.server_port}/ (Ctrl+C para terminar)", flush=True)
        while True:
            time.sleep(0.3)
            site.refresh()
    except KeyboardInterrupt:
        return 0


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1])))
