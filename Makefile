# Every target builds the virtual environment that it needs.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/$(if $(filter Windows_NT,$(OS)),Scripts,bin)

.PHONY: demo test lint benchmark schemas

demo: $(VENV)/.runs
	$(BIN)/axialis demo --out output/demo

test: $(VENV)/.develops
	$(BIN)/pytest --numprocesses auto --dist worksteal

lint: $(VENV)/.develops
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict src
	$(BIN)/lint-imports

benchmark: $(VENV)/.develops
	$(BIN)/python benchmarks/run.py
	$(BIN)/python benchmarks/desk.py

schemas: $(VENV)/.runs
	$(BIN)/axialis schema template > docs/schemas/template.schema.json
	$(BIN)/axialis schema exam > docs/schemas/exam.schema.json

$(VENV)/.created:
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "Axialis needs Python 3.11 or later. Name one: make demo PYTHON=python3.12")'
	$(PYTHON) -m venv $(VENV)
	@touch $@

$(VENV)/.runs: pyproject.toml $(VENV)/.created
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[scan]'
	@touch $@

$(VENV)/.develops: pyproject.toml $(VENV)/.created
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev,scan,lti]'
	@touch $@ $(VENV)/.runs
