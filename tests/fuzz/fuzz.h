/* SPDX-License-Identifier: GPL-2.0-only */
/* What the fuzz targets share. Besides the sanitizers' checks, each asserts rules of its own. */
#ifndef FUZZ_H
#define FUZZ_H

#include <assert.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

struct input {
	const uint8_t *data;
	size_t size;
};

/* The work that the drivers' code has done: basic blocks, and words that it copied or searched. */
extern size_t fuzz_steps;

/* Each target defines this. */
void fuzz(struct input input);

/* Takes a choice from 0 to @choices - 1 off the end, so that the input still starts with text. */
static inline unsigned int choose(struct input *input, unsigned int choices)
{
	return input->size ? input->data[--input->size] % choices : 0;
}

static inline uint64_t choose_bytes(struct input *input, unsigned int count)
{
	uint64_t value = 0;

	while (count--)
		value = value << 8 | choose(input, 256);
	return value;
}

/* Returns a string for free(), with no slack behind it to hide an overrun. */
static inline char *as_string(struct input input)
{
	return strndup((const char *)input.data, input.size);
}

#endif
