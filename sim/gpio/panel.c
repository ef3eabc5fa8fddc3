// SPDX-License-Identifier: GPL-2.0-only
/*
 * A row of HT1632C panels on one WR and one DATA line. Each chip has a select
 * line of its own, or a stage of a 74HC164 chain. The chips' timing table is
 * enforced here, since they all see the same edges.
 */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/bitops.h>
#include <linux/err.h>
#include <linux/math64.h>
#include <linux/mm.h>
#include <linux/seq_file.h>
#include <linux/slab.h>

#include "board.h"
#include "ht1632c.h"
#include "link.h"
#include "panel_layouts.h"
#include "picture.h"
#include "shift_timing.h"
#include "violations.h"
#include "wires.h"
#include "wiring.h"

#define MAX_PANELS 8
#define MAX_CHIPS 32
#define NO_LINE WIRES_COUNT

#define WR_PULSE_NS 500
#define OLDER_WR_PULSE_NS 1670
#define DATA_SETUP_NS 50
#define DATA_HOLD_NS 100
#define CS_SETUP_NS 200
#define CS_HOLD_NS 100
#define CS_HIGH_NS 250

/* TI's 74HC164 at 4.5 V, up to 85 degrees. */
static const struct shift_timing hc164 = { .pulse_ns = 20, .setup_ns = 25, .hold_ns = 5 };

/* Each chip blinks by its own oscillator, and no two run quite alike. */
#define BLINK_HALF_PERIOD_NS (250 * NSEC_PER_MSEC)
#define BLINK_SPREAD_NS NSEC_PER_MSEC

struct panel {
	struct board board;
	const struct panel_layout *layout;
	unsigned int chip_count;
	unsigned int wr, data, clk;
	struct number_list cs;

	/* Bit n is for chip n. The chain's outputs are the inverse of @selected. */
	u32 selected;
	u32 unknown_stages;

	unsigned int wr_pulse_ns;
	struct shift_timing chain_timing;
	u64 wr_rose, wr_fell, data_changed, cs_fell, bit_taken;
	u64 frame_ended[MAX_CHIPS];

	unsigned int wr_clocks, select_clocks;
	u64 first_clock_ns, shortest_period_ns;
	/* The WR clock at which each chip's LEDs last went on or off. */
	unsigned int switched_at[MAX_CHIPS];
	u64 restarted_ns[MAX_CHIPS];

	struct ht1632c chip[MAX_CHIPS];
};

static struct panel *to_panel(const struct board *board)
{
	return container_of(board, struct panel, board);
}

static u32 all_chips(const struct panel *panel)
{
	return GENMASK(panel->chip_count - 1, 0);
}

static void select_chips(struct panel *panel, u32 selected, u64 now)
{
	u32 changed;

	for (changed = selected ^ panel->selected; changed; changed &= changed - 1) {
		unsigned int i = __ffs(changed);

		if (selected & BIT(i)) {
			violations_require(now - panel->frame_ended[i], CS_HIGH_NS,
					   VIOLATION_CS_HIGH);
			panel->cs_fell = now;
		} else if (panel->chip[i].frame_clocks) {
			violations_require(now - panel->bit_taken, CS_HOLD_NS, VIOLATION_CS_HOLD);
			panel->frame_ended[i] = now;
			ht1632c_end_frame(&panel->chip[i]);
		}
	}
	panel->selected = selected;
}

/* The chip pulls a select line up while nothing drives it. */
static void follow_select_lines(struct panel *panel, u64 now)
{
	u32 selected = 0;
	unsigned int i;

	for (i = 0; i < panel->cs.count; i++)
		if (wires_is_driven(panel->cs.item[i]) && !wires_level(panel->cs.item[i]))
			selected |= BIT(i);
	select_chips(panel, selected, now);
}

static void shift_chain(struct panel *panel, u64 now)
{
	bool floating = !wires_is_driven(panel->cs.item[0]), low = !wires_level(panel->cs.item[0]);

	panel->select_clocks++;
	panel->unknown_stages = panel->unknown_stages * 2 + floating;
	panel->unknown_stages &= all_chips(panel);
	select_chips(panel, (panel->selected * 2 + low) & all_chips(panel), now);
}

static void wr_falls(struct panel *panel, u64 now)
{
	panel->wr_fell = now;
	if (!panel->selected)
		return;

	violations_require(now - panel->wr_rose, panel->wr_pulse_ns, VIOLATION_WR_HIGH);
	violations_require(now - panel->cs_fell, CS_SETUP_NS, VIOLATION_CS_SETUP);
}

