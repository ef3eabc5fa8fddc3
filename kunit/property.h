/* SPDX-License-Identifier: GPL-2.0-only */
/* Rules that hold for any stream of bytes. KUnit tries seeded streams, and a fuzzer its own. */
#ifndef LINEDISP_KUNIT_PROPERTY_H
#define LINEDISP_KUNIT_PROPERTY_H

#include <linux/types.h>

#include "display.h"

/**
 * struct trial - one input to a property
 * @stream: what is written
 * @len: its length
 * @settings: picks the board, font, alignment, rotation and way of scrolling
 * @cuts: bit n is set if a write ends after byte n, modulo 32
 * @a: room for the display under test
 * @b: and for the one that it is compared with
 */
struct trial {
	const u8 *stream;
	size_t len;
	u16 settings;
	u32 cuts;
	struct display a;
	struct display b;
};

enum verdict {
	PROPERTY_BROKEN,
	PROPERTY_HOLDS,
	PROPERTY_DOES_NOT_APPLY,
};

enum verdict splitting_changes_nothing(struct trial *trial);
enum verdict rotating_twice_changes_nothing(struct trial *trial);
enum verdict a_refusal_changes_nothing(struct trial *trial);

#endif
