PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
READY := .venv/.ready
PEER := .venv/peer

.PHONY: all test test-install lint mutants accept docx serve bench clean

all: $(READY)
	$(BIN)/mp001 construir

test: lint
	$(BIN)/pytest -n auto --dist loadgroup -rs

test-install: $(READY)
	$(BIN)/pytest -n auto tests/installation

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

mutants: $(READY)
	$(BIN)/python -m tools.mutants

accept: $(READY)
	$(BIN)/python -m mp001.amendment.accept

docx: $(READY)
	$(BIN)/mp001 construir --formato docx

serve: $(READY)
	$(BIN)/python -m mp001.document.serve $(PORT)

bench: $(READY) $(PEER)/.ready
	@status=0; \
	for name in section one_equation; do $(PEER)/bin/python -m benchmarks.$$name || status=1; done; \
	for name in walls rebuild; do $(BIN)/python -m benchmarks.$$name || status=1; done; \
	exit $$status

clean:
	rm -rf build dist

$(READY): requirements.txt pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check -r requirements.txt
	$(BIN)/pip install --quiet --disable-pip-version-check --no-deps --no-build-isolation -e .
	touch $@

# concreteproperties needs an older rich than ours, so the peers have their own environment.
$(PEER)/.ready: benchmarks/requirements.txt requirements.txt
	$(PYTHON) -m venv $(PEER)
	grep -v '^rich==' requirements.txt > $(PEER)/constraints.txt
	$(PEER)/bin/pip install --quiet --disable-pip-version-check -c $(PEER)/constraints.txt -r $<
	touch $@
