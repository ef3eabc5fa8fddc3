/* SPDX-License-Identifier: GPL-2.0-only */
/* Checking a user's description of a board, and making a board of it. */
#ifndef LINEDISP_CUSTOM_H
#define LINEDISP_CUSTOM_H

#include <linux/types.h>

#include "../description.h"
#include "../ram.h"
#include "../refusal.h"

#define LINEDISP_COLON_AFTER	"linedisp,colon-after"
#define LINEDISP_COLON_BIT	"linedisp,colon-bit"

/* A list's name as a parameter, and as a property. */
struct linedisp_list_name {
	const char *parameter;
	const char *property;
};

extern const struct linedisp_list_name linedisp_list_names[LINEDISP_LISTS];

/* A board of the user's own. @board points into the rest, and @leds start with the colon. */
struct linedisp_custom {
	struct linedisp_description given;
	struct linedisp_board board;
	struct linedisp_indicator leds[LINEDISP_MAX_INDICATORS];
	char led_names[LINEDISP_MAX_INDICATORS][sizeof("led4294967295")];
	struct linedisp_refusal refusal;
};

int linedisp_custom_build(struct linedisp_custom *custom, const struct linedisp_ram *ram);

#endif
