# SPDX-License-Identifier: GPL-2.0-only
# The sources that need no device. The KUnit module and the fuzzers each compile their own copy.
linedisp_pure := \
	$(addprefix core/text/,compose escape layout line lines number parse reader unicode) \
	$(addprefix core/render/,canvas digits flow font font_5x7 font_6x14 font_builtin hexreg \
		mounting pen psf ruler scene scroll seating typeset wave) \
	$(addprefix core/backend/,custom image) \
	$(addprefix drivers/,ht1632c/boards ht1632c/frame ht16k33/boards mux/fields)
