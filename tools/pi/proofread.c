// SPDX-License-Identifier: GPL-2.0-only
/* Giving one of our displays its parameters, with each mistake noted and corrected. */
#include <string.h>

#include "../lib/words.h"
#include "parameters.h"
#include "proofread.h"
#include "values.h"
#include "wiring.h"

/* What a line has room for, after "dtparam=". */
#define LONGEST_SETTING (CONFIG_COLUMNS - 8)

bool takes_commas(const struct overlay *overlay, const char *name)
{
	const struct parameter *parameter = parameter_meant(overlay, name);

	if (series_item(overlay, name, 0))
		return true;
	return parameter && (parameter->kind == VALUE_BYTES || parameter->kind == VALUE_ORDER ||
			     parameter->kind == VALUE_ANGLES || parameter->kind == VALUE_TEXT);
}

static void take(struct stanza *stanza, const struct parameter *parameter, const char *value,
		 const struct config_line *line)
{
	struct verdict verdict = value_check(stanza->overlay, parameter, value);
	int room = LONGEST_SETTING - strlen(parameter->name) - 1;

	if (verdict.problem) {
		struct mistake *mistake = stanza_blame(stanza, line, "%s", verdict.problem);

		mistake->advice = verdict.advice;
		mistake->only_form = verdict.only_form;
	}
	if (!verdict.value)
		return;

	/* Bytes always fit, without their colons. */
	if (parameter->kind != VALUE_BYTES && parameter->kind != VALUE_ORDER &&
	    (int)strlen(verdict.value) > room) {
		stanza_blame(stanza, line, "a line has room for only %d characters of %s", room,
			     parameter->name);
		return;
	}
	stanza_add(stanza, parameter->name, verdict.value, line);
}

/* Returns false unless it is a list that an overlay takes item by item. */
static bool take_series(struct stanza *stanza, const char *name, const char *value,
			const struct config_line *line)
{
	const struct overlay *overlay = stanza->overlay;
	const char *first = series_item(overlay, name, 0), *item;
	char **values = split(value ?: "", ",:; \t");
	int count = count_words(values);

	if (!first || !count || (count == 1 && !strcmp(first, name)))
		return false;

	stanza_blame(stanza, line, "an overlay takes each item of %s alone, as %s, %s and so on",
		     name, first, series_item(overlay, name, 1))->only_form = true;
	for (int i = 0; i < count; i++) {
		item = series_item(overlay, name, i);
		if (!item) {
			stanza_blame(stanza, line, "%s takes at most %d items", name, i);
			return true;
		}
		take(stanza, parameter_find(overlay, item), values[i], line);
	}
	if (overlay->traits & BARE)
		stanza_add(stanza, joined("num", "_", name), lasting_format("%d", count), line);
	return true;
}

void proofread_setting(struct stanza *stanza, const char *name, const char *value,
		       const struct config_line *line)
{
	const struct parameter *parameter = parameter_meant(stanza->overlay, name);

	if (take_series(stanza, name, value, line))
		return;
	if (!value && board_of(stanza->overlay, name)) {
		stanza_blame(stanza, line, "%s needs board= before it", name);
		stanza_add(stanza, "board", name, line);
		return;
	}

	if (!parameter || strcmp(name, parameter->name))
		stanza_blame(stanza, line, "%s has no parameter '%s'%s%s", stanza->name, name,
			     parameter ? ", but " : "", parameter ? parameter->name : "");
	if (parameter && !take_series(stanza, parameter->name, value, line))
		take(stanza, parameter, value, line);
}

static int count_of(const struct stanza *stanza, const char *name)
{
	unsigned char bytes[MOST_BYTES];

	return stanza_get(stanza, name) ? value_bytes(stanza_get(stanza, name), bytes) : 0;
}

static void refuse(struct stanza *stanza, const char *name, const char *why)
{
	stanza_blame(stanza, stanza_line_of(stanza, name), "%s %s", name, why);
	stanza_set(stanza, name, NULL);
}

