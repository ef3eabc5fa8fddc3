/* SPDX-License-Identifier: GPL-2.0-only */
/* The pictures of the built-in fonts: strips of eight glyphs, with a byte for each in every row. */
#ifndef LINEDISP_FONT_STRIPS_H
#define LINEDISP_FONT_STRIPS_H

#include <linux/types.h>

#define LINEDISP_GLYPHS_PER_STRIP	8
#define LINEDISP_ASCII_STRIPS		12
#define LINEDISP_STRIPS			66

extern const u8 linedisp_strips_3x5[LINEDISP_ASCII_STRIPS * 5][LINEDISP_GLYPHS_PER_STRIP];
extern const u8 linedisp_strips_5x7[LINEDISP_STRIPS * 7][LINEDISP_GLYPHS_PER_STRIP];
extern const u8 linedisp_strips_6x14[LINEDISP_STRIPS * 14][LINEDISP_GLYPHS_PER_STRIP];

#endif
