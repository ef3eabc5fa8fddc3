// SPDX-License-Identifier: GPL-2.0-only
/* /etc/linedisp.conf: what is saved reads back, and the other settings stay as they were. */
#include "fuzz.h"
#include "tools/formats/conf.h"
#include "tools/lib/words.h"

static bool is_ours(const char *section)
{
	return !strcmp(section, "0");
}

/* Its settings, but for our message, which is left in @message. */
static const char *others(const struct conf *conf, const char **message)
{
	const char *text = "";

	for (const struct conf_line *line = conf->lines; line < conf->lines + conf->count; line++) {
		if (!line->name || !line->section)
			continue;
		if (is_ours(line->section) && !strcmp(line->name, "message"))
			*message = line->value;
		else
			text = lasting_format("%s[%s]%s=%s\n", text, line->section, line->name,
					      line->value);
	}
	return text;
}

void fuzz(struct input input)
{
	char *given = as_string(input);
	const char *value = lasting_copy(given, strcspn(given, "\r\n\f")), *message = "", *before;
	const char *text = lasting_format("[0]%s", given + strlen(value));
	struct conf conf;

	if (strlen(value) < 4096 && !conf_parse(&conf, (struct file_bytes){ text, strlen(text) })) {
		before = others(&conf, &message);
		assert(!conf_parse(&conf, conf_edit(&conf, is_ours, "0", "message", value)));
		message = "";
		assert(!strcmp(others(&conf, &message), before) && !strcmp(message, value));
	}
	free(given);
	lasting_end();
}
