// SPDX-License-Identifier: GPL-2.0-only
/* Finding the numbers in a line, which must never be shown as other numbers. */
#include <linux/ctype.h>
#include <linux/minmax.h>

#include "number.h"

/* Places in a line. With an exponent no part can be left out, so @whole_end is @end. */
struct number {
	unsigned int start;
	unsigned int whole_end;
	unsigned int end;
};

static struct linedisp_run trim(struct linedisp_run run)
{
	while (linedisp_first_code(&run) == ' ')
		run.start++;
	while (run.end > run.start && run.glyphs[run.end - 1].code == ' ')
		run.end--;
	return run;
}

struct linedisp_content linedisp_classify(struct linedisp_run run)
{
	unsigned int i, digits = 0, gaps = 0, signs;
	struct linedisp_content content = {};

	run = trim(run);
	content.start = run.start;
	content.end = run.end;

	for (i = run.start; i < run.end; i++) {
		u8 code = run.glyphs[i].code;

		if (isdigit(code)) {
			digits += !gaps;
		} else if (linedisp_is_mark(code)) {
			content.marks++;
			content.colons += code == ':';
		} else if (code == ' ') {
			gaps++;
		}
	}

	signs = linedisp_is_sign(linedisp_first_code(&run));
	if (digits && signs + digits + content.marks == run.end - run.start &&
	    content.marks <= 1 && !content.colons)
		content.kind = LINEDISP_NUMBER;
	else if (digits && gaps <= 1)
		content.kind = LINEDISP_VALUE;
	return content;
}

/* The code at @index; 0 outside @line, also for the index before 0. */
static u8 code_at(const struct linedisp_run *line, unsigned int index)
{
	return index < line->end ? line->glyphs[index].code : 0;
}

static unsigned int skip_digits(const struct linedisp_run *line, unsigned int index)
{
	while (isdigit(code_at(line, index)))
		index++;
	return index;
}

/* Whether the glyph at @index is the e of 1e5 or 1e-5. */
static bool starts_exponent(const struct linedisp_run *line, unsigned int index)
{
	return tolower(code_at(line, index)) == 'e' && isdigit(code_at(line, index - 1)) &&
	       isdigit(code_at(line, index + 1 + linedisp_is_sign(code_at(line, index + 1))));
}

/*
 * Takes the number whose first digit is at @index. Its last point or comma starts the
 * decimals, unless it may as well part thousands, as in 12,345 and 1.234.567.
 */
static struct number take_number(const struct linedisp_run *line, unsigned int index)
{
	struct number number = { index, 0, skip_digits(line, index) };
	unsigned int digits = number.end - index;
	u8 last = 0;

	for (;;) {
		u8 between = code_at(line, number.end);
		unsigned int next = skip_digits(line, number.end + 1) - number.end - 1;
		bool thousands = digits <= 3 && next == 3 && !number.whole_end &&
				 code_at(line, index) != '0';

		if (!next)
			break;
		if (between == '.' || between == ',') {
			thousands &= between == ',' && !last;
			number.whole_end = thousands || between == last ? 0 : number.end;
		} else if (!thousands || (between != ' ' && between != '\'')) {
			break;
		}
		number.end += 1 + next;
		digits = next;
		last = between;
	}

	if (starts_exponent(line, number.end)) {
		number.end = skip_digits(line, number.end + 2);
		number.whole_end = 0;
	}
	if (!number.whole_end)
		number.whole_end = number.end;

	/* The point of .5, and a sign, unless they part it from what comes before. */
	if (code_at(line, index - 1) == '.' && !isalnum(code_at(line, index - 2)))
		number.start--;
	if (linedisp_is_sign(code_at(line, number.start - 1)) &&
	    !isdigit(code_at(line, number.start - 2)))
		number.start--;
	return number;
}

/* What a number may grow or shrink by, padding too. */
static inline bool is_numeric(const struct linedisp_run *line, unsigned int index)
{
	u8 code = line->glyphs[index].code;

	if (isdigit(code) || code == ' ' || linedisp_is_sign(code) || linedisp_is_mark(code))
		return true;
	if (code == '\'')
		return isdigit(code_at(line, index - 1));
	return (code == 'e' || code == 'E') && starts_exponent(line, index);
}

