// SPDX-License-Identifier: GPL-2.0-only
/* Finding the numbers in a line, which must never be shown as other numbers. */
#include <linux/ctype.h>
#include <linux/minmax.h>

#include "number.h"

struct linedisp_content linedisp_classify(struct linedisp_run run)
{
	struct linedisp_content content = {};
	unsigned int i, digits = 0, signs;

	while (linedisp_first_code(&run) == ' ')
		run.start++;
	while (run.end > run.start && run.glyphs[run.end - 1].code == ' ')
		run.end--;
	content.start = run.start;
	content.whole_end = run.end;
	content.end = run.end;

	for (i = run.start; i < run.end; i++) {
		u8 code = run.glyphs[i].code;

		if (isdigit(code)) {
			digits++;
		} else if (linedisp_is_mark(code)) {
			if (!content.marks++)
				content.whole_end = i;
			content.colons += code == ':';
		}
	}

	signs = linedisp_is_sign(linedisp_first_code(&run));
	if (digits && signs + digits + content.marks == run.end - run.start)
		content.kind = content.marks > 1 || content.colons ? LINEDISP_TIME :
								     LINEDISP_NUMBER;
	return content;
}

/* The word that has glyphs on both sides of the index @cut; all zeros if there is none. */
struct linedisp_content linedisp_word_across(struct linedisp_run run, unsigned int cut)
{
	struct linedisp_run word = { run.glyphs, cut, cut };

	while (word.start > run.start && run.glyphs[word.start - 1].code != ' ')
		word.start--;
	while (word.end < run.end && run.glyphs[word.end].code != ' ')
		word.end++;

	if (word.start == cut || word.end == cut)
		return (struct linedisp_content){};
	return linedisp_classify(word);
}

/* What a number may grow or shrink by, padding too. */
static bool is_numeric(u8 code)
{
	return isdigit(code) || code == ' ' || linedisp_is_sign(code) || linedisp_is_mark(code);
}

/* Returns whether what it skipped had a digit. */
static bool skip_number(struct linedisp_run *run)
{
	bool digits = false;

	for (; run->start < run->end && is_numeric(run->glyphs[run->start].code); run->start++)
		digits = digits || isdigit(run->glyphs[run->start].code);
	return digits;
}

static void skip_word(struct linedisp_run *run)
{
	while (run->start < run->end && !is_numeric(run->glyphs[run->start].code))
		run->start++;
}

/* Skips @count glyphs of each, as long as they are the same. */
static bool skip_same(struct linedisp_run *old, struct linedisp_run *new, unsigned int count)
{
	for (; count; count--, old->start++, new->start++) {
		if (linedisp_run_is_empty(old) || linedisp_run_is_empty(new) ||
		    old->glyphs[old->start].code != new->glyphs[new->start].code ||
		    old->glyphs[old->start].value != new->glyphs[new->start].value)
			return false;
	}
	return true;
}

/*
 * If so, turns *@index from a place in @old into the same place in @new. Within a
 * number it counts from the left, so that no run of changes can hold a scroll back.
 * For the same reason a scroll that reads @backwards stays in a number that shrinks.
 */
bool linedisp_only_numbers_differ(struct linedisp_run old, struct linedisp_run new,
				  unsigned int *index, bool backwards)
{
	unsigned int found = 0;

	while (!linedisp_run_is_empty(&old) || !linedisp_run_is_empty(&new)) {
		unsigned int old_start = old.start, new_start = new.start;
		struct linedisp_run old_rest = old, new_rest = new;

		if (skip_number(&old_rest) && skip_number(&new_rest)) {
			old = old_rest;
			new = new_rest;
		} else {
			skip_word(&old_rest);
			if (!skip_same(&old, &new, max(old_rest.start - old_start, 1U)))
				return false;
		}

		if (*index >= old.start)
			found = new.start;
		else if (*index >= old_start)
			found = min(new_start + *index - old_start, new.start - backwards);
	}

	*index = found;
	return true;
}
