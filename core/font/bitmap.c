// SPDX-License-Identifier: GPL-2.0-only
/* Bitmap fonts, wherever they come from. */
#include <linux/bitops.h>
#include <linux/minmax.h>

#include "../text/unicode.h"
#include "font.h"

struct linedisp_columns linedisp_lit_columns(u64 row)
{
	if (!row)
		return (struct linedisp_columns){};

	return (struct linedisp_columns){
		LINEDISP_MAX_FONT_WIDTH - fls64(row), fls64(row) - __ffs64(row)
	};
}

struct linedisp_columns linedisp_join_columns(struct linedisp_columns a, struct linedisp_columns b)
{
	int x = min(a.x, b.x);

	if (!a.width || !b.width)
		return a.width ? a : b;
	return (struct linedisp_columns){ x, max(a.x + a.width, b.x + b.width) - x };
}

/* @font may be NULL. */
void linedisp_add_to_alphabet(struct linedisp_alphabet *alphabet, const struct linedisp_font *font)
{
	unsigned int i;

	if (!font)
		return;

	alphabet->letters = true;
	for (i = 0; linedisp_ligature(i); i++) {
		if (font->find(font, linedisp_ligature(i)).rows)
			alphabet->ligatures |= BIT(i);
	}
}
