# SPDX-License-Identifier: GPL-2.0-only

.PHONY: overlays
overlays: ## build the Raspberry Pi overlays into build/overlays
	@scripts/need device-tree-compiler cpp
	@$(MAKE) --no-print-directory -C overlays
