# SPDX-License-Identifier: GPL-2.0-only
# The sources that need no device. The KUnit module and the fuzzers each compile their own copy.
linedisp_pure := \
	$(addprefix core/text/,alert cell compose escape hexreg line number parse text unicode \
		writer) \
	$(addprefix core/font/,bitmap builtin font_3x5 font_5x7 font_6x14 psf segment_map) \
	$(addprefix core/layer/,face handover layer layout message pen scroll wave) \
	$(addprefix core/output/,alerts digit_map mounting output render settings zone_list) \
	$(addprefix core/backend/,custom image) \
	$(addprefix drivers/,ht1632c/boards ht1632c/frame ht16k33/boards mux/fields) \
	$(addprefix drivers/,is31fl3730/boards is31fl3731/boards tm1640/boards tm1650/boards)
