// SPDX-License-Identifier: GPL-2.0-only
/* The segments attribute: what is accepted is shown, as the C library reads the same words. */
#include "core/text/parse.h"
#include "fuzz.h"
#include "kunit/display.h"

static void check_shown(struct display *display, const char *text)
{
	const struct linedisp_grid *grid = &display->layer->face.grid;
	struct linedisp_lit_cell room[LINEDISP_MAX_CELLS];
	const struct linedisp_lit_cell *lit;

	display_render(display, 0);
	lit = linedisp_output_segments(&display->output, display->layer, room);
	for (unsigned int place = 0; place < grid->cells; place++) {
		char *end;
		unsigned long word = strtoul(skip_spaces(text), &end, 16);

		if (!(grid->points & BIT_ULL(place)))
			word &= ~grid->point_bit;
		assert(lit[place].pattern == word);
		text = end;
	}
	assert(!*skip_spaces(text));
}

void fuzz(struct input input)
{
	static struct display display;
	const struct display_kind *kind = &display_kinds[choose(&input, DISPLAY_KINDS)];
	struct linedisp_patch patch = {};
	char *text = as_string(input);

	display_init(&display, kind->board, kind->count);
	if (!linedisp_parse_segments(&patch, &display.layer->face.grid, text)) {
		linedisp_layer_patch(display.layer, &patch);
		check_shown(&display, text);
	}
	free(text);
}
