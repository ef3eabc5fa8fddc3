// SPDX-License-Identifier: GPL-2.0-only
#include <linux/minmax.h>

#include "board.h"
#include "drive.h"
#include "trace.h"
#include "wires.h"

/* SPI bits and posted writes carry times of their own, which must not run backwards. */
static u64 advance_to(u64 now)
{
	wires.last_edge_ns = max(now, wires.last_edge_ns);
	return wires.last_edge_ns;
}

void wires_catch_up(u64 now)
{
	if (wires.board && wires.board->ops->catch_up)
		wires.board->ops->catch_up(wires.board, advance_to(now));
}

void wires_drive(unsigned int line, bool level, u64 now)
{
	struct board *board = wires.board;
	bool was_driven = wires_is_driven(line);
	u64 bit = BIT_ULL(line);

	if (was_driven && wires_level(line) == level)
		return;

	wires_catch_up(now);
	wires.driven |= bit;
	wires.levels = level ? wires.levels | bit : wires.levels & ~bit;
	if (!board || !(board->lines & bit))
		return;

	now = advance_to(now);
	trace_record(now);
	if (was_driven)
		board->ops->edge(board, line, level, now);
	else
		board->ops->settle(board, now);

	if (unlikely(++wires.edges == wires.power_cycle_at))
		board->ops->power_on(board, now);
}

void wires_float(unsigned int line)
{
	wires_catch_up(wires_now());
	wires.driven &= ~BIT_ULL(line);
	if (wires.board)
		wires.board->ops->settle(wires.board, advance_to(wires_now()));
}

/* For a board: the level that it gives a line, which counts while the host doesn't drive that. */
void wires_show_level(unsigned int line, bool level, u64 now)
{
	if (wires_is_driven(line) || wires_level(line) == level)
		return;

	wires.levels ^= BIT_ULL(line);
	trace_record(now);
}

bool wires_command_board(const char *name, const int *argument)
{
	struct board *board = wires.board;

	return board && board->ops->command &&
	       board->ops->command(board, name, argument, advance_to(wires_now()));
}

void wires_cycle_power(void)
{
	if (wires.board)
		wires.board->ops->power_on(wires.board, advance_to(wires_now()));
}

struct board *wires_replace_board(struct board *board)
{
	swap(board, wires.board);
	wires.driven = 0;
	wires.levels = 0;
	wires.pulled_up = 0;
	wires.power_cycle_at = 0;
	wires_cycle_power();
	return board;
}
