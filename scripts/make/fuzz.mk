# SPDX-License-Identifier: GPL-2.0-only

FUZZ_SECONDS ?= 60

.PHONY: fuzz
fuzz: ## fuzz each parser for FUZZ_SECONDS (60); FUZZ=text picks one
	@scripts/need clang libclang-rt-dev $(COMMAND_PACKAGES)
	@$(MAKE) -s -C tests/fuzz LIMITS=-max_total_time=$(FUZZ_SECONDS) $(or $(FUZZ:%=run-%),run)
