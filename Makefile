PYTHON ?= python3
BIN := .venv/bin
KERNELS := $(wildcard $(addprefix spacy_roleyner/kernels/*.,pyx pxd h))

.PHONY: demo test lint sanitize install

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

# The tests on a copy whose kernels check every index and address. It needs Linux and GCC.
sanitize: CHECKED := $(abspath build/sanitize)
# A forked child can inherit the sanitizer's lock, and wait for ever.
sanitize: SPAWNING := import multiprocessing as m, pytest; m.set_start_method('spawn'); exit(pytest.main())
sanitize: install
	$(BIN)/pip install --quiet --upgrade Cython setuptools
	mkdir -p $(CHECKED)
	git ls-files | tar --create --files-from - | tar --extract --directory $(CHECKED)
	cd $(CHECKED) && ROLEYNER_SANITIZE=1 $(abspath $(BIN))/python setup.py -q build_ext --inplace
	cd $(CHECKED) && PYTHONPATH=$(CHECKED) PYTHONMALLOC=malloc ASAN_OPTIONS=detect_leaks=0 \
		LD_PRELOAD="$$(g++ -print-file-name=libasan.so) $$(g++ -print-file-name=libstdc++.so)" \
		$(abspath $(BIN))/python -c "$(SPAWNING)" -W error::pytest.PytestUnraisableExceptionWarning $(TESTS)

install: .venv/installed

# Editable, because Python finds the checkout before an installed copy.
.venv/installed: pyproject.toml setup.py $(KERNELS)
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable ".[dev]"
	touch $@
