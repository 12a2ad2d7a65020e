PYTHON ?= python3
BIN := .venv/bin
KERNELS := $(wildcard $(addprefix spacy_roleyner/kernels/*/*.,pyx pxd h))
QUICK := tests/release tests/test_docs.py tests/cli/test_configs_and_packages.py \
	tests/pipeline/test_living_with_others.py

# Builds the kernels in a copy of the checkout, with these variables in the environment
define build-copy
	$(BIN)/pip install --quiet --upgrade Cython setuptools
	mkdir -p $(COPY)
	git ls-files | tar --create --files-from - | tar --extract --directory $(COPY)
	cd $(COPY) && $(1) $(abspath $(BIN))/python setup.py -q build_ext --inplace
endef

.PHONY: demo test test-lowest test-portable lint sanitize install

demo: install
	$(BIN)/roleyner annotate --lang zh docs/demo_zh.txt
	$(BIN)/roleyner annotate --lang ko docs/demo_ko.txt
	$(BIN)/roleyner annotate --lang en docs/demo_en.txt
	$(BIN)/roleyner index docs/demo_articles.jsonl --lang en --output .venv/demo.db
	$(BIN)/roleyner ask .venv/demo.db "why do tsunamis happen" --top 1

test: install
	$(BIN)/pytest --numprocesses 2 --dist loadfile

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# A quick subset, in a venv that has the lowest version of each dependency that pyproject.toml admits.
# Those have wheels for Python 3.10 and 3.11 only.
test-lowest: LOWEST := build/lowest
test-lowest:
	$(PYTHON) -m venv --clear $(LOWEST)
	sed -nE '/^dependencies/,/^cluster/p' pyproject.toml | grep -oE '"[a-z-]+(\[[a-z]+\])?>=[0-9.]+' \
		| sed 's/"//; s/>=/==/' > $(LOWEST)/floors.txt
	$(LOWEST)/bin/pip install --quiet --requirement $(LOWEST)/floors.txt --editable ".[ko,cluster]" pytest
	$(LOWEST)/bin/pytest $(QUICK)

# The tests on a copy that is built from the plain C++ of machine.h, as MSVC builds it
test-portable: COPY := $(abspath build/portable)
test-portable: install
	$(call build-copy,CXXFLAGS=-DROLEYNER_PORTABLE CFLAGS=-DROLEYNER_PORTABLE)
	cd $(COPY) && PYTHONPATH=$(COPY) $(abspath $(BIN))/pytest --numprocesses 2 --dist loadfile $(TESTS)

# The tests on a copy whose kernels check every index and address. It needs Linux and GCC.
sanitize: COPY := $(abspath build/sanitize)
# A forked child can inherit the sanitizer's lock, and wait for ever.
sanitize: SPAWNING := import multiprocessing as m, pytest; m.set_start_method('spawn'); exit(pytest.main())
sanitize: install
	$(call build-copy,ROLEYNER_SANITIZE=1)
	cd $(COPY) && PYTHONPATH=$(COPY) PYTHONMALLOC=malloc ASAN_OPTIONS=detect_leaks=0 \
		LD_PRELOAD="$$(g++ -print-file-name=libasan.so) $$(g++ -print-file-name=libstdc++.so)" \
		$(abspath $(BIN))/python -c "$(SPAWNING)" -W error::pytest.PytestUnraisableExceptionWarning $(TESTS)

install: .venv/installed

# Editable, because Python finds the checkout before an installed copy.
.venv/installed: pyproject.toml setup.py $(KERNELS)
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable ".[dev]"
	touch $@
