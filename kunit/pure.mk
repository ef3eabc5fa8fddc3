# SPDX-License-Identifier: GPL-2.0-only
# The sources that need no device. The KUnit module and the fuzzers each compile their own copy.
linedisp_pure := \
	$(addprefix core/,canvas digits escape flow font_5x7 font_6x14 hexreg layout line lines \
		number parse pen reader scene scroll typeset unicode wave) \
	$(addprefix boards/,ht1632c ht1632c_frame ht16k33 mux)
