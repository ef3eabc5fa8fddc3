// SPDX-License-Identifier: GPL-2.0-only
/* From a frame to the fields that bare multiplexed digits show one at a time. */
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "../../core/lightness.h"
#include "fields.h"

struct mux_levels mux_dark_levels(const struct mux_wiring *wiring)
{
	return (struct mux_levels){
		.segments = wiring->common_anode != wiring->invert_segments ? 0xff : 0,
		.digits = wiring->common_anode == wiring->invert_digits ? 0xff : 0,
	};
}

static unsigned int slots(const struct mux_wiring *wiring)
{
	return wiring->resistors_on_digits ? wiring->segments : wiring->digits;
}

/* The time that each field has in a frame. */
u32 mux_slot_ns(const struct mux_wiring *wiring)
{
	return NSEC_PER_SEC / (wiring->fps * slots(wiring));
}

/* Returns whether digits can be dimmed alone. That takes fields that each show only one. */
bool mux_find_owners(struct mux_owners *owners, const struct mux_wiring *wiring,
		     const struct linedisp_board *board)
{
	struct mux_owners found = {};
	unsigned int digit, segment;

	*owners = found;
	if (wiring->resistors_on_digits || !board->digits.count)
		return false;

	for (digit = 0; digit < board->digits.count; digit++) {
		for (segment = 0; segment < board->segments.count; segment++) {
			unsigned int bit = board->digits.offset[digit] +
					   board->segments.offset[segment];
			u8 *owner = &found.digit[bit / 8];

			if (*owner && *owner != digit + 1)
				return false;
			*owner = digit + 1;
		}
	}
	*owners = found;
	return true;
}

/* A lone LED has the level of the digit on its line, unless that is dark. */
static unsigned int slot_level(const struct mux_owners *owners, const struct linedisp_frame *frame,
			       unsigned int slot)
{
	unsigned int level = owners->digit[slot] ? frame->levels[owners->digit[slot] - 1] : 0;

	return linedisp_dim(frame->brightness, level ?: LINEDISP_FULL_LEVEL);
}

/* The lines that are on in @slot, whatever level that takes. */
static struct mux_levels slot_lines(const struct mux_wiring *wiring, const u8 *ram,
				    unsigned int slot)
{
	struct mux_levels on = {};
	unsigned int digit;

	if (!wiring->resistors_on_digits)
		return (struct mux_levels){ ram[slot], BIT(slot) };

	on.segments = BIT(slot);
	for (digit = 0; digit < wiring->digits; digit++) {
		if (ram[digit] & BIT(slot))
			on.digits |= BIT(digit);
	}
	return on;
}

/* @ram is the image of @frame, with a byte for each digit line. */
void mux_plan_fields(struct mux_fields *fields, const struct mux_wiring *wiring,
		     const struct mux_owners *owners, const u8 *ram,
		     const struct linedisp_frame *frame)
{
	struct mux_levels dark = mux_dark_levels(wiring);
	u32 slot_ns = mux_slot_ns(wiring), lead_ns = 0;
	struct mux_field *field = NULL;
	unsigned int slot;

	memset(fields, 0, sizeof(*fields));
	for (slot = 0; slot < slots(wiring); slot++) {
		struct mux_levels on = slot_lines(wiring, ram, slot);
		unsigned int level = slot_level(owners, frame, slot);

		if (level && on.segments && on.digits) {
			field = &fields->field[fields->count++];
			field->on_ns = linedisp_duty(slot_ns, level);
			field->lit.segments = dark.segments ^ on.segments;
			field->lit.digits = dark.digits ^ on.digits;
			field->ready = field->lit;
			if (wiring->resistors_on_digits)
				field->ready.segments = dark.segments;
			else
				field->ready.digits = dark.digits;
		}

		/* An empty field keeps its time, so that the others don't get brighter. */
		*(field ? &field->span_ns : &lead_ns) += slot_ns;
	}
	if (field)
		field->span_ns += lead_ns;
}
