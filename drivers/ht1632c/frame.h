/* SPDX-License-Identifier: GPL-2.0-only */
/* The HT1632C's frames, and which of them an update needs. */
#ifndef LINEDISP_HT1632C_FRAME_H
#define LINEDISP_HT1632C_FRAME_H

#include <linux/types.h>

#include "../../core/span.h"
#include "boards.h"

/* The longest frame is a header and 96 nibbles. */
#define HT1632C_MAX_FRAME_BYTES	50

/* At most this many commands go in one frame; so many fill whole bytes. */
#define HT1632C_MAX_COMMANDS	5

/* The first bit to be sent is the top one of @bytes[0]. */
struct ht1632c_bits {
	u8 bytes[HT1632C_MAX_FRAME_BYTES];
	unsigned int count;
};

void ht1632c_frame_commands(struct ht1632c_bits *bits, const u8 *commands, unsigned int count,
			    bool whole_bytes);
void ht1632c_frame_write(struct ht1632c_bits *bits, const u8 *ram, unsigned int nibbles,
			 struct linedisp_span span, bool whole_bytes);

/**
 * struct ht1632c_plan - the writes that turn one RAM image into another
 * @old: what the chips hold, or NULL if that is unknown
 * @new: what they should hold
 * @chips: how many there are
 * @nibbles: the size of each one's RAM
 * @whole_bytes: the writes will be padded
 * @max_gap: the unchanged nibbles that a write bridges
 * @next: the chip to look at next
 * @start_owed: bit n is set if chip n's address 0 is still to be written
 * @spans: each chip's latest write
 */
struct ht1632c_plan {
	const u8 *old;
	const u8 *new;
	unsigned int chips;
	unsigned int nibbles;
	bool whole_bytes;
	unsigned int max_gap;
	unsigned int next;
	u32 start_owed;
	struct linedisp_span spans[HT1632C_MAX_CHIPS];
};

void ht1632c_plan_init(struct ht1632c_plan *plan, const u8 *old, const u8 *new,
		       unsigned int chips, unsigned int nibbles, bool chained, bool whole_bytes);
bool ht1632c_plan_next(struct ht1632c_plan *plan, unsigned int *chip, struct linedisp_span *span);

#endif
