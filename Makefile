PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
PIP := $(BIN)/pip install --disable-pip-version-check
READY := .venv/.ready
TOOLS := .venv/.tools
PEER := .venv/peer

.PHONY: all test test-slow lint mutants accept docx serve bench clean

all: $(READY)
	$(BIN)/mp001 construir

test: lint
	$(BIN)/pytest -n auto --dist worksteal -m "not slow"

test-slow: $(TOOLS)
	$(BIN)/pytest -n auto --dist loadgroup -m slow -rsfE

lint: $(TOOLS)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

mutants: $(TOOLS)
	$(BIN)/python -m tools.mutants

accept: $(READY)
	$(BIN)/python -m mp001.amendment.accept

docx: $(READY)
	$(BIN)/mp001 construir --formato docx

serve: $(READY)
	$(BIN)/python -m mp001.document.serve $(PORT)

bench: $(READY) $(PEER)/.ready
	@status=0; \
	for name in section one_equation house; do $(PEER)/bin/python -m benchmarks.$$name || status=1; done; \
	for name in walls report design rebuild; do $(BIN)/python -m benchmarks.$$name || status=1; done; \
	exit $$status

clean:
	rm -rf build dist

# Only the program. Pip's own lines are the progress of the first minute.
$(READY): requirements.txt pyproject.toml
	$(PYTHON) -m venv .venv
	$(PIP) --quiet -c requirements.txt hatchling editables
	$(PIP) -c requirements.txt --no-build-isolation -e .
	touch $@

$(TOOLS): $(READY)
	$(PIP) --quiet -r requirements.txt
	touch $@

# concreteproperties needs an older rich than ours, so the peers have their own environment.
$(PEER)/.ready: benchmarks/requirements.txt requirements.txt
	$(PYTHON) -m venv $(PEER)
	grep -v '^rich==' requirements.txt > $(PEER)/constraints.txt
	$(PEER)/bin/pip install --quiet --disable-pip-version-check -c $(PEER)/constraints.txt -r $<
	touch $@
