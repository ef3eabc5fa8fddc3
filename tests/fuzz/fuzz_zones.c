// SPDX-License-Identifier: GPL-2.0-only
/* The attribute zones: an accepted list gives each LED to one zone, which keeps to its own. */
#include "core/output/zone_list.h"
#include "fuzz.h"
#include "kunit/display.h"

static void check_list(const struct linedisp_zone_list *list, struct linedisp_box whole, u8 *owners)
{
	assert(list->count <= LINEDISP_MAX_ZONES);
	for (unsigned int i = 0; i < list->count; i++) {
		const char *name = list->entries[i].name;
		struct linedisp_box box = list->entries[i].box;

		assert(*name && strlen(name) <= 64 && !strpbrk(name, "./ '\"$%\n"));
		for (unsigned int j = 0; j < i; j++)
			assert(strcmp(name, list->entries[j].name));

		assert(box.width > 0 && box.height > 0);
		for (int y = box.y; y < box.y + box.height; y++) {
			for (int x = box.x; x < box.x + box.width; x++) {
				assert(x >= 0 && x < whole.width && y >= 0 && y < whole.height);
				assert(!owners[y * whole.width + x]);
				owners[y * whole.width + x] = i + 1;
			}
		}
	}
}

/* Of the first zone. */
static void check_edges(struct display *display, struct linedisp_box box, const u8 *owners)
{
	struct linedisp_layer *zone = linedisp_layer_alloc();
	struct linedisp_output *output = &display->output;

	linedisp_layer_copy_settings(zone, display->layer);
	linedisp_output_place_zone(output, zone, box);
	linedisp_output_set_zones(output, zone);
	swap(display->layer, zone);
	display_write(display, "\033[7m8.█:Wé☀ 1", strlen("\033[7m8.█:Wé☀ 1"));
	swap(display->layer, zone);

	for (unsigned int now = 0; now < 2000; now += 250) {
		display_render(display, now);
		for (int i = 0; i < output->canvas.width * output->canvas.height; i++)
			assert(!output->canvas.pixels[i] || owners[i] == 1);
		for (int i = 0; i < display->shape.digits; i++)
			assert(!display->frame.digits[i] || owners[i] == 1);
	}
	linedisp_output_set_zones(output, NULL);
	linedisp_layer_free(zone);
}

/* Chance seldom writes several sound entries, so some come before the input's own text. */
static char *make_list(struct input input, bool pixels)
{
	char entries[9 * sizeof("a=99x99+99+99 ")] = "", *end = entries, *own, *text;

	for (int count = choose(&input, 10); count; count--) {
		end += sprintf(end, "%c", 'a' + choose(&input, 26));
		end += sprintf(end, "=%u", 1 + choose(&input, 10));
		if (pixels)
			end += sprintf(end, "x%u", 1 + choose(&input, 16));
		end += sprintf(end, "+%u", choose(&input, 33));
		if (pixels)
			end += sprintf(end, "+%u", choose(&input, 9));
		end += sprintf(end, " ");
	}

	own = as_string(input);
	assert(asprintf(&text, "%s%s", entries, own) >= 0);
	free(own);
	return text;
}

void fuzz(struct input input)
{
	static const char *const fonts[] = { "seg7", "3x5", "5x7", "6x14" };
	static struct display display;
	const struct display_kind *kind = &display_kinds[choose(&input, DISPLAY_KINDS)];
	const char *font = fonts[choose(&input, ARRAY_SIZE(fonts))];
	u8 owners[DISPLAY_MAX_PIXELS] = {};
	struct linedisp_refusal refusal = {};
	struct linedisp_zone_list list;
	char *text;

	display_init(&display, kind->board, kind->count);
	display_set_font(&display, font);
	text = make_list(input, display.shape.width);
	if (linedisp_parse_zones(&list, text, display.layer->box, display.shape.width, &refusal)) {
		assert(*refusal.text && !strpbrk(refusal.text, "\n\033"));
	} else if (list.count) {
		check_list(&list, display.layer->box, owners);
		check_edges(&display, list.entries[0].box, owners);
	}
	free(text);
}
