/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The frames of a chain of MAX7219s. A frame has a word for each chip, from the
 * farthest on, and a word is a register and its value. Pure.
 */
#ifndef LINEDISP_MAX7219_FRAMES_H
#define LINEDISP_MAX7219_FRAMES_H

#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../../core/ram.h"

#define MAX7219_NO_OP		0x00
#define MAX7219_DIGIT_0		0x01
#define MAX7219_DECODE		0x09
#define MAX7219_INTENSITY	0x0a
#define MAX7219_SCAN_LIMIT	0x0b
#define MAX7219_AWAKE		0x0c
#define MAX7219_TEST		0x0f

#define MAX7219_DIGITS		8
#define MAX7219_WORD_SIZE	2

/* One for each register but the no-op. */
#define MAX7219_MAX_FRAMES	(MAX7219_DIGITS + 5)

/**
 * struct max7219_chain - the chips, and the frames that are to go to them
 * @ram: their digit registers. Board 0 is the farthest, and so the leftmost.
 * @intensity: as last planned
 * @awake: likewise
 * @frames: room for MAX7219_MAX_FRAMES
 * @count: how many are planned
 */
struct max7219_chain {
	struct linedisp_ram ram;
	u8 intensity;
	bool awake;
	u8 *frames;
	unsigned int count;
};

static inline unsigned int max7219_frame_size(const struct max7219_chain *chain)
{
	return chain->ram.boards * MAX7219_WORD_SIZE;
}

static inline u8 *max7219_frame(const struct max7219_chain *chain, unsigned int n)
{
	return chain->frames + n * max7219_frame_size(chain);
}

static inline void max7219_put(u8 *frame, unsigned int chip, u8 reg, u8 value)
{
	frame[chip * MAX7219_WORD_SIZE] = reg;
	frame[chip * MAX7219_WORD_SIZE + 1] = value;
}

static inline void max7219_tell_all(struct max7219_chain *chain, u8 reg, u8 value)
{
	u8 *frame = max7219_frame(chain, chain->count++);
	unsigned int chip;

	for (chip = 0; chip < chain->ram.boards; chip++)
		max7219_put(frame, chip, reg, value);
}

/* Each chip takes its own next change in each frame, or a no-op once it has none. */
static inline void max7219_plan_digits(struct max7219_chain *chain, bool full)
{
	const u8 *old = chain->ram.old, *new = chain->ram.new;
	unsigned int chip, digit, first = chain->count;

	memset(max7219_frame(chain, first), MAX7219_NO_OP,
	       MAX7219_DIGITS * max7219_frame_size(chain));
	for (chip = 0; chip < chain->ram.boards; chip++) {
		unsigned int next = first;

		for (digit = 0; digit < MAX7219_DIGITS; digit++, old++, new++) {
			if (full || *old != *new)
				max7219_put(max7219_frame(chain, next++), chip,
					    MAX7219_DIGIT_0 + digit, *new);
		}
		chain->count = max(chain->count, next);
	}
}

/*
 * A full update sets every register, and never shuts a lit chip down, which
 * would flicker. Waking comes last, so that no noise shows.
 */
static inline void max7219_plan(struct max7219_chain *chain, unsigned int brightness, bool full)
{
	u8 intensity = brightness ? brightness - 1 : chain->intensity;
	bool awake = brightness;

	chain->count = 0;
	if (full) {
		max7219_tell_all(chain, MAX7219_TEST, 0);
		max7219_tell_all(chain, MAX7219_DECODE, 0);
		max7219_tell_all(chain, MAX7219_SCAN_LIMIT, MAX7219_DIGITS - 1);
	}
	if (full || intensity != chain->intensity)
		max7219_tell_all(chain, MAX7219_INTENSITY, intensity);
	max7219_plan_digits(chain, full);
	if (full || awake != chain->awake)
		max7219_tell_all(chain, MAX7219_AWAKE, awake);

	chain->intensity = intensity;
	chain->awake = awake;
}

/* The display test lights a chip even while it is shut down. */
static inline void max7219_plan_off(struct max7219_chain *chain)
{
	chain->count = 0;
	max7219_tell_all(chain, MAX7219_TEST, 0);
	max7219_tell_all(chain, MAX7219_AWAKE, false);
}

#endif
