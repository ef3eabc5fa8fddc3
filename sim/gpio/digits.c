// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bare multiplexed digits, on GPIOs or behind one or two 74HC595s. An LED is
 * lit while its segment line and its digit line are both on. The group of
 * lines without resistors selects the field, and the other group is shared.
 */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/err.h>
#include <linux/math64.h>
#include <linux/mm.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "board.h"
#include "link.h"
#include "shift_timing.h"
#include "violations.h"
#include "wires.h"
#include "wiring.h"

#define GROUP_LINES 8
#define LOGGED_FIELDS 512
/* A whole number of frames at 30, 60 and 100 a second. */
#define EXPOSURE_MS 100

/* TI's 74HC595 up to 85 degrees. It has no figures for 3.3 V, so these are for 2 V. */
static const struct shift_timing hc595 = { .pulse_ns = 100, .setup_ns = 125 };
#define LATCH_SETUP_NS 94

/* The segment lines, or the digit lines. Bit n of a mask is the group's line n. */
struct group {
	unsigned int count;
	bool on_level;
	/* Without GPIOs the group is on the byte of the 595s that starts at @first_output. */
	struct number_list gpios;
	unsigned int first_output;
	u8 on;
};

/* The 595s as one register: bit 0 is Q0 of the chip nearest the host. */
struct shift_register {
	unsigned int data, clock, latch;
	u16 stages, unknown_stages;
	u16 outputs, unknown_outputs;
	struct shift_timing timing;
	u64 latch_changed;
};

struct lit_field {
	u64 start_ns, length_ns;
	u8 segments, digits;
};

struct digits {
	struct board board;
	struct group segments, digits;
	struct shift_register sr;
	bool resistors_on_digits;
	/* For each place from the left, its digit line. */
	u8 order[GROUP_LINES];

	u64 reset_ns, changed_ns;
	u64 lit_ns[GROUP_LINES][GROUP_LINES];
	unsigned int fields;
	struct lit_field log[LOGGED_FIELDS];
};

static struct digits *to_digits(const struct board *board)
{
	return container_of(board, struct digits, board);
}

static bool digits_is_lit(const struct board *board)
{
	return to_digits(board)->segments.on && to_digits(board)->digits.on;
}

static u8 register_byte(const struct group *group, u16 value)
{
	return group->gpios.count ? 0 : value >> group->first_output & (BIT(group->count) - 1);
}

/* A GPIO that nothing drives carries no current. */
static u8 lines_on(const struct group *group, const struct shift_register *sr)
{
	u8 on = register_byte(group, group->on_level ? sr->outputs : ~sr->outputs);
	u64 active = (group->on_level ? wires.levels : ~wires.levels) & wires.driven;
	unsigned int i;

	for (i = 0; i < group->gpios.count; i++)
		on |= (active >> group->gpios.item[i] & 1) << i;
	return on;
}

static void add_light(struct digits *mux, u64 now)
{
	u64 length_ns = now - mux->changed_ns;
	u8 digits, segments;

	if (digits_is_lit(&mux->board)) {
		for (digits = mux->digits.on; digits; digits &= digits - 1)
			for (segments = mux->segments.on; segments; segments &= segments - 1)
				mux->lit_ns[__ffs(digits)][__ffs(segments)] += length_ns;

		mux->log[mux->fields++ % LOGGED_FIELDS] = (struct lit_field){
			mux->changed_ns, length_ns, mux->segments.on, mux->digits.on
		};
	}
	mux->changed_ns = now;
}

static void judge_change(const struct digits *mux, u8 segments, u8 digits)
{
	u8 unknown_segments = register_byte(&mux->segments, mux->sr.unknown_outputs);
	u8 unknown_digits = register_byte(&mux->digits, mux->sr.unknown_outputs);
	u8 old_fields = mux->digits.on, old_shared = mux->segments.on;
	u8 fields = digits, shared = segments;

	/* No driver can help what two 595s show before their first latch. */
	if (unknown_segments && unknown_digits)
		return;
	if (unknown_segments && digits)
		violations_flag(VIOLATION_NOISE, hweight8(unknown_segments));

	if (mux->resistors_on_digits) {
		swap(fields, shared);
		swap(old_fields, old_shared);
	}
	if (shared && hweight8(fields) > 1)
		violations_flag(VIOLATION_TWO_FIELDS, fields);
	/* This holds within one latch too: a transistor takes longer to turn off than a 595. */
	if (old_fields && shared & ~old_shared)
		violations_flag(VIOLATION_GHOST, shared & ~old_shared);
}

