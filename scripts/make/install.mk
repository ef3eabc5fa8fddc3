# SPDX-License-Identifier: GPL-2.0-only

PREFIX ?= /usr/local
COMMAND_PACKAGES = $(shell scripts/install/command-packages)
check_native = scripts/install/check-native $@ '$(ARCH)' '$(CROSS_COMPILE)'

.PHONY: install uninstall deb
install: ## install the modules (through DKMS), the overlays and the command
	@$(if $(filter default,$(origin CC)),$(check_native))
ifdef DESTDIR
	@scripts/need cpp device-tree-compiler $(COMMAND_PACKAGES)
	@MAKEFLAGS= scripts/install/stage '$(DESTDIR)' '$(PREFIX)'
else
	@MAKEFLAGS= scripts/install/install '$(PREFIX)' '$(KDIR)'
endif

uninstall: ## remove what make install installed
	@scripts/install/uninstall --for-good

deb: ## build the Debian packages into build/deb
	@$(check_native)
	@scripts/need build-essential debhelper dh-dkms device-tree-compiler $(COMMAND_PACKAGES)
	@scripts/install/build-deb build/deb
