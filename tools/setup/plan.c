// SPDX-License-Identifier: GPL-2.0-only
/* From a board's name, some parameters and a config.txt to a display that fits in with the rest. */
#include "../lib/words.h"
#include "../pi/claims.h"
#include "../pi/proofread.h"
#include "../pi/reading.h"
#include "old_display.h"
#include "plan.h"
#include "questions.h"

static void take_word(struct stanza *stanza, const char *word)
{
	const char *name = lasting_copy(word, strcspn(word, "=")), *value = strchr(word, '=');
	const struct parameter *parameter = parameter_find(stanza->overlay, name);

	/* To modprobe, a list of one such as 16 is decimal. */
	if (value && parameter && parameter->kind == VALUE_BYTES && value[1] != '0' &&
	    strlen(value + 1) <= 3 && number_in_base(value + 1, 10) >= 0)
		value = joined(value, "", ",");
	proofread_setting(stanza, name, value ? value + 1 : NULL, NULL);
}

/* A default that had to yield is no mistake of the user's. */
static void refuse_mistakes(const struct plan *plan, const struct stanza *stanza)
{
	for (const struct mistake *each = stanza->mistakes; each; each = each->next) {
		if (each->only_form ||
		    (each->parameter && !stanza_get(plan->given, each->parameter)))
			continue;
		if (each->parameter)
			die("%s; %s=%s is free", each->problem, each->parameter,
			    stanza_get(stanza, each->parameter));
		die("%s%s%s", each->problem, each->advice ? "; " : "", each->advice ?: "");
	}
}

void plan_take_parameters(struct plan *plan, char *const *words, int count)
{
	const struct overlay *overlay = plan->board->overlay;

	for (int i = 0; i < count; i++)
		if (matches_any(words[i], "spidev=?*"))
			overlay = overlay_on_spi(overlay) ?: overlay;

	plan->given = stanza_new(overlay->name, NULL);
	stanza_add(plan->given, "board", plan->board->value, NULL);
	for (int i = 0; i < count; i++) {
		const char *name = lasting_copy(words[i], strcspn(words[i], "="));

		if (!strcmp(words[i] + strlen(name), "=") &&
		    (parameter_find(plan->given->overlay, name) || !strcmp(name, "spidev")))
			stanza_add(&plan->removed, name, "", NULL);
		else
			take_word(plan->given, words[i]);
	}
	refuse_mistakes(plan, plan->given);
	for (const struct setting *each = plan->removed.settings; each; each = each->next)
		if (stanza_get(plan->given, each->name))
			die("%s is both given and taken away", each->name);
}

static void copy_settings(struct stanza *to, const struct stanza *from, unsigned int unless)
{
	for (const struct setting *each = from->settings; each; each = each->next) {
		const struct parameter *parameter = parameter_find(to->overlay, each->name);

		if (parameter && !(parameter->about & unless))
			stanza_set(to, each->name, each->value);
	}
}

static void cut_series(struct stanza *display, const char *series, int length)
{
	const char *item;

	while ((item = series_item(display->overlay, series, length++)))
		stanza_set(display, item, NULL);
}

/* The board's presets, under what the display had. Of another board, only the wires carry over. */
static struct stanza *known_settings(const struct plan *plan)
{
	const struct stanza *old = plan->old, *given = plan->given;
	bool stays_on_spi = old && old->overlay == overlay_on_spi(given->overlay) &&
			    !stanza_get(&plan->removed, "spidev");
	struct stanza *presets = stanza_new(given->name, NULL);
	struct stanza *known;
	bool is_same;

	/* A pin that only the overlay for GPIOs has takes the display off SPI. */
	for (const struct setting *each = given->settings; each && stays_on_spi; each = each->next)
		stays_on_spi = parameter_find(old->overlay, each->name);
	known = stanza_new(stays_on_spi ? old->name : given->name, NULL);

	for (char **word = split(plan->board->presets ?: "", " "); *word; word++)
		take_word(presets, *word);
	/* Only its digit_order tells a mux-8digit from a mux-2x595. */
	is_same = old && plan_has_board(plan, old) &&
		  (!stanza_get(presets, "digit_order") || stanza_get(old, "digit_order"));

	stanza_set(known, "board", stanza_get(given, "board"));
	if (old)
		copy_settings(known, old, is_same ? 0 : OF_SHAPE);
	for (const struct setting *each = presets->settings; each; each = each->next)
		if (!(is_same && stanza_get(known, each->name)) &&
		    stanza_board(given) == board_of(given->overlay, plan->board->value))
			stanza_set(known, each->name, each->value);

	/* An address carries over only between boards that are sold with the same one. */
	if (old && strcmp(stanza_board(old)->address ?: "", stanza_board(given)->address ?: ""))
		stanza_set(known, "addr", NULL);

	/* Whether there is a 74HC164 depends on the board. */
	if (!is_same && series_item(known->overlay, "cs", 0)) {
		stanza_set(known, "clk", NULL);
		cut_series(known, "cs", 1);
	}
	return known;
}

/* A list that is given anew may be shorter than it was. */
static void shorten_series(struct stanza *display, const struct stanza *given)
{
	for (const struct parameter *each = NULL; parameter_next(given->overlay, &each);)
		if (each->series && !each->index && stanza_get(given, each->name) &&
		    stanza_count(given, each->series) > 1)
			cut_series(display, each->series, 1);
	if (stanza_get(given, "panels"))
		cut_series(display, "cs", stanza_number(given, "panels", 1));
}

/* Its lines are for every Pi, so its defaults keep clear of what any of them has. */
static void find_room(struct plan *plan)
{
	const struct config_line *old = plan->old ? plan->old->line : NULL;
	const struct model *own = config_own_pi(&plan->config);
	const struct scope scope = {
		machines_boot(&plan->config, old), own, own, .is_for_setup = true,
		.is_wary = !old, .may_change_overlay = !stanza_get(&plan->removed, "spidev"),
	};

	plan->unread = NULL;
	for (struct machine *each = scope.machines; each; each = each->next) {
		claims_add(each, old, false);
		for (char **name = split(each->unread ?: "", " "); *name; name++)
			if (!nearest_word(*name, split(plan->unread ?: "", ", "), 0))
				plan->unread = joined(plan->unread ?: "", ", ", *name);
	}
	config_select(&plan->config, NULL);
	claims_settle(&scope, plan->display);
}

void plan_display(struct plan *plan)
{
	config_select(&plan->config, NULL);
	plan->stanzas = config_stanzas(&plan->config);
	plan->old = find_old_display(plan);
	plan->display = known_settings(plan);
	if (plan->asks)
		ask_for_parameters(plan->given, plan->display);

	shorten_series(plan->display, plan->given);
	copy_settings(plan->display, plan->given, 0);
	for (const struct setting *each = plan->removed.settings; each; each = each->next)
		stanza_set(plan->display, each->name, NULL);

	if (!plan->is_wiring_only)
		proofread_display(plan->display);
	refuse_mistakes(plan, plan->display);
	find_room(plan);
	refuse_mistakes(plan, plan->display);
}
