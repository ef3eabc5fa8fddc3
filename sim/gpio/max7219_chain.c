// SPDX-License-Identifier: GPL-2.0-only
/*
 * MAX7219s in a chain, with an 8x8 matrix or eight digits on each. Chip 0 is
 * nearest the host, and rightmost. The MAX7221's times are enforced too.
 */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/bitops.h>
#include <linux/err.h>
#include <linux/mm.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "board.h"
#include "link.h"
#include "max7219.h"
#include "picture.h"
#include "violations.h"
#include "wires.h"
#include "wiring.h"

#define MAX_CHIPS 32

#define PULSE_NS 50
#define DIN_SETUP_NS 25
#define LOAD_FALL_TO_CLK_NS 25
#define LOAD_RISE_TO_CLK_NS 50
#define LOAD_HIGH_NS 50

/* On a plain matrix DIG0 is the top row, and DP the left column. */
static const struct layout {
	const char *name;
	unsigned int usual_chips;
	bool digits, digs_are_columns, digs_reversed, segments_reversed;
} layouts[] = {
	{ "max7219-fc16", 4 },
	{ "max7219-generic", 1, .digs_are_columns = true, .digs_reversed = true },
	{ "max7219-parola", 1, .segments_reversed = true },
	{ "max7219-icstation", 1, .digs_reversed = true, .segments_reversed = true },
	{ "max7219-8digit", 1, .digits = true },
};

struct chain {
	struct board board;
	const struct layout *layout;
	unsigned int chip_count, din, clk, load;
	/* LOAD has floated low, so that driving it high at first is an edge. */
	bool floating;

	u64 clk_changed, din_changed, load_rose, load_fell;
	/* Since the last latch; and whether power was lost in that time. */
	unsigned int bits;
	bool interrupted;

	unsigned int clocks, frames;
	u64 shortest_period_ns, clk_rose;
	struct max7219 chip[MAX_CHIPS];
};

static struct chain *to_chain(const struct board *board)
{
	return container_of(board, struct chain, board);
}

/* It shifts whatever LOAD does. */
static void clk_rises(struct chain *chain, u64 now)
{
	bool bit = wires_level(chain->din);
	unsigned int i;

	violations_require(now - chain->din_changed, DIN_SETUP_NS, VIOLATION_BIT_SETUP);
	violations_require(now - chain->load_fell, LOAD_FALL_TO_CLK_NS, VIOLATION_SELECT_SETUP);
	violations_require(now - chain->load_rose, LOAD_RISE_TO_CLK_NS, VIOLATION_SELECT_SETUP);
	chain->shortest_period_ns = min(chain->shortest_period_ns, now - chain->clk_rose);
	chain->clk_rose = now;
	chain->clocks++;
	chain->bits += !wires_level(chain->load);

	for (i = 0; i < chain->chip_count; i++) {
		u16 before = chain->chip[i].shifted;

		chain->chip[i].shifted = before << 1 | bit;
		bit = before >> 15;
	}
}

static void load_rises(struct chain *chain, u64 now)
{
	unsigned int i;

	if (chain->bits < 16 * chain->chip_count && !chain->interrupted)
		violations_flag(VIOLATION_UNFINISHED_FRAME, chain->bits);

	for (i = 0; i < chain->chip_count; i++) {
		max7219_latch(&chain->chip[i], chain->chip[i].shifted);
		if (!chain->interrupted)
			max7219_judge(&chain->chip[i], i, chain->chip[i].shifted);
	}
	chain->load_rose = now;
	chain->bits = 0;
	chain->interrupted = false;
	chain->frames++;
}

static void chain_edge(struct board *board, unsigned int line, bool level, u64 now)
{
	struct chain *chain = to_chain(board);

	if (line == chain->clk) {
		violations_require(now - chain->clk_changed, PULSE_NS, VIOLATION_CLK_PULSE);
		chain->clk_changed = now;
		if (level)
			clk_rises(chain, now);
	} else if (line == chain->din) {
		chain->din_changed = now;
	} else if (level) {
		load_rises(chain, now);
	} else {
		violations_require(now - chain->load_rose, LOAD_HIGH_NS, VIOLATION_SELECT_HIGH);
		chain->load_fell = now;
	}
}

static void chain_settle(struct board *board, u64 now)
{
	struct chain *chain = to_chain(board);

	if (!chain->floating || !wires_is_driven(chain->load))
		return;

	chain->floating = false;
	if (wires_level(chain->load))
		load_rises(chain, now);
}

static bool chain_command(struct board *board, const char *name, const int *argument, u64 now)
{
	struct chain *chain = to_chain(board);

	if (argument[0] >= chain->chip_count)
		return false;

	if (!strcmp(name, "stray_word"))
		max7219_latch(&chain->chip[argument[0]], argument[1]);
	else if (!strcmp(name, "brownout"))
		max7219_power_on(&chain->chip[argument[0]]);
	else
		return false;
	return true;
}

