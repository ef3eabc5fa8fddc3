# SPDX-License-Identifier: GPL-2.0-only

# TEXT and RUN go by way of the environment, so that neither make nor the shell expands them.
DEMO_TEXT_OPTION := $(if $(filter-out undefined,$(origin TEXT)),--text="$$DEMO_TEXT")
DEMO_RUN_OPTION := $(if $(filter command,$(origin RUN)),--run="$$DEMO_RUN")
unexport TEXT RUN
# Those who build kernels for a Pi have a KERNEL of their own in the environment.
DEMO_KERNEL_OPTION := $(if $(filter command,$(origin KERNEL)),--kernel='$(KERNEL)')

.PHONY: demo demo-picture
demo: export DEMO_TEXT = $(value TEXT)
demo: export DEMO_RUN = $(value RUN)
demo: export DEMO_BOARD = $(or $(BOARD),7seg)
demo: ## draw a simulated BOARD live above a shell, or print how it shows TEXT or the commands RUN
	@scripts/need python3
	@$(RUN_PYTHON) -m demo --board="$$DEMO_BOARD" $(DEMO_KERNEL_OPTION) $(DEMO_TEXT_OPTION) \
		$(DEMO_RUN_OPTION)

demo-picture: ## make docs/demo.svg from the live demo
	@scripts/need python3
	@$(RUN_PYTHON) -m demo.screenshot docs/demo.svg
