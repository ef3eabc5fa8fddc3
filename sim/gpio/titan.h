/* SPDX-License-Identifier: GPL-2.0-only */
/* What the TM1637 and the TM1638 have in common: commands, RAM, and the bits' times. */
#ifndef SIM_TITAN_H
#define SIM_TITAN_H

#include <linux/container_of.h>
#include <linux/types.h>

#include "board.h"
#include "slow_line.h"
#include "titan_boards.h"

struct wiring;

enum titan_mode { TITAN_NO_MODE, TITAN_ADVANCING, TITAN_FIXED, TITAN_READING };

struct titan_counters {
	unsigned int clocks, bytes, frames, switches, key_reads;
};

/* The first member of either chip's structure. */
struct titan {
	struct board board;
	const struct titan_layout *layout;
	unsigned int ram_size, least_period_ns;
	/* How long a pull-up takes to raise a line, and a transistor to move it. */
	unsigned int rise_ns, drive_ns;
	bool connected, powered;

	struct slow_line clk, dio;
	bool pulling_dio;
	u64 clk_rose, clk_fell, dio_changed;

	bool in_frame;
	unsigned int frame_bytes, bits;
	u8 byte, command;

	u8 ram[16];
	u16 unknown;
	enum titan_mode mode;
	unsigned int address, duty;
	bool on;

	struct titan_counters counters;
};

static inline struct titan *to_titan(const struct board *board)
{
	return container_of(board, struct titan, board);
}

/* Returns @size bytes, to be freed with kvfree(), or an error pointer. */
struct titan *titan_create(const struct wiring *wiring, const struct board_ops *ops, size_t size);

/* 0 stands for the datasheet's 100 pF. */
void titan_add_capacitors(struct titan *chip, unsigned int nf);

/* What a chip hears of a line: one that the host doesn't drive is pulled up on the board. */
bool titan_hears_high(const struct titan *chip, unsigned int line);

/* After any change of who drives CLK or DIO. */
void titan_aim_lines(struct titan *chip, u64 now);

/* Lets the next edge arrive that is due, and returns its line; or NULL. */
struct slow_line *titan_next_edge(struct titan *chip, u64 now);

void titan_start_frame(struct titan *chip);
void titan_take_bit(struct titan *chip);
void titan_take_byte(struct titan *chip);

/* For struct board_ops. */
bool titan_command(struct board *board, const char *name, const int *argument, u64 now);
void titan_power_on(struct board *board, u64 now);
void titan_reset_counters(struct board *board, u64 now);
bool titan_is_lit(const struct board *board);
int titan_show_picture(struct seq_file *out);
int titan_show_state(struct seq_file *out);

#endif
