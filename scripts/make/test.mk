# SPDX-License-Identifier: GPL-2.0-only
# See docs/testing.md.

KERNEL_OR_DEBUG = $(or $(KERNEL),debug)
PYTEST = scripts/need python3-pytest python3-pytest-xdist && $(PYTHON) -m pytest
ON_ALL_CORES = --numprocesses=auto --maxprocesses=8 --dist=loadgroup

# Each step installs what it lacks, but one call of apt is quicker than twenty.
TEST_PACKAGES = python3-pytest python3-pytest-xdist make gcc libc6-dev bc bison flex libelf-dev \
	lz4 perl kmod bzip2 xz-utils debian-archive-keyring qemu-system-x86 i2c-tools fbset cpp \
	device-tree-compiler dt-schema sparse shellcheck flake8 mypy clang libclang-rt-dev \
	sigrok-cli groff-base systemd tzdata python3-pil libbz2-dev liblzma-dev $(COMMAND_PACKAGES)
CROSS_PACKAGES = gcc-aarch64-linux-gnu gcc-arm-linux-gnueabihf libc6-dev-arm64-cross
QUICK_KERNELS = $(or $(KERNEL),debug latest)
OTHER_KERNELS = $(QUICK_KERNELS) armhf arm64 6.1

# $(call prepare,KERNELS[,PACKAGES]). With T, the tests build the little that they need.
prepare = $(if $(T),true,scripts/need $(TEST_PACKAGES) $(2) && \
	$(RUN_PYTHON) -m testbed prepare $(1) || { echo '0 passed, 1 failed'; exit 1; })

.PHONY: modules vm lint kunit test test-kernels test-all coverage
modules: ## compile for KERNEL (debug, 6.1, 6.12, 6.18, latest, minimal, rt, arm64, armhf), in the cache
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
	@$(call prepare,$(QUICK_KERNELS))
	@$(PYTEST) $(or $(T),$(ON_ALL_CORES) --suite=quick)

test-kernels: ## run each driver briefly on the oldest and the newest kernel, and build for ARM
	@$(call prepare,$(OTHER_KERNELS),$(CROSS_PACKAGES))
	@$(PYTEST) --suite=kernels $(or $(T),$(ON_ALL_CORES))

test-all: ## run what make test leaves out: other kernels, other architectures, slow tests
	@$(call prepare,minimal rt 6.12 $(OTHER_KERNELS),$(CROSS_PACKAGES))
	@$(PYTEST) --suite=rest $(or $(T),$(ON_ALL_CORES))

coverage: export LINEDISP_COVERAGE = $(CURDIR)/build/coverage
coverage: ## run the VM tests of make test under gcov, and list the drivers' lines that never ran
	@rm -rf build/coverage && mkdir -p build/coverage
	@$(call prepare,$(QUICK_KERNELS))
	@$(PYTEST) $(or $(T),$(ON_ALL_CORES) --suite=quick --ignore tests/lint --ignore tests/host); \
		status=$$?; $(RUN_PYTHON) -m testbed coverage build/coverage && exit $$status
