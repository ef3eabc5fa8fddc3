/* SPDX-License-Identifier: GPL-2.0-only */
/* The lines of /etc/linedisp.conf. All strings here last until the program ends. */
#ifndef TOOLS_CONF_H
#define TOOLS_CONF_H

#include <stdbool.h>

#include "../lib/file.h"

#define CONF_MAX_KIB	256

struct conf_line {
	const char *text;
	const char *end;	/* its line end, which the last one may lack */
	const char *section;	/* that it starts or is in; NULL without a sound one */
	bool is_heading;
	const char *name;	/* in lower case; NULL unless it is a setting */
	const char *value;
	const char *comment;	/* after the value, with the spaces before it; or empty */
	const char *trouble;	/* NULL unless it is a bad line */
};

struct conf {
	const char *mark;	/* the byte-order mark, or empty */
	struct conf_line *lines;
	int count;
};

/* Returns NULL, or why @bytes are no such file at all. */
const char *conf_parse(struct conf *conf, struct file_bytes bytes);

/*
 * Returns the file with @name set to @value, or without it if that is empty. Every other line
 * and every comment stays. If no section @is_ours, one named @section is added.
 */
struct file_bytes conf_edit(const struct conf *conf, bool (*is_ours)(const char *section),
			    const char *section, const char *name, const char *value);

#endif