static void follow_lines(struct digits *mux, u64 now, bool judge)
{
	u8 segments = lines_on(&mux->segments, &mux->sr);
	u8 digits = lines_on(&mux->digits, &mux->sr);

	if (segments == mux->segments.on && digits == mux->digits.on)
		return;

	if (judge)
		judge_change(mux, segments, digits);
	add_light(mux, now);
	mux->segments.on = segments;
	mux->digits.on = digits;
}

static void latch(struct digits *mux, u64 now)
{
	struct shift_register *sr = &mux->sr;
	bool was_noise = register_byte(&mux->digits, sr->unknown_outputs);

	violations_require(now - sr->timing.shifted, LATCH_SETUP_NS, VIOLATION_LATCH_SETUP);
	sr->outputs = sr->stages;
	sr->unknown_outputs = sr->unknown_stages;
	follow_lines(mux, now, !was_noise);
}

static void digits_edge(struct board *board, unsigned int line, bool level, u64 now)
{
	struct digits *mux = to_digits(board);
	struct shift_register *sr = &mux->sr;

	if (line == sr->clock) {
		shift_timing_clock(&sr->timing, level, now);
		if (!level)
			return;
		sr->stages = sr->stages * 2 + wires_level(sr->data);
		sr->unknown_stages = sr->unknown_stages * 2 + !wires_is_driven(sr->data);
	} else if (line == sr->latch) {
		violations_require(now - sr->latch_changed, hc595.pulse_ns, VIOLATION_LATCH_PULSE);
		sr->latch_changed = now;
		if (level)
			latch(mux, now);
	} else if (line == sr->data) {
		shift_timing_input(&sr->timing, now);
	} else {
		follow_lines(mux, now, true);
	}
}

static void digits_settle(struct board *board, u64 now)
{
	follow_lines(to_digits(board), now, true);
}

static void digits_power_on(struct board *board, u64 now)
{
	struct digits *mux = to_digits(board);

	mux->sr.stages = wires_noise();
	mux->sr.outputs = wires_noise();
	mux->sr.unknown_stages = U16_MAX;
	mux->sr.unknown_outputs = U16_MAX;
	follow_lines(mux, now, false);
}

static void digits_reset_counters(struct board *board, u64 now)
{
	struct digits *mux = to_digits(board);

	memset(mux->lit_ns, 0, sizeof(mux->lit_ns));
	mux->fields = 0;
	mux->reset_ns = now;
	mux->changed_ns = now;
}

/* A copy whose sums run up to @changed_ns, the present. */
static struct digits *copy_with_light_so_far(void)
{
	struct digits *mux;
	u64 now;

	mux = link_copy_board(&now);
	if (mux)
		add_light(mux, max(now, mux->changed_ns));
	return mux;
}

/* 255 is an LED that is lit for the whole of its field. */
static void print_exposure(struct seq_file *out, const struct digits *before,
			   const struct digits *after)
{
	unsigned int fields = after->resistors_on_digits ? after->segments.count :
							   after->digits.count;
	u64 exposure_ns = after->changed_ns - before->changed_ns;
	unsigned int place, segment;

	seq_printf(out, "digits %u 7\n", after->digits.count);
	for (place = 0; place < after->digits.count; place++) {
		for (segment = 0; segment < GROUP_LINES; segment++) {
			unsigned int digit = after->order[place];
			u64 lit_ns = after->lit_ns[digit][segment] - before->lit_ns[digit][segment];
			u64 light = DIV64_U64_ROUND_UP(lit_ns * fields * 255, exposure_ns);

			seq_printf(out, "%s%llu", segment ? " " : "", min_t(u64, light, 255));
		}
		seq_putc(out, '\n');
	}
}

static int digits_show_picture(struct seq_file *out)
{
	struct digits *before, *after;

	before = copy_with_light_so_far();
	if (!before)
		return -ENOMEM;

	msleep(EXPOSURE_MS);
	after = copy_with_light_so_far();
	if (after)
		print_exposure(out, before, after);
	kvfree(before);
	kvfree(after);
	return after ? 0 : -ENOMEM;
}