static void wr_rises(struct panel *panel, u64 now)
{
	bool data = wires_level(panel->data);
	u32 chips;

	if (!panel->wr_clocks++)
		panel->first_clock_ns = now;
	panel->wr_rose = now;
	if (unlikely(panel->unknown_stages))
		violations_flag(VIOLATION_UNKNOWN_SELECT, panel->unknown_stages);
	if (!panel->selected)
		return;

	violations_require(now - panel->wr_fell, panel->wr_pulse_ns, VIOLATION_WR_LOW);
	violations_require(now - panel->cs_fell, CS_SETUP_NS, VIOLATION_CS_SETUP);
	violations_require(now - panel->data_changed, DATA_SETUP_NS, VIOLATION_DATA_SETUP);
	panel->shortest_period_ns = min(panel->shortest_period_ns, now - panel->bit_taken);
	panel->bit_taken = now;

	for (chips = panel->selected; chips; chips &= chips - 1) {
		unsigned int index = __ffs(chips), restarts = panel->chip[index].counters.restarts;

		if (ht1632c_clock(&panel->chip[index], data))
			panel->switched_at[index] = panel->wr_clocks;
		if (panel->chip[index].counters.restarts != restarts)
			panel->restarted_ns[index] = now;
	}
}

static void panel_edge(struct board *board, unsigned int line, bool level, u64 now)
{
	struct panel *panel = to_panel(board);

	if (line == panel->wr) {
		if (level)
			wr_rises(panel, now);
		else
			wr_falls(panel, now);
	} else if (line == panel->data) {
		violations_require(now - panel->bit_taken, DATA_HOLD_NS, VIOLATION_DATA_HOLD);
		panel->data_changed = now;
	} else if (panel->clk == NO_LINE) {
		follow_select_lines(panel, now);
	} else if (line == panel->clk) {
		shift_timing_clock(&panel->chain_timing, level, now);
		if (level)
			shift_chain(panel, now);
	} else {
		shift_timing_input(&panel->chain_timing, now);
	}
}

static void panel_settle(struct board *board, u64 now)
{
	struct panel *panel = to_panel(board);

	if (panel->clk == NO_LINE)
		follow_select_lines(panel, now);
}

static void panel_power_on(struct board *board, u64 now)
{
	struct panel *panel = to_panel(board);
	unsigned int i;

	for (i = 0; i < panel->chip_count; i++)
		ht1632c_power_on(&panel->chip[i]);

	if (panel->clk != NO_LINE) {
		panel->selected = wires_noise() & all_chips(panel);
		panel->unknown_stages = all_chips(panel);
	}
}

static void panel_reset_counters(struct board *board, u64 now)
{
	struct panel *panel = to_panel(board);
	unsigned int i;

	panel->wr_clocks = 0;
	panel->select_clocks = 0;
	panel->shortest_period_ns = U64_MAX;
	for (i = 0; i < panel->chip_count; i++) {
		panel->chip[i].counters = (struct ht1632c_counters){ };
		panel->switched_at[i] = 0;
	}
}

static bool panel_is_lit(const struct board *board)
{
	const struct panel *panel = to_panel(board);
	unsigned int i;

	for (i = 0; i < panel->chip_count; i++)
		if (ht1632c_is_lit(&panel->chip[i]))
			return true;
	return false;
}

static bool shows_ram(const struct panel *panel, unsigned int index, u64 now)
{
	const struct ht1632c *chip = &panel->chip[index];
	bool off_phase = div_u64(now - panel->restarted_ns[index],
				 BLINK_HALF_PERIOD_NS + index * BLINK_SPREAD_NS) & 1;

	return ht1632c_is_lit(chip) && !(chip->blinking && off_phase);
}

static void draw_chip(const struct panel *panel, unsigned int index, u8 *pixels, unsigned int width)
{
	const struct panel_layout *layout = panel->layout;
	const struct ht1632c *chip = &panel->chip[index];
	unsigned int left = index / layout->chips * layout->width;
	unsigned int i;

	for (i = 0; i < ht1632c_nibbles(chip) * 4; i++) {
		struct panel_led led = layout->locate(index % layout->chips, i / 4, i % 4);

		if (chip->ram[i / 4] & BIT(i % 4))
			pixels[led.y * width + left + led.x] += led.colour;
	}
}

