/* SPDX-License-Identifier: GPL-2.0-only */
/* A stanza is an overlay with its parameters, from a dtoverlay= line and those that go on. */
#ifndef TOOLS_PI_STANZA_H
#define TOOLS_PI_STANZA_H

#include "../lib/util.h"
#include "boards.h"
#include "config.h"
#include "parameters.h"

struct setting {
	const char *name, *value;
	const struct config_line *line;	/* NULL if it is not from a file */
	struct setting *next;
};

/* Something that was wrong. The stanza has been corrected, unless there is @advice. */
struct mistake {
	const struct config_line *line;
	const char *problem;
	const char *advice;
	const char *parameter;	/* that was given another pin or address; or NULL */
	bool only_form;		/* setup corrects it without a word */
	struct mistake *next;
};

struct stanza {
	const char *name;
	const struct overlay *overlay;	/* NULL unless it is one of our displays */
	const struct config_line *line;
	struct setting *settings;
	struct mistake *mistakes;
	int select_gpio;		/* on SPI, if above 0: as its tree has it */
	struct stanza *next;
};

struct stanza *stanza_new(const char *name, const struct config_line *line);
/* The last of that name, which is the one that counts; or NULL. */
struct setting *stanza_find(const struct stanza *stanza, const char *name);
const char *stanza_get(const struct stanza *stanza, const char *name);
/* What a display of ours has without that parameter; or NULL. */
const char *stanza_usual(const struct stanza *stanza, const char *name);
/* As stanza_get(), or else that. */
const char *stanza_value(const struct stanza *stanza, const char *name);
long stanza_number(const struct stanza *stanza, const char *name, long otherwise);
/* How far one of modprobe's lists is given, gaps included. */
int stanza_count(const struct stanza *stanza, const char *series);
const struct board *stanza_board(const struct stanza *stanza);
const struct linedisp_board *stanza_wiring(const struct stanza *stanza);
/* These two as the driver counts them. */
int stanza_boards(const struct stanza *stanza);
int stanza_digit_lines(const struct stanza *stanza);
/* The line that has that parameter, or would get it. */
const struct config_line *stanza_line_of(const struct stanza *stanza, const char *name);
/* That line, and the name of the overlay. */
const struct setting *stanza_origin(const struct stanza *stanza, const char *name);

void stanza_add(struct stanza *stanza, const char *name, const char *value,
		const struct config_line *line);
/* A @value of NULL removes it. */
void stanza_set(struct stanza *stanza, const char *name, const char *value);
__printf(3, 4) struct mistake *stanza_blame(struct stanza *stanza, const struct config_line *line,
					    const char *format, ...);

/*
 * Adds the settings that are on @line, or all, to the @text of config.txt, and goes on in dtparam=
 * lines as needed. The lines have \n between them.
 */
const char *stanza_write(const struct stanza *stanza, const struct config_line *line,
			 const char *text);

#endif
