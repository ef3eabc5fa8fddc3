// SPDX-License-Identifier: GPL-2.0-only
/* The pins that two displays can share, as core/backend/pin_sharing.c allows it. */
#include "../lib/words.h"
#include "shared_pins.h"
#include "values.h"

#define SHARED_PINS "tm1637:clk tm1638:clk tm1638:dio"

static long pin_of(const struct stanza *display, const char *name)
{
	return value_number(stanza_value(display, name) ?: "");
}

/* The one parameter that has that pin, or else "". */
static const char *role_of(const struct stanza *display, long gpio)
{
	const char *role = NULL;

	for (const struct parameter *each = NULL; parameter_next(display->overlay, &each);)
		if (each->kind == VALUE_PIN && pin_of(display, each->name) == gpio)
			role = role ? "" : each->name;
	return role ?: "";
}

bool pin_is_shared(const struct stanza *one, const struct stanza *other, long gpio)
{
	const char *role = role_of(one, gpio);

	return one != other && one->overlay == other->overlay &&
	       matches_any(joined(one->overlay->chip->name, ":", role), SHARED_PINS) &&
	       !strcmp(role, role_of(other, gpio)) && pin_of(one, "clk") == pin_of(other, "clk");
}
