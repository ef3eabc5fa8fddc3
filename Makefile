# SPDX-License-Identifier: GPL-2.0-only
# The kernel's build reads Kbuild; this file is for people. `make help` lists its targets.

KDIR ?= /lib/modules/$(shell uname -r)/build
PYTHON ?= /usr/bin/python3
RUN_PYTHON = PYTHONPATH=$(CURDIR)/scripts $(PYTHON)

.PHONY: all clean help
all: ## build the drivers for the running kernel, or for the one in KDIR
	@scripts/check-headers '$(KDIR)'
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules

clean: ## remove what was built in this directory
	rm -rf build
	find . -name .git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' -o -name '.*.d' -o -name Module.symvers \
		-o -name modules.order \) -exec rm -f {} +

help: ## list the targets
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' $(MAKEFILE_LIST) | expand -t 17

include $(sort $(wildcard scripts/make/*.mk))
