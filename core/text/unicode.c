// SPDX-License-Identifier: GPL-2.0-only
/* Spelling any character with those that every display can draw. */
#include <linux/bits.h>
#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "glyph.h"
#include "spellings.h"
#include "unicode.h"

static_assert(SPELLING_SIZE == LINEDISP_SPELLING_SIZE, "a spelling has another size");
static_assert(ARRAY_SIZE(ligatures) <= 32, "an alphabet has too few bits");

/* Whether @bytes, which are no character, can still become one: the least or the greatest. */
bool linedisp_is_half_char(const u8 *bytes, unsigned int len)
{
	u8 lowest[] = { 0x80, 0x80, 0x80, 0x80 }, highest[] = { 0xbf, 0xbf, 0xbf, 0xbf };
	u32 codepoint;

	if (len >= LINEDISP_UTF8_MAX)
		return false;

	memcpy(lowest, bytes, len);
	memcpy(highest, bytes, len);
	return utf8_to_utf32(lowest, sizeof(lowest), &codepoint) > 0 ||
	       utf8_to_utf32(highest, sizeof(highest), &codepoint) > 0;
}

/* The character that bit @index of an alphabet stands for; 0 after the last. */
u32 linedisp_ligature(unsigned int index)
{
	return index < ARRAY_SIZE(ligatures) ? ligatures[index].codepoint : 0;
}

static int compare_spelling(const void *key, const void *entry)
{
	const struct spelling *spelling = entry;
	u32 codepoint = *(const u32 *)key;

	return (codepoint > spelling->last) - (codepoint < spelling->first);
}

static int compare_ligature(const void *key, const void *entry)
{
	return *(const u32 *)key - ((const struct ligature *)entry)->codepoint;
}

/*
 * For a @codepoint beyond ASCII, gives none to three characters as a string. If
 * bit n of @kept is set, ligature n is not taken apart: it is one unknown character.
 */
void linedisp_spell(u32 codepoint, u32 kept, u8 spelling[LINEDISP_SPELLING_SIZE])
{
	const struct ligature *ligature;
	const struct spelling *found;

	spelling[0] = base_char(codepoint);
	spelling[1] = '\0';
	if (spelling[0])
		return;

	spelling[0] = LINEDISP_CHAR_UNKNOWN;
	found = __inline_bsearch(&codepoint, spellings, ARRAY_SIZE(spellings), sizeof(*spellings),
				 compare_spelling);
	if (found) {
		memcpy(spelling, found->spelling, LINEDISP_SPELLING_SIZE);
		return;
	}

	ligature = __inline_bsearch(&codepoint, ligatures, ARRAY_SIZE(ligatures),
				    sizeof(*ligatures), compare_ligature);
	if (ligature && !(kept & BIT(ligature - ligatures)))
		memcpy(spelling, ligature->spelling, LINEDISP_SPELLING_SIZE);
}
