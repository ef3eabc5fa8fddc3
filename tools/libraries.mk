# SPDX-License-Identifier: GPL-2.0-only
# The flags for the command's libraries. debian/control names their packages.

PKG_CONFIG ?= pkg-config

# Asked for only when needed, since draw-sim does without. giflib has no file for pkg-config.
pkg_config = $(shell $(PKG_CONFIG) $(if $(filter -static,$(LDFLAGS)),--static) $(1) \
	freetype2 inih libexif libjpeg libmagic libpng libwebp stb zlib)
library_cflags = $(patsubst -I%,-isystem %,$(call pkg_config,--cflags))
library_ldflags = -lgif $(call pkg_config,--libs) -lm
