// SPDX-License-Identifier: GPL-2.0-only
/* The HT1632C's frames, and which of them an update needs. */
#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "frame.h"

#define ID_COMMAND	0x4
#define ID_WRITE	0x5
#define ID_BITS		3
#define ADDRESS_BITS	7
#define NIBBLE_BITS	HT1632C_NIBBLE_BITS
#define TWO_BITS	0x3
#define HEADER_BITS	(ID_BITS + ADDRESS_BITS)

static void put_bit(struct ht1632c_bits *bits, bool bit)
{
	bits->bytes[bits->count / 8] |= bit << (7 - bits->count % 8);
	bits->count++;
}

static void put_number(struct ht1632c_bits *bits, unsigned int value, unsigned int width)
{
	while (width--)
		put_bit(bits, value & BIT(width));
}

/* For @whole_bytes the last command is repeated, which changes nothing. */
void ht1632c_frame_commands(struct ht1632c_bits *bits, const u8 *commands, unsigned int count,
			    bool whole_bytes)
{
	unsigned int i;

	memset(bits, 0, sizeof(*bits));
	put_number(bits, ID_COMMAND, ID_BITS);
	for (i = 0; i < count || (whole_bytes && bits->count % 8); i++) {
		put_number(bits, commands[min(i, count - 1)], 8);
		put_bit(bits, 0);
	}
}

/*
 * No write is a whole number of bytes. For @whole_bytes it goes on with what
 * @ram holds next, and past the end with its last nibble again. That is right
 * whether an unfinished nibble is kept or dropped, and if the address sticks at
 * the end. The plan sees to it that it is right if the address wraps.
 */
void ht1632c_frame_write(struct ht1632c_bits *bits, const u8 *ram, unsigned int nibbles,
			 struct linedisp_span span, bool whole_bytes)
{
	unsigned int i;

	memset(bits, 0, sizeof(*bits));
	put_number(bits, ID_WRITE, ID_BITS);
	put_number(bits, span.start, ADDRESS_BITS);
	for (i = span.start * NIBBLE_BITS;
	     i < span.end * NIBBLE_BITS || (whole_bytes && bits->count % 8); i++)
		put_bit(bits, ram[min(i / NIBBLE_BITS, nibbles - 1)] & BIT(i % NIBBLE_BITS));
}

/*
 * An odd length is padded with two bits, and an even one with six. Unless they
 * match the start of RAM, only two may go past its end, and address 0 is then
 * written again.
 */
static void allow_for_wrapping(struct ht1632c_plan *plan, unsigned int chip,
			       struct linedisp_span *span)
{
	const u8 *ram = plan->new + chip * plan->nibbles;
	bool even = (span->end - span->start) % 2 == 0;
	u8 last = ram[plan->nibbles - 1];

	if (span->end + even < plan->nibbles)
		return;

	if (even && span->end == plan->nibbles) {
		if (ram[0] == last && !((ram[1] ^ last) & TWO_BITS))
			return;
		if (!span->start)
			plan->start_owed |= BIT(chip);
		span->start = span->start ? span->start - 1 : 1;
	}
	if ((ram[0] ^ last) & TWO_BITS)
		plan->start_owed |= BIT(chip);
}

static bool next_span(const struct ht1632c_plan *plan, unsigned int chip, unsigned int max_gap,
		      struct linedisp_span *span)
{
	unsigned int offset = chip * plan->nibbles;

	return linedisp_next_span(span, plan->old ? plan->old + offset : NULL, plan->new + offset,
				  plan->nibbles, max_gap);
}

/* The WR and select clocks that the update takes on a chain, or 0 if it leaves a chip out. */
static unsigned int full_frame_clocks(const struct ht1632c_plan *plan, unsigned int max_gap)
{
	unsigned int chip, writes, walks = 0, clocks = 0;

	for (chip = 0; chip < plan->chips; chip++) {
		struct linedisp_span span = {};

		for (writes = 0; next_span(plan, chip, max_gap, &span); writes++)
			clocks += HEADER_BITS + (span.end - span.start) * NIBBLE_BITS;
		if (!writes)
			return 0;
		walks = max(walks, writes);
	}
	return clocks + walks * (plan->chips + 1);
}

/* @chained tells that a 74HC164 selects the chips. */
void ht1632c_plan_init(struct ht1632c_plan *plan, const u8 *old, const u8 *new,
		       unsigned int chips, unsigned int nibbles, bool chained, bool whole_bytes)
{
	unsigned int split;

	*plan = (struct ht1632c_plan){ old, new, chips, nibbles, whole_bytes };
	plan->max_gap = HEADER_BITS / NIBBLE_BITS;

	/* A second write to a chip costs another walk down the chain, which may not pay. */
	split = chained ? full_frame_clocks(plan, plan->max_gap) : 0;
	if (split && full_frame_clocks(plan, nibbles) <= split)
		plan->max_gap = nibbles;
}

/* Serves the chips in turn, a write each, since a select only moves down the chain. */
bool ht1632c_plan_next(struct ht1632c_plan *plan, unsigned int *chip, struct linedisp_span *span)
{
	unsigned int i;

	for (i = 0; i < plan->chips; i++) {
		*chip = plan->next;
		plan->next = (plan->next + 1) % plan->chips;
		if (next_span(plan, *chip, plan->max_gap, &plan->spans[*chip])) {
			*span = plan->spans[*chip];
			if (plan->whole_bytes)
				allow_for_wrapping(plan, *chip, span);
			return true;
		}
		if (plan->start_owed & BIT(*chip)) {
			plan->start_owed &= ~BIT(*chip);
			*span = (struct linedisp_span){ 0, 1 };
			return true;
		}
	}
	return false;
}
