// SPDX-License-Identifier: GPL-2.0-only
/* The command's reading of config.txt. What it corrects a display's line to must be correct. */
#include "fuzz.h"
#include "tools/lib/words.h"
#include "tools/pi/claims.h"
#include "tools/pi/reading.h"

static struct stanza *read_text(struct config *config, const char *text)
{
	config_from_text(config, "/none/config.txt", text);
	config_select(config, NULL);
	return config_stanzas(config);
}

static void check_corrected(const struct stanza *display)
{
	const char *text = stanza_write(display, NULL, joined("dtoverlay", "=", display->name));
	struct config config;

	for (const struct mistake *each = read_text(&config, text)->next->mistakes; each;
	     each = each->next)
		assert(each->advice);
}

static unsigned int count_overlays(void)
{
	unsigned int count = 0;

	while (overlays[count].name)
		count++;
	return count;
}

void fuzz(struct input input)
{
	const struct overlay *overlay = &overlays[choose(&input, count_overlays())];
	char *given = as_string(input);
	struct scope scope = { .may_change_overlay = true };
	struct stanza *stanzas;
	struct config config;

	config_from_text(&config, "/none/config.txt",
			 lasting_format("dtoverlay=%s,%s", overlay->name, given));
	scope.machines = machines_boot(&config, NULL);
	scope.machines->next = NULL;
	scope.model = scope.machines->model;
	stanzas = scope.machines->stanzas;
	claims_add(scope.machines, NULL, true);
	for (struct stanza *each = stanzas; each; each = each->next) {
		if (each->overlay) {
			check_corrected(each);
			claims_settle(&scope, each);
		}
	}
	for (const struct config_line *line = config.lines; line; line = line->next)
		corrected_line(stanzas, line);
	free(given);
	lasting_end();
}
