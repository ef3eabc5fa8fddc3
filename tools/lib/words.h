/* SPDX-License-Identifier: GPL-2.0-only */
/* Short strings that last until the program ends, so that nobody has to free them. */
#ifndef TOOLS_LIB_WORDS_H
#define TOOLS_LIB_WORDS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

#include "util.h"

/* For a string that is printed in many pieces. */
struct string_builder {
	FILE *out;
	char *data;
	size_t size;
};

FILE *builder_start(struct string_builder *builder);
/* Returns what was printed, whose length is then in @builder's size. */
char *builder_end(struct string_builder *builder);

/* Frees them all at once. */
void lasting_end(void);
/* Zeroed. */
void *lasting(size_t size);
__printf(1, 2) char *lasting_format(const char *format, ...);
char *lasting_copy(const char *text, size_t length);
char *trimmed(const char *text);
/* Both, with @separator between them unless @start is empty. */
char *joined(const char *start, const char *separator, const char *end);
/* The parts of @text that aren't empty, up to a NULL. */
char **split(const char *text, const char *separators);
int count_words(char *const *words);

/* Whether it fits one of the shell's patterns in @patterns, which have a space between them. */
bool matches_any(const char *word, const char *patterns);
/* How many slips of a typist turn one into the other. Letter case, and _ for -, are none. */
int slips_between(const char *one, const char *other);
/* The word with the fewest slips, if it has at most @most; else NULL. */
const char *nearest_word(const char *word, char *const *words, int most);
/* A whole, unsigned number in @base, as strtoul() takes that; else -1. */
long number_in_base(const char *text, int base);

#endif
