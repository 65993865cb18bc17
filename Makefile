PYTHON ?= python3
BIN := .venv/bin

.PHONY: install demo test lint benchmarks

install: .venv/installed

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check uv
	$(BIN)/uv pip install --quiet --python $(BIN)/python --compile-bytecode \
		--constraint constraints.txt --editable '.[dev]'
	$(BIN)/python -m compileall -q orchestration
	touch $@

demo: install
	$(BIN)/bidtrace demo

# With three workers, two cores stay busy while a test waits on a server or a lock.
test: install
	$(BIN)/pytest --numprocesses 3 --dist loadfile --no-loadscope-reorder

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/sqlfluff lint --processes 2 dbt_project/models dbt_project/tests
	$(BIN)/python .ci/bare_defaults.py dbt_project/models dbt_project/macros
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmarks: install
	$(BIN)/uv pip install --quiet --python $(BIN)/python --constraint constraints.txt --editable '.[benchmarks]'
	$(BIN)/python -m benchmarks