/* What showing only the glyphs from @start up to @end would do. */
enum linedisp_cut linedisp_find_cut(struct linedisp_run line, unsigned int start, unsigned int end)
{
	struct linedisp_run shown = trim((struct linedisp_run){ line.glyphs, start, end });
	unsigned int index = start;

	while (index && is_numeric(&line, index - 1))
		index--;

	while (index < end) {
		struct number number;

		if (!isdigit(line.glyphs[index].code)) {
			index++;
			continue;
		}

		number = take_number(&line, index);
		index = number.end;
		if (number.end <= start || (number.start >= start && number.whole_end <= end))
			continue;
		if (number.start <= shown.start && number.end >= shown.end)
			return LINEDISP_CUTS_LONE_NUMBER;
		return LINEDISP_CUTS_NUMBER;
	}
	return LINEDISP_CUTS_NOTHING;
}

/* Returns whether what it skipped had a digit. */
static bool skip_number(struct linedisp_run *run)
{
	bool digits = false;

	for (; run->start < run->end && is_numeric(run, run->start); run->start++)
		digits = digits || isdigit(run->glyphs[run->start].code);
	return digits;
}

static void skip_word(struct linedisp_run *run)
{
	while (run->start < run->end && !is_numeric(run, run->start))
		run->start++;
}

/* Whether @count glyphs from @a on are those from @b on, styles aside. */
static bool same_glyphs(const struct linedisp_glyph *a, const struct linedisp_glyph *b,
			unsigned int count)
{
	for (; count; count--, a++, b++) {
		if (a->code != b->code || a->value != b->value)
			return false;
	}
	return true;
}

/* The place in @new, a number with its padding, that is as far from it as @index is in @old. */
static unsigned int same_place(struct linedisp_run old, struct linedisp_run new, unsigned int index)
{
	struct linedisp_run old_number = trim(old), new_number = trim(new);

	if (index <= old_number.start)
		return new_number.start - min(old_number.start - index,
					      new_number.start - new.start);
	if (index >= old_number.end)
		return min(new_number.end + index - old_number.end, new.end);
	return new_number.end - min(old_number.end - index, new_number.end - new_number.start);
}

static void mark(struct linedisp_glyph *glyphs, struct linedisp_run number, bool outdated)
{
	while (number.start < number.end)
		glyphs[number.start++].outdated = outdated;
}

static void note_change(struct linedisp_change *change, struct linedisp_run number)
{
	if (!change->end)
		change->start = number.start;
	change->end = number.end;
}

/* If so, fills in @change, and marks the numbers of @text that differ as outdated. */
bool linedisp_only_numbers_differ(struct linedisp_text *text, struct linedisp_run new,
				  struct linedisp_change *change)
{
	struct linedisp_run old = linedisp_text_run(text);
	unsigned int index = change->index;

	*change = (struct linedisp_change){ new.end };

	while (!linedisp_run_is_empty(&old)) {
		struct linedisp_run old_rest = old, new_rest = new, old_part = old, new_part = new;
		bool numbers = skip_number(&old_rest) && skip_number(&new_rest);
		unsigned int count;

		if (!numbers) {
			skip_word(&old_rest);
			new_rest.start = min(new.start + old_rest.start - old.start, new.end);
		}
		old_part.end = old_rest.start;
		new_part.end = new_rest.start;
		count = old_part.end - old.start;

		if (count == new_part.end - new.start &&
		    same_glyphs(old.glyphs + old.start, new.glyphs + new.start, count)) {
			if (numbers)
				mark(text->glyphs, old_part, false);
			if (index - old.start < count)
				change->index = new.start + index - old.start;
		} else if (numbers) {
			mark(text->glyphs, trim(old_part), true);
			note_change(change, trim(old_part));
			if (index - old.start < count)
				change->index = same_place(old_part, new_part, index);
		} else {
			return false;
		}
		old = old_rest;
		new = new_rest;
	}
	return linedisp_run_is_empty(&new);
}
