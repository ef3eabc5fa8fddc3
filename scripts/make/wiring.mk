# SPDX-License-Identifier: GPL-2.0-only

.PHONY: wiring-pictures
wiring-pictures: ## make docs/wiring from what linedisp boards draws
	@scripts/need python3 $(COMMAND_PACKAGES)
	@$(MAKE) -s -C tools
	@$(RUN_PYTHON) -m wiring_pictures build/tools/linedisp
