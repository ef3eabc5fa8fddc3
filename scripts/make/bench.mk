# SPDX-License-Identifier: GPL-2.0-only
# See docs/figures.md.

.PHONY: bench
bench: ## measure bytes, speed, CPU time and memory, or only PARTS (see docs/figures.md)
	@scripts/need python3-pytest
	@PYTHONPATH=scripts:tests $(PYTHON) -m bench $(PARTS)
