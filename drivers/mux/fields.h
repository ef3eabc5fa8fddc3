/* SPDX-License-Identifier: GPL-2.0-only */
/* From a frame to the fields that bare multiplexed digits show one at a time. */
#ifndef LINEDISP_MUX_FIELDS_H
#define LINEDISP_MUX_FIELDS_H

#include <linux/types.h>

#include "../../core/board.h"
#include "boards.h"

#define MUX_MAX_LINES		8

/**
 * struct mux_wiring - how the digits are connected
 * @digits: how many digit lines there are
 * @segments: how many segment lines there are
 * @common_anode: a digit's LEDs share their anode, not their cathode
 * @resistors_on_digits: a field is one segment of all digits, not one digit
 * @invert_segments: transistors drive the segment lines
 * @invert_digits: transistors drive the digit lines
 * @fps: frames a second
 */
struct mux_wiring {
	unsigned int digits;
	unsigned int segments;
	bool common_anode;
	bool resistors_on_digits;
	bool invert_segments;
	bool invert_digits;
	unsigned int fps;
};

/* For each digit line, the one digit that has LEDs on it, counted from 1; or 0. */
struct mux_owners {
	u8 digit[MUX_MAX_LINES];
};

/* The level of each line; bit 0 is segment a, or the first digit. */
struct mux_levels {
	u8 segments;
	u8 digits;
};

/**
 * struct mux_field - one field that has something to light
 * @ready: the lines that fields share are set, and nothing is lit
 * @lit: the field's own line is on too
 * @on_ns: how long it stays lit
 * @span_ns: the time from its start to the next one's, empty fields included
 */
struct mux_field {
	struct mux_levels ready;
	struct mux_levels lit;
	u32 on_ns;
	u32 span_ns;
};

/* One scan. It has no fields if the frame is blank. */
struct mux_fields {
	unsigned int count;
	struct mux_field field[MUX_MAX_LINES];
};

struct mux_levels mux_dark_levels(const struct mux_wiring *wiring);
u32 mux_slot_ns(const struct mux_wiring *wiring);
bool mux_find_owners(struct mux_owners *owners, const struct mux_wiring *wiring,
		     const struct linedisp_board *board);
void mux_plan_fields(struct mux_fields *fields, const struct mux_wiring *wiring,
		     const struct mux_owners *owners, const u8 *ram,
		     const struct linedisp_frame *frame);

#endif