static void chain_power_on(struct board *board, u64 now)
{
	struct chain *chain = to_chain(board);
	unsigned int i;

	for (i = 0; i < chain->chip_count; i++)
		max7219_power_on(&chain->chip[i]);
	chain->interrupted = chain->bits;
}

static void chain_reset_counters(struct board *board, u64 now)
{
	struct chain *chain = to_chain(board);
	unsigned int i;

	chain->clocks = 0;
	chain->frames = 0;
	chain->shortest_period_ns = U64_MAX;
	for (i = 0; i < chain->chip_count; i++) {
		chain->chip[i].switches = 0;
		chain->chip[i].words = 0;
	}
}

static bool chain_is_lit(const struct board *board)
{
	const struct chain *chain = to_chain(board);
	unsigned int i;

	for (i = 0; i < chain->chip_count; i++)
		if (max7219_is_lit(&chain->chip[i]))
			return true;
	return false;
}

/* Lights the LED between a DIG line and a segment line, counted from DP to G. */
static void light_led(const struct chain *chain, u8 *leds, unsigned int left, unsigned int dig,
		      unsigned int segment)
{
	const struct layout *layout = chain->layout;
	unsigned int y = layout->digs_reversed ? 7 - dig : dig;
	unsigned int x = layout->segments_reversed ? 7 - segment : segment;

	if (layout->digs_are_columns)
		swap(x, y);

	if (layout->digits)
		leds[left + 7 - dig] |= segment ? BIT(segment - 1) : BIT(7);
	else
		leds[y * 8 * chain->chip_count + left + x] = 1;
}

static void print_picture(struct seq_file *out, const struct chain *chain, u8 *leds)
{
	unsigned int i, led, light = 0, width = 8 * chain->chip_count;

	for (i = 0; i < chain->chip_count; i++) {
		light = max(light, max7219_duty(&chain->chip[i]) * 255 / 31);
		for (led = 0; led < 64; led++)
			if (max7219_segments(&chain->chip[i], led / 8) & 0x80 >> led % 8)
				light_led(chain, leds, width - 8 * (i + 1), led / 8, led % 8);
	}

	if (chain->layout->digits)
		picture_digits(out, leds, width, light);
	else
		picture_pixels(out, leds, width, 8, light, 1);
}

static int chain_show_picture(struct seq_file *out)
{
	u8 *leds = kcalloc(MAX_CHIPS, 64, GFP_KERNEL);
	struct chain *chain = link_copy_board(NULL);
	int error = leds && chain ? 0 : -ENOMEM;

	if (!error)
		print_picture(out, chain, leds);
	kvfree(chain);
	kfree(leds);
	return error;
}

static int chain_show_state(struct seq_file *out)
{
	struct chain *chain = link_copy_board(NULL);
	const struct max7219 *chip;

	if (!chain)
		return -ENOMEM;

	seq_printf(out, "clocks %u\nbytes %u\nframes %u\nshortest_period_ns %llu\n", chain->clocks,
		   chain->clocks / 8, chain->frames, chain->shortest_period_ns);
	for (chip = chain->chip; chip < chain->chip + chain->chip_count; chip++) {
		seq_printf(out, "chip lit=%d level=%u unknown_bits=%u switches=%u words=%u\n",
			   max7219_is_lit(chip), chip->intensity + 1, 8 * hweight8(chip->unknown),
			   chip->switches, chip->words);
		seq_printf(out, "ram %8ph\n", chip->digit);
	}
	kvfree(chain);
	return 0;
}

static const struct board_ops chain_ops = {
	.edge = chain_edge,
	.settle = chain_settle,
	.command = chain_command,
	.power_on = chain_power_on,
	.reset_counters = chain_reset_counters,
	.is_lit = chain_is_lit,
	.show_picture = chain_show_picture,
	.show_state = chain_show_state,
};

static const struct layout *find_layout(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(layouts); i++)
		if (!strcmp(name, layouts[i].name))
			return &layouts[i];
	return NULL;
}

struct board *max7219_create(const struct wiring *wiring)
{
	const struct layout *layout = find_layout(wiring->board);
	unsigned int chips = layout ? number_or(&wiring->panels, layout->usual_chips) : 0;
	struct chain *chain;

	if (!chips || chips > MAX_CHIPS || !wiring->din.count || !wiring->clk.count ||
	    !wiring->cs.count) {
		pr_err("MAX7219s need a known board, din, clk, cs, and up to 32 panels\n");
		return ERR_PTR(-EINVAL);
	}

	chain = kvzalloc(sizeof(*chain), GFP_KERNEL);
	if (!chain)
		return ERR_PTR(-ENOMEM);

	chain->board = (struct board){ &chain_ops, sizeof(*chain) };
	chain->layout = layout;
	chain->chip_count = chips;
	chain->din = wiring->din.item[0];
	chain->clk = wiring->clk.item[0];
	chain->load = wiring->cs.item[0];
	chain->floating = number_or(&wiring->floating, 0);
	return &chain->board;
}