/* Of one board; 0 if it has pixels. */
static int count_digits(const struct stanza *stanza)
{
	if (!strcmp(stanza_board(stanza)->value, "custom"))
		return count_of(stanza, "digit_bits");
	if (!(stanza->overlay->traits & BARE))
		return stanza_board(stanza)->digits;
	return stanza_digit_lines(stanza);
}

/* Returns false if it is custom, and its lists don't describe a board. */
static bool check_custom(struct stanza *stanza)
{
	int segments = count_of(stanza, "segment_bits"), colors = count_of(stanza, "color_bits");
	int digits = count_of(stanza, "digit_bits"), columns = count_of(stanza, "column_bits");
	const char *problem = NULL;

	if (strcmp(stanza_board(stanza)->value, "custom"))
		return true;

	if (digits ? !segments || columns : !columns || !count_of(stanza, "row_bits"))
		problem = "needs digit_bits and segment_bits, or else column_bits and row_bits";
	else if (digits && segments != 7 && segments != 8 && segments != 14 && segments != 15)
		problem = "needs 7 or 14 segment_bits, and one more for a point";
	else if (colors && colors != 2)
		problem = "needs two color_bits, for red and green";
	else if (!stanza_get(stanza, "colon_bit") != !stanza_get(stanza, "colon_after"))
		problem = "needs both colon_after and colon_bit for a colon";

	if (problem)
		stanza_blame(stanza, stanza_line_of(stanza, "board"), "board=custom %s",
			     problem)->advice = "sudo linedisp learn finds them";
	return !problem;
}

static void check_length(struct stanza *stanza, const char *name, int wanted, const char *what)
{
	int count = count_of(stanza, name);

	if (count && count != wanted)
		refuse(stanza, name,
		       lasting_format("has %d entries for %d %s", count, wanted, what));
}

static void check_selects(struct stanza *stanza)
{
	bool is_chained = wiring_has_74hc164(stanza);
	const char *item;

	for (int i = is_chained ? 1 : stanza_boards(stanza);
	     (item = series_item(stanza->overlay, "cs", i)); i++)
		if (stanza_get(stanza, item))
			refuse(stanza, item, is_chained ? "has no use with a 74HC164: give panels" :
							  "is one more than panels");
}

void proofread_display(struct stanza *stanza)
{
	const struct board *board = stanza_board(stanza);
	int digits = count_digits(stanza), rows = stanza_number(stanza, "rows", 1);
	int boards_in_all = stanza_boards(stanza);

	if (!check_custom(stanza))
		return;

	for (const struct setting *each = stanza->settings; each; each = each->next) {
		unsigned int about = parameter_find(stanza->overlay, each->name)->about;

		if (about & OF_CUSTOM && strcmp(board->value, "custom"))
			refuse(stanza, each->name, "is only for board=custom");
		else if (about & OF_DIGITS && !digits)
			refuse(stanza, each->name, "is only for digits");
		else if (about & OF_PIXELS && digits && strcmp(each->value, "0"))
			refuse(stanza, each->name, "is only for pixel boards");
	}
	check_selects(stanza);
	check_length(stanza, "digit_order", digits * boards_in_all, "digits");
	check_length(stanza, "board_order", boards_in_all, "boards");
	if (digits ? rows > 1 : boards_in_all % rows)
		refuse(stanza, "rows", "needs pixel boards that fill each row");
	if (digits && stanza_number(stanza, "rotate", 0) % 180)
		refuse(stanza, "rotate", "takes 0 or 180 on digits");
	if (!strcmp(board->value, "mux") && stanza_number(stanza, "num_segments", 8) < 7)
		refuse(stanza, "num_segments", "takes 7 or 8, unless the board is custom");
	if (stanza->overlay->traits & BARE && stanza_number(stanza, "retain", 0))
		refuse(stanza, "retain", "can't keep bare digits lit");
}
