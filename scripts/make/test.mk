# SPDX-License-Identifier: GPL-2.0-only
# See docs/testing.md.

KERNEL_OR_DEBUG = $(or $(KERNEL),debug)

.PHONY: modules vm test
modules: ## compile for KERNEL (6.1, 6.12, debug, latest, minimal, arm64, armhf), in the cache
	@scripts/need python3
	@$(RUN_PYTHON) -m testbed build $(KERNEL_OR_DEBUG) $(PARTS)

vm: export VM_COMMAND = $(value RUN)
vm: ## run the shell command RUN in a VM, and print its output and the kernel's log
	@scripts/need python3
	@$(RUN_PYTHON) -m testbed run $(KERNEL_OR_DEBUG) -- "$$VM_COMMAND"

test: ## run lint, KUnit and the whole-system tests, or only those that T names
	@scripts/need python3-pytest
	@$(PYTHON) -m pytest $(or $(T),-m 'not slow')
