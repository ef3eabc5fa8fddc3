// SPDX-License-Identifier: GPL-2.0-only
/* Telling a change to a display from a further one. */
#include <string.h>

#include "../pi/parameters.h"
#include "../pi/wiring.h"
#include "old_display.h"
#include "questions.h"

/* How sure it is that a display of the file is meant. Up to IN_DOUBT, --yes takes it that not. */
enum likeness { ANOTHER, SAME_CHIP, IN_DOUBT, FROM_SETUP, SAME_BOARD, SAME_PLACE };

static bool has_same(const struct stanza *one, const struct stanza *other, const char *name,
		     const char *usual)
{
	return !strcmp(stanza_get(one, name) ?: usual, stanza_get(other, name) ?: usual);
}

/* One pin of its own among others may mean that a wire has moved, or a second display. */
static enum likeness likeness_of_pins(const struct stanza *given, const struct stanza *old)
{
	int gpio, same = 0, other = 0;
	const struct wire *wire;

	for (int i = 0; (wire = overlay_wire(old->overlay, i)); i++) {
		if (!wire->parameter || !wiring_gpio(old, wire, &gpio) ||
		    !stanza_get(given, wire->parameter))
			continue;
		if (stanza_number(given, wire->parameter, -1) == gpio)
			same++;
		else
			other++;
	}
	return !same ? ANOTHER : other ? IN_DOUBT : SAME_PLACE;
}

static enum likeness likeness_of_place(const struct stanza *given, const struct stanza *old)
{
	bool same;

	if (given->overlay->traits & HT16K33)
		same = stanza_number(given, "addr", FIRST_ADDRESS) ==
		       stanza_number(old, "addr", FIRST_ADDRESS) &&
		       has_same(given, old, "bus", "1") && has_same(given, old, "soft_bus", "") &&
		       has_same(given, old, "channel", "");
	else if (given->overlay->traits & old->overlay->traits & ON_SPI)
		same = has_same(given, old, "spidev", "0.0");
	else
		return likeness_of_pins(given, old);
	return same ? SAME_PLACE : ANOTHER;
}

static bool names_a_place(const struct stanza *given)
{
	for (const struct setting *each = given->settings; each; each = each->next)
		if (parameter_find(given->overlay, each->name)->about & OF_PLACE &&
		    strcmp(each->name, "irq"))
			return true;
	return false;
}

static enum likeness likeness_of(const struct plan *plan, const struct stanza *old)
{
	const struct stanza *given = plan->given;
	const char *label = stanza_get(given, "label");

	if (!old->overlay || chip_of(old->overlay) != chip_of(given->overlay))
		return ANOTHER;
	if (label && has_same(given, old, "label", ""))
		return SAME_PLACE;
	if (label && stanza_get(old, "label"))
		return names_a_place(given) && likeness_of_place(given, old) ? IN_DOUBT : ANOTHER;
	if (names_a_place(given))
		return likeness_of_place(given, old);
	if (plan_has_board(plan, old))
		return SAME_BOARD;
	return plan_mark_of(plan, old) ? FROM_SETUP : SAME_CHIP;
}

const struct stanza *find_old_display(const struct plan *plan)
{
	const struct stanza *old = NULL;
	enum likeness best = ANOTHER;

	for (const struct stanza *each = plan->stanzas; each; each = each->next) {
		if (likeness_of(plan, each) > best) {
			best = likeness_of(plan, each);
			old = each;
		}
	}
	if (!old || best == SAME_PLACE)
		return old;
	if (!plan->asks)
		return best <= IN_DOUBT ? NULL : old;

	fprintf(stderr, "Line %d of %s has a display already:\n    %s\n", old->line->number,
		old->line->path, old->line->text);
	return ask_yes("Is that this one, rather than a further one") ? old : NULL;
}
