// SPDX-License-Identifier: GPL-2.0-only
/* Finding the numbers in a line, which must never be shown as other numbers. */
#include <linux/ctype.h>
#include <linux/minmax.h>

#include "number.h"

struct linedisp_outline linedisp_outline(struct linedisp_reader text)
{
	struct linedisp_outline outline = {};
	unsigned int digits = 0, signs;
	u8 code;

	while (linedisp_next_char(&text) == ' ')
		linedisp_skip_glyph(&text);
	outline.start = text.index;
	outline.end = text.index;
	signs = linedisp_is_sign(linedisp_next_char(&text));

	for (; text.more; linedisp_skip_glyph(&text)) {
		code = linedisp_next_char(&text);
		if (code != ' ')
			outline.end = text.index + 1;

		if (isdigit(code)) {
			digits++;
		} else if (linedisp_is_mark(code)) {
			if (!outline.marks++)
				outline.whole_end = text.index;
			outline.colons += code == ':';
		}
	}
	outline.padded_end = text.index;
	if (!outline.marks)
		outline.whole_end = outline.end;

	if (digits && signs + digits + outline.marks == outline.end - outline.start)
		outline.kind = outline.marks > 1 || outline.colons ? LINEDISP_FIGURES :
								     LINEDISP_NUMBER;
	return outline;
}

/* The outline of the word that has glyphs on both sides of @cut; all zeros if there is none. */
struct linedisp_outline linedisp_word_across(struct linedisp_reader text, unsigned int cut)
{
	struct linedisp_reader word = text;

	while (text.more) {
		bool space = linedisp_next_char(&text) == ' ';

		if (space && text.index >= cut)
			break;
		linedisp_skip_glyph(&text);
		if (space)
			word = text;
	}
	if (word.index >= cut || text.index <= cut)
		return (struct linedisp_outline){};

	word.end = text.index;
	return linedisp_outline(word);
}

/* Drops one of the spaces around a number or a time, from the right first. False if none. */
bool linedisp_drop_space(struct linedisp_reader *text, const struct linedisp_outline *outline)
{
	if (outline->kind == LINEDISP_WORDS)
		return false;

	text->end = min(text->end, outline->padded_end);
	if (text->end > outline->end)
		text->end--;
	else if (text->index < outline->start)
		linedisp_skip_glyph(text);
	else
		return false;
	return true;
}

/* Reads what a number may grow or shrink by, padding too. Returns whether it had a digit. */
static bool pass_figures(struct linedisp_reader *text)
{
	bool digits = false;

	for (;; linedisp_skip_glyph(text)) {
		u8 code = linedisp_next_char(text);

		if (isdigit(code))
			digits = true;
		else if (code != ' ' && !linedisp_is_sign(code) && !linedisp_is_mark(code))
			return digits;
	}
}

/* Reads @count glyphs of each, as long as they are the same. */
static bool pass_same(struct linedisp_reader *old, struct linedisp_reader *new, unsigned int count)
{
	for (; count; count--) {
		if (!old->more || !new->more || old->next.code != new->next.code ||
		    old->next.raw != new->next.raw || old->next.letter != new->next.letter)
			return false;
		linedisp_skip_glyph(old);
		linedisp_skip_glyph(new);
	}
	return true;
}

/*
 * If so, turns *@index from a place in @old into the same place in @new. Within a
 * number it counts from the left, so that no run of changes can hold a scroll back.
 * For the same reason a scroll that reads @backwards stays in a number that shrinks.
 */
bool linedisp_only_numbers_differ(struct linedisp_reader old, struct linedisp_reader new,
				  unsigned int *index, bool backwards)
{
	unsigned int found = 0;

	while (old.more || new.more) {
		struct linedisp_reader old_end = old, new_end = new;
		unsigned int old_start = old.index, new_start = new.index;

		if (pass_figures(&old_end) && pass_figures(&new_end)) {
			old = old_end;
			new = new_end;
		} else if (!pass_same(&old, &new, max(old_end.index - old_start, 1U))) {
			return false;
		}

		if (*index >= old.index)
			found = new.index;
		else if (*index >= old_start)
			found = min(new_start + *index - old_start, new.index - backwards);
	}

	*index = found;
	return true;
}
