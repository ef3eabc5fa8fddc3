/* SPDX-License-Identifier: GPL-2.0-only */
/* What hangs on the wires: one of the boards of README.md. */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include <linux/types.h>

struct board;
struct seq_file;
struct wiring;

/**
 * struct board_ops - a kind of board
 * @edge: a driven line that the board uses has changed level
 * @settle: a line began or ceased to be driven, which clocks nothing
 * @catch_up: let slow edges arrive that are due by now; optional
 * @command: obey a command for this kind of board, or return false; optional
 * @power_on: forget everything that a chip forgets without power
 * @reset_counters: start counting afresh
 * @is_lit: whether current flows through any LED
 * @show_picture: print what the eye sees
 * @show_state: print counters and chip state
 * @show_fields: print the latest fields; optional
 *
 * The show functions may sleep, and take a copy with link_copy_board(). The
 * others run under the wires' lock.
 */
struct board_ops {
	void (*edge)(struct board *board, unsigned int line, bool level, u64 now);
	void (*settle)(struct board *board, u64 now);
	void (*catch_up)(struct board *board, u64 now);
	bool (*command)(struct board *board, const char *name, const int *argument, u64 now);
	void (*power_on)(struct board *board, u64 now);
	void (*reset_counters)(struct board *board, u64 now);
	bool (*is_lit)(const struct board *board);
	int (*show_picture)(struct seq_file *out);
	int (*show_state)(struct seq_file *out);
	int (*show_fields)(struct seq_file *out);
};

/* The first member of each kind's own structure, which is @size bytes long. */
struct board {
	const struct board_ops *ops;
	size_t size;
	u64 lines;
};

/* Each returns a board to be freed with kvfree(), or an error pointer. */
struct board *panel_create(const struct wiring *wiring);
struct board *digits_create(const struct wiring *wiring);
struct board *titan_create(const struct wiring *wiring);
struct board *max7219_create(const struct wiring *wiring);

#endif