static int print_picture(struct seq_file *out, const struct panel *panel, u64 now)
{
	const struct panel_layout *layout = panel->layout;
	unsigned int width = panel->chip_count / layout->chips * layout->width;
	unsigned int i, light = 0;
	u8 *pixels;

	pixels = kcalloc(layout->height, width, GFP_KERNEL);
	if (!pixels)
		return -ENOMEM;

	for (i = 0; i < panel->chip_count; i++) {
		if (!shows_ram(panel, i, now))
			continue;
		draw_chip(panel, i, pixels, width);
		light = max(light, (panel->chip[i].duty + 1U) * 255 / 16);
	}

	picture_pixels(out, pixels, width, layout->height, light, layout->colours);
	kfree(pixels);
	return 0;
}

static int panel_show_picture(struct seq_file *out)
{
	struct panel *panel;
	int error;
	u64 now;

	panel = link_copy_board(&now);
	if (!panel)
		return -ENOMEM;

	error = print_picture(out, panel, now);
	kvfree(panel);
	return error;
}

static void print_chip(struct seq_file *out, const struct panel *panel, unsigned int index)
{
	const struct ht1632c *chip = &panel->chip[index];
	const struct ht1632c_counters *counters = &chip->counters;

	seq_printf(out, "chip lit=%d blinking=%d sixteenths=%u unknown_bits=%u",
		   ht1632c_is_lit(chip), chip->blinking, chip->duty + 1,
		   ht1632c_unknown_bits(chip));
	seq_printf(out, " frames=%u commands=%u nibbles=%u spare_bits=%u", counters->frames,
		   counters->commands, counters->nibbles, counters->spare_bits);
	seq_printf(out, " switches=%u switched_at=%u restarts=%u\n", counters->switches,
		   panel->switched_at[index], counters->restarts);
}

static int panel_show_state(struct seq_file *out)
{
	struct panel *panel = link_copy_board(NULL);
	unsigned int i;

	if (!panel)
		return -ENOMEM;

	seq_printf(out, "wr_clocks %u\n", panel->wr_clocks);
	seq_printf(out, "select_clocks %u\n", panel->select_clocks);
	seq_printf(out, "selected %#x\n", panel->selected);
	if (panel->wr_clocks) {
		seq_printf(out, "clocking_ns %llu\n", panel->wr_rose - panel->first_clock_ns);
		seq_printf(out, "shortest_period_ns %llu\n", panel->shortest_period_ns);
	}
	for (i = 0; i < panel->chip_count; i++)
		print_chip(out, panel, i);
	kvfree(panel);
	return 0;
}

static const struct board_ops panel_ops = {
	.edge = panel_edge,
	.settle = panel_settle,
	.power_on = panel_power_on,
	.reset_counters = panel_reset_counters,
	.is_lit = panel_is_lit,
	.show_picture = panel_show_picture,
	.show_state = panel_show_state,
};

/* Returns 0 if the select lines don't fit the panels. */
static unsigned int count_chips(const struct wiring *wiring, const struct panel_layout *layout)
{
	unsigned int panels;

	panels = number_or(&wiring->panels,
			   wiring->clk.count ? 1 : wiring->cs.count / layout->chips);
	if (panels > MAX_PANELS)
		return 0;
	if (wiring->cs.count != (wiring->clk.count ? 1 : panels * layout->chips))
		return 0;
	return panels * layout->chips;
}

struct board *panel_create(const struct wiring *wiring)
{
	const struct panel_layout *layout = panel_layout_find(wiring->board);
	bool pmos = number_or(&wiring->pmos, 0), older = number_or(&wiring->older, pmos);
	struct panel *panel;
	unsigned int i;
	u8 com;

	if (!layout || !wiring->wr.count || !wiring->data.count || !count_chips(wiring, layout)) {
		pr_err("a panel needs a known board, wr, data, and cs with clk or for each chip\n");
		return ERR_PTR(-EINVAL);
	}

	panel = kvzalloc(sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return ERR_PTR(-ENOMEM);

	panel->board.ops = &panel_ops;
	panel->board.size = sizeof(*panel);
	panel->layout = layout;
	panel->chip_count = count_chips(wiring, layout);
	panel->wr = wiring->wr.item[0];
	panel->data = wiring->data.item[0];
	panel->clk = number_or(&wiring->clk, NO_LINE);
	panel->cs = wiring->cs;
	panel->wr_pulse_ns = older ? OLDER_WR_PULSE_NS : WR_PULSE_NS;
	panel->chain_timing = hc164;

	com = HT1632C_COM | (layout->commons == 16 ? HT1632C_COM_16 : 0) |
	      (pmos ? HT1632C_COM_PMOS : 0);
	for (i = 0; i < panel->chip_count; i++) {
		panel->chip[i].board_com = com;
		panel->chip[i].older = older;
	}
	return &panel->board;
}
