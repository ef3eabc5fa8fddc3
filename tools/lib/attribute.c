// SPDX-License-Identifier: GPL-2.0-only
/* Writing an attribute that a user names, and saying why that is refused. */
#include <errno.h>
#include <string.h>

#include "attribute.h"
#include "file.h"
#include "words.h"

#define MILLISECONDS	"a whole number of milliseconds"
#define WAVE		"up to 32 pairs of a level, 0 to 255, and milliseconds"
#define REGISTER	"a 16-bit number that fits"

const struct attribute text_attributes[] = {
	{ "brightness", "a number from 0 to max_brightness", true },
	{ "blink_rate", "0, or 0.1 to 10", true },
	{ "rotate", "0 or 180, and on pixels 90 or 270, if that leaves no zone outside", true },
	{ "mirror", "0 or 1", true },
	{ "font", "a built-in or installed font that fits; dmesg has the cause", true },
	{ "color", "red, green or orange", true },
	{ "align", "auto, left, right or center", true },
	{ "scroll_step_ms", MILLISECONDS, true },
	{ "scroll_pause_ms", MILLISECONDS, true },
	{ "scroll_mode", "loop, once or bounce", true },
	{ "scroll_direction", "left or right", true },
	{ "resync_ms", MILLISECONDS, true },
	{ "style1", WAVE, true }, { "style2", WAVE, true }, { "style3", WAVE, true },
	{ "style4", WAVE, true }, { "style5", WAVE, true }, { "style6", WAVE, true },
	{ "style7", WAVE, true }, { "style8", WAVE, true },
	{ "zones", "NAME=WxH+X+Y, or on digits NAME=W+X, for each; dmesg has the cause", true },
	{ "message", "a line of UTF-8" },
	{ "segments", "a hexadecimal word for each cell" },
	{ "hex0", REGISTER },
	{ "hex1", REGISTER },
	{ "alerts", "only 0" },
	{ }
};

const struct attribute *attribute_named(const char *name)
{
	for (const struct attribute *each = text_attributes; each->name; each++)
		if (!strcmp(each->name, name))
			return each;
	return NULL;
}

bool attribute_applies(const struct display *display, const char *name)
{
	return attribute_named(name) && file_exists(display->dir, name);
}

const char *attribute_check(const struct display *display, const char *name)
{
	if (attribute_applies(display, name))
		return NULL;
	if (attribute_named(name) && display_has(display, name))
		return lasting_format("%s is a setting of the whole display, not of the zone %s",
				      name, display->name);

	for (const struct attribute *each = text_attributes; each->name; each++)
		if (slips_between(name, each->name) <= 2 && display_has(display, each->name))
			return lasting_format("%s has no setting '%s'; did you mean %s?",
					      display->name, name, each->name);
	return lasting_format("%s has no setting '%.40s'; linedisp set lists them", display->name,
			      name);
}

const char *attribute_write(const struct display *display, const char *name, const char *value)
{
	const char *trouble = attribute_check(display, name);
	const char *line = lasting_format("%s\n", value);

	if (trouble)
		return trouble;

	/* Contents that can't be shown now are kept, and appear when they can. */
	errno = EINVAL;
	if (strlen(line) < DISPLAY_TEXT_SIZE &&
	    (file_write(display->dir, name, line, strlen(line)) || errno == EIO))
		return NULL;

	if (errno == EINVAL || errno == ERANGE || errno == EILSEQ)
		return lasting_format("%s refuses %s='%.80s': it takes %s", display->name, name,
				      value, attribute_named(name)->takes);
	if (errno == EACCES)
		return lasting_format("no permission for %s; linedisp doctor has the cure",
				      display->name);
	return lasting_format("%s: cannot set %s: %s", display->name, name, strerror(errno));
}
