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
	switch (line->glyphs[index].code) {
	case '0' ... '9':
	case ' ': case '+': case '-': case '.': case ',': case ':':
		return true;
	case '\'':
		return isdigit(code_at(line, index - 1));
	case 'e': case 'E':
		return starts_exponent(line, index);
	default:
		return false;
	}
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

static unsigned int number_end(const struct linedisp_run *line, unsigned int index)
{
	while (index < line->end && is_numeric(line, index))
		index++;
	return index;
}

static bool has_digit(const struct linedisp_run *run)
{
	unsigned int i;

	/* From the end, since padding mostly comes first. */
	for (i = run->end; i > run->start; i--) {
		if (isdigit(run->glyphs[i - 1].code))
			return true;
	}
	return false;
}

/* Skips the glyphs that are the same in both, styles aside. None of those is outdated. */
static void skip_same(struct linedisp_glyph *glyphs, struct linedisp_run *old,
		      struct linedisp_run *new)
{
	struct linedisp_glyph *a = glyphs + old->start;
	const struct linedisp_glyph *b = new->glyphs + new->start;
	unsigned int count, most = min(old->end - old->start, new->end - new->start);

	for (count = 0; count < most && a->code == b->code && a->value == b->value; count++, b++)
		a++->outdated = false;
	old->start += count;
	new->start += count;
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

static void mark_outdated(struct linedisp_glyph *glyphs, struct linedisp_run number,
			  struct linedisp_change *change)
{
	if (!change->end)
		change->start = number.start;
	change->end = number.end;
	while (number.start < number.end)
		glyphs[number.start++].outdated = true;
}

/* Of two rows of numbers that first differ at @index of @old, leaves out those that are alike. */
static void narrow(struct linedisp_run *old, struct linedisp_run *new, unsigned int index)
{
	struct linedisp_run a = *old, b = *new;
	unsigned int i, most;

	while (index > a.start && a.glyphs[index - 1].code != ' ')
		index--;
	b.start += index - a.start;
	a.start = index;

	most = min(a.end - a.start, b.end - b.start);
	for (i = 1; i <= most && a.glyphs[old->end - i].code == b.glyphs[new->end - i].code; i++) {
		if (a.glyphs[old->end - i].code == ' ') {
			a.end = old->end - i;
			b.end = new->end - i;
		}
	}
	if (has_digit(&a) && has_digit(&b)) {
		*old = a;
		*new = b;
	}
}

/*
 * Of two lines that are the same for @count glyphs before their starts, and then differ,
 * gives the numbers that they differ in. Returns false if those are not numbers.
 */
static bool find_numbers(struct linedisp_run *old, struct linedisp_run *new, unsigned int count)
{
	unsigned int old_end = number_end(old, old->start), new_end = number_end(new, new->start);
	unsigned int back = 0, index = old->start;

	if (old_end == old->start && new_end == new->start)
		return false;

	while (back < count &&
	       (is_numeric(old, old->start - back - 1) || is_numeric(new, new->start - back - 1)))
		back++;
	*old = (struct linedisp_run){ old->glyphs, old->start - back, old_end };
	*new = (struct linedisp_run){ new->glyphs, new->start - back, new_end };
	if (!has_digit(old) || !has_digit(new))
		return false;

	narrow(old, new, index);
	return true;
}

/* If so, fills in @change, and marks the numbers of @text that differ as outdated. */
bool linedisp_only_numbers_differ(struct linedisp_text *text, struct linedisp_run new,
				  struct linedisp_change *change)
{
	struct linedisp_run old = linedisp_text_run(text), old_number, new_number;
	unsigned int index = change->index;

	*change = (struct linedisp_change){};
	for (;; old.start = old_number.end, new.start = new_number.end) {
		if (index >= old.start)
			change->index = new.start + index - old.start;

		old_number = old;
		new_number = new;
		skip_same(text->glyphs, &old_number, &new_number);
		if (linedisp_run_is_empty(&old_number) && linedisp_run_is_empty(&new_number))
			return true;
		if (!find_numbers(&old_number, &new_number, old_number.start - old.start))
			return false;

		mark_outdated(text->glyphs, trim(old_number), change);
		if (index >= old_number.start)
			change->index = same_place(old_number, new_number, index);
	}
}
