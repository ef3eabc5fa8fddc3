# SPDX-License-Identifier: GPL-2.0-only
# The sources that need no device. The KUnit module and the fuzzers each compile their own copy.
linedisp_pure := \
	$(addprefix core/text/,escape layout line lines number parse reader unicode) \
	$(addprefix core/render/,canvas digits flow font_5x7 font_6x14 hexreg pen scene scroll \
		typeset wave) \
	$(addprefix core/backend/,image) \
	$(addprefix drivers/,ht1632c/boards ht1632c/frame ht16k33/boards mux/fields)
