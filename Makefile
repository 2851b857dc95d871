PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test test-all lint docs

demo: .venv/product
	$(BIN)/coldspec check examples/hat-beam.yaml -e aisi-1980 --brief
	@echo
	$(BIN)/coldspec compare examples/hat-beam.yaml -e aisi-1980 -e guide-1981 -e aisi-1986

test: .venv/tools
	$(BIN)/pytest -q -n auto --dist worksteal -m "not slow"

# With the tests that are marked slow.
test-all: test
	$(BIN)/pytest -q -n auto --dist worksteal -m slow

lint: .venv/tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# Rewrites the generated tables of docs/, and the case schema.
docs: .venv/product
	$(BIN)/python docs/generate.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/product: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -e .
	touch $@

.venv/tools: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -e ".[dev]"
	touch $@ .venv/product