static int digits_show_state(struct seq_file *out)
{
	struct digits *mux = copy_with_light_so_far();
	unsigned int place, segment;

	if (!mux)
		return -ENOMEM;

	seq_printf(out, "elapsed_ns %llu\n", mux->changed_ns - mux->reset_ns);
	seq_printf(out, "fields %u\n", mux->fields);
	for (place = 0; place < mux->digits.count; place++) {
		seq_puts(out, "lit_ns");
		for (segment = 0; segment < GROUP_LINES; segment++)
			seq_printf(out, " %llu", mux->lit_ns[mux->order[place]][segment]);
		seq_putc(out, '\n');
	}
	kvfree(mux);
	return 0;
}

static int digits_show_fields(struct seq_file *out)
{
	struct digits *mux = link_copy_board(NULL);
	unsigned int i;

	if (!mux)
		return -ENOMEM;

	for (i = mux->fields - min_t(u32, mux->fields, LOGGED_FIELDS); i < mux->fields; i++) {
		const struct lit_field *field = &mux->log[i % LOGGED_FIELDS];

		seq_printf(out, "%llu %llu %#04x %#04x\n", field->start_ns - mux->reset_ns,
			   field->length_ns, field->segments, field->digits);
	}
	kvfree(mux);
	return 0;
}

static const struct board_ops digits_ops = {
	.edge = digits_edge,
	.settle = digits_settle,
	.power_on = digits_power_on,
	.reset_counters = digits_reset_counters,
	.is_lit = digits_is_lit,
	.show_picture = digits_show_picture,
	.show_state = digits_show_state,
	.show_fields = digits_show_fields,
};

static void wire_up(struct digits *mux, const struct wiring *wiring)
{
	bool anode = !strcmp(wiring->common, "anode");
	unsigned int i;

	mux->resistors_on_digits = !strcmp(wiring->resistors, "digits");
	mux->segments.gpios = wiring->segments;
	mux->segments.count = wiring->segments.count ?: number_or(&wiring->num_segments, 8);
	mux->segments.on_level = anode == !!number_or(&wiring->invert_segments, 0);
	mux->digits.gpios = wiring->digits;
	mux->digits.count = wiring->digits.count ?: number_or(&wiring->num_digits, 0);
	mux->digits.on_level = anode != !!number_or(&wiring->invert_digits, 0);

	mux->sr.timing = hc595;
	mux->sr.data = number_or(&wiring->sr_data, WIRES_COUNT);
	mux->sr.clock = number_or(&wiring->sr_clock, WIRES_COUNT);
	mux->sr.latch = number_or(&wiring->sr_latch, WIRES_COUNT);

	/* Of two bytes, the first one sent ends in the far chip. */
	if (number_or(&wiring->sr_digits_first, 0))
		mux->digits.first_output = GROUP_LINES;
	else if (!wiring->digits.count)
		mux->segments.first_output = GROUP_LINES;

	for (i = 0; i < GROUP_LINES; i++)
		mux->order[i] = i < wiring->digit_order.count ? wiring->digit_order.item[i] : i;
}

static bool is_sound(const struct digits *mux, const struct wiring *wiring)
{
	unsigned int register_lines = wiring->sr_data.count + wiring->sr_clock.count +
				      wiring->sr_latch.count;
	unsigned int i;

	for (i = 0; i < GROUP_LINES; i++)
		if (mux->order[i] >= GROUP_LINES)
			return false;

	if (wiring->segments.count ? register_lines || !wiring->digits.count : register_lines != 3)
		return false;

	return mux->digits.count >= 1 && mux->digits.count <= GROUP_LINES &&
	       mux->segments.count >= 1 && mux->segments.count <= GROUP_LINES &&
	       (mux->resistors_on_digits || !strcmp(wiring->resistors, "segments")) &&
	       (!strcmp(wiring->common, "anode") || !strcmp(wiring->common, "cathode"));
}

struct board *digits_create(const struct wiring *wiring)
{
	struct digits *mux = kvzalloc(sizeof(*mux), GFP_KERNEL);

	if (!mux)
		return ERR_PTR(-ENOMEM);

	mux->board.ops = &digits_ops;
	mux->board.size = sizeof(*mux);
	wire_up(mux, wiring);
	if (is_sound(mux, wiring))
		return &mux->board;

	pr_err("digits need segments and digits, or three sr_ lines with digits or num_digits\n");
	kvfree(mux);
	return ERR_PTR(-EINVAL);
}
