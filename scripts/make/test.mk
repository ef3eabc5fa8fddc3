# SPDX-License-Identifier: GPL-2.0-only
# See docs/testing.md.

KERNEL_OR_DEBUG = $(or $(KERNEL),debug)
PYTEST = scripts/need python3-pytest python3-pytest-xdist && $(PYTHON) -m pytest
ON_ALL_CORES = --numprocesses=auto --maxprocesses=8 --dist=loadgroup

.PHONY: modules vm lint kunit test test-all coverage
modules: ## compile for KERNEL (debug, 6.1, 6.12, latest, minimal, arm64, armhf), in the cache
	@scripts/need python3
	@$(RUN_PYTHON) -m testbed build $(KERNEL_OR_DEBUG) $(PARTS)

vm: export VM_COMMAND = $(value RUN)
vm: ## run the shell command RUN in a VM, and print its output and the kernel's log
	@scripts/need python3
	@$(RUN_PYTHON) -m testbed run $(KERNEL_OR_DEBUG) "$$VM_COMMAND"

lint: ## check style and types
	@$(PYTEST) tests/lint $(T)

kunit: ## run the KUnit suites
	@$(PYTEST) tests/test_kunit.py $(T)

test: ## run lint, KUnit and the whole-system tests, or only the tests that T names
	@$(PYTEST) $(or $(T),$(ON_ALL_CORES) -m 'not slow')

test-all: ## run what make test leaves out: other kernels, other architectures, slow tests
	@$(PYTEST) --the-rest $(or $(T),$(ON_ALL_CORES))

coverage: export LINEDISP_COVERAGE = $(CURDIR)/build/coverage
coverage: ## run the VM tests under gcov, and list the drivers' lines that never ran
	@rm -rf build/coverage && mkdir -p build/coverage
	@$(PYTEST) $(or $(T),$(ON_ALL_CORES) -m 'not slow' --ignore tests/lint --ignore tests/host); \
		status=$$?; $(RUN_PYTHON) -m testbed coverage build/coverage && exit $$status
