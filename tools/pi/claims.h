/* SPDX-License-Identifier: GPL-2.0-only */
/* Who has which pin, I2C address and SPI select, and the cure for a clash. */
#ifndef TOOLS_PI_CLAIMS_H
#define TOOLS_PI_CLAIMS_H

#include <stdbool.h>

#include "stanza.h"

struct claims {
	struct claim *first, *last;
	bool is_for_setup;	/* whose display gets all its pins written out */
	bool is_wary;		/* a default also yields to a gpio= line */
};

/*
 * Adds those of all @stanzas but @except. With @settled false, the pins of our displays are only
 * kept from being handed out, until claims_settle().
 */
void claims_add(struct claims *claims, const struct stanza *stanzas, const struct model *model,
		const struct stanza *except, bool settled);
void claims_add_debian(struct claims *claims);
/* Notes each clash as a mistake of @display, and moves it to what is free. Then it has that. */
void claims_settle(struct claims *claims, struct stanza *display);

#endif
