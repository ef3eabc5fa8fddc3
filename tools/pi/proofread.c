// SPDX-License-Identifier: GPL-2.0-only
/* Giving one of our displays its parameters, with each mistake noted and corrected. */
#include "../lib/words.h"
#include "driver_checks.h"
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
	if (overlay->chip->is_scanned)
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

static void refuse(struct stanza *stanza, const char *name, const char *why)
{
	stanza_blame(stanza, stanza_line_of(stanza, name), "%s %s", name, why);
	stanza_set(stanza, name, NULL);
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

/* A board that answers on several addresses has them fixed. */
static void check_address(struct stanza *stanza)
{
	const struct board *board = stanza_board(stanza);
	const char *own = board->address;

	if (board->also_takes && value_number(stanza_value(stanza, "addr")) != value_number(own))
		refuse(stanza, "addr", lasting_format("is always %s on this board", own));
}

/* Returns false for a list that may be meant as decimal. It stays hex, as it always was. */
static bool check_base(struct stanza *stanza, const struct setting *list)
{
	const char *meant = value_if_decimal(list->value);
	struct mistake *mistake;

	if (!meant)
		return true;

	mistake = stanza_blame(stanza, list->line, "%s=%s is read as hex, but looks decimal",
			       list->name, list->value);
	mistake->advice = lasting_format("for decimal write %1$s=%2$s; if it is hex, %1$s=%3$s",
					 list->name,
					 value_if_decimal(meant) ? value_packed(meant) : meant,
					 value_packed(list->value));
	return false;
}

void proofread_display(struct stanza *stanza)
{
	bool is_custom = linedisp_board_is_custom(stanza_wiring(stanza));
	struct linedisp_refusal refusal;

	for (const struct setting *each = stanza->settings; each; each = each->next) {
		const struct parameter *parameter = parameter_find(stanza->overlay, each->name);

		if (parameter->about & OF_CUSTOM && !is_custom)
			refuse(stanza, each->name, "is only for board=custom");
		else if (parameter->kind == VALUE_BYTES && !check_base(stanza, each))
			return;
	}
	check_selects(stanza);
	check_address(stanza);
	if (!is_custom && stanza_number(stanza, "num_segments", 8) < 7)
		refuse(stanza, "num_segments", "takes 7 or 8, unless the board is custom");

	while (driver_refuses(stanza, &refusal)) {
		const struct config_line *line = stanza_line_of(stanza, refusal.parameter);
		struct mistake *mistake = stanza_blame(stanza, line, "%s", refusal.text);

		if (!strcmp(refusal.parameter, "board")) {
			mistake->advice = "sudo linedisp learn finds a board's wiring";
			return;
		}
		stanza_set(stanza, refusal.parameter, NULL);
	}
}
