// SPDX-License-Identifier: GPL-2.0-only
/* Short strings that last until the program ends, and the word that a mistyped one meant. */
#include <ctype.h>
#include <fnmatch.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "words.h"

#define LONGEST_WORD 64

static struct block {
	struct block *next;
	max_align_t room[];
} *blocks;

void lasting_end(void)
{
	while (blocks) {
		struct block *block = blocks;

		blocks = block->next;
		free(block);
	}
}

void *lasting(size_t size)
{
	struct block *block = resize(NULL, sizeof(*block) + size);

	block->next = blocks;
	blocks = block;
	return memset(block->room, 0, size);
}

char *lasting_copy(const char *text, size_t length)
{
	return memcpy(lasting(length + 1), text, length);
}

char *lasting_format(const char *format, ...)
{
	char *text, *copy;
	va_list args;

	va_start(args, format);
	text = format_list(format, args);
	va_end(args);
	copy = lasting_copy(text, strlen(text));
	free(text);
	return copy;
}

FILE *builder_start(struct string_builder *builder)
{
	builder->out = open_memstream(&builder->data, &builder->size);
	if (!builder->out)
		die("out of memory");
	return builder->out;
}

char *builder_end(struct string_builder *builder)
{
	char *text;

	if (fclose(builder->out))
		die("out of memory");
	text = lasting_copy(builder->data, builder->size);
	free(builder->data);
	return text;
}

char *trimmed(const char *text)
{
	size_t length;

	while (isspace((unsigned char)*text))
		text++;
	length = strlen(text);
	while (length && isspace((unsigned char)text[length - 1]))
		length--;
	return lasting_copy(text, length);
}

char *joined(const char *start, const char *separator, const char *end)
{
	return lasting_format("%s%s%s", start, *start ? separator : "", end);
}

char **split(const char *text, const char *separators)
{
	char **words = lasting((strlen(text) / 2 + 2) * sizeof(*words)), **word = words;

	for (text += strspn(text, separators); *text; text += strspn(text, separators)) {
		size_t length = strcspn(text, separators);

		*word++ = lasting_copy(text, length);
		text += length;
	}
	return words;
}

int count_words(char *const *words)
{
	int count = 0;

	while (words[count])
		count++;
	return count;
}

bool matches_any(const char *word, const char *patterns)
{
	char pattern[LONGEST_WORD];

	while (*patterns) {
		int length = strcspn(patterns, " ");

		snprintf(pattern, sizeof(pattern), "%.*s", length, patterns);
		if (!fnmatch(pattern, word, 0))
			return true;
		patterns += length + !!patterns[length];
	}
	return false;
}

static bool is_like(unsigned char one, unsigned char other)
{
	return tolower(one) == tolower(other) || (strchr("-_", one) && strchr("-_", other));
}

/* A slip adds, drops or changes a character, or swaps two. */
int slips_between(const char *one, const char *other)
{
	int rows = strlen(one), columns = strlen(other), slips[LONGEST_WORD][LONGEST_WORD];

	if (rows >= LONGEST_WORD || columns >= LONGEST_WORD)
		return LONGEST_WORD;

	for (int i = 0; i <= rows; i++) {
		for (int j = 0; j <= columns; j++) {
			int *here = &slips[i][j];

			*here = i + j;
			if (!i || !j)
				continue;
			*here = MIN(MIN(slips[i - 1][j], slips[i][j - 1]) + 1,
				    slips[i - 1][j - 1] + !is_like(one[i - 1], other[j - 1]));
			if (i > 1 && j > 1 && is_like(one[i - 1], other[j - 2]) &&
			    is_like(one[i - 2], other[j - 1]))
				*here = MIN(*here, slips[i - 2][j - 2] + 1);
		}
	}
	return slips[rows][columns];
}

const char *nearest_word(const char *word, char *const *words, int most)
{
	const char *nearest = NULL;

	for (; *words; words++) {
		int slips = slips_between(word, *words);

		if (slips <= most) {
			nearest = *words;
			most = slips - 1;
		}
	}
	return nearest;
}

long number_in_base(const char *text, int base)
{
	char *end;
	unsigned long number = strtoul(text, &end, base);

	if (!isxdigit((unsigned char)*text) || *end)
		return -1;
	return number > INT_MAX ? INT_MAX : number;
}
