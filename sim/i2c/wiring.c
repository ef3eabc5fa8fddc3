// SPDX-License-Identifier: GPL-2.0-only
/* Questions about any board's LEDs. */
#include "wiring.h"

u8 sim_board_pixel(const struct sim_board *board, const u8 *ram, unsigned int x, unsigned int y)
{
	return board->led ? ram[board->led(x, y)] != 0 : board->pixel(ram, x, y);
}

bool sim_board_lights_any(const struct sim_board *board, const u8 *ram)
{
	unsigned int i;

	for (i = 0; i < board->digits; i++)
		if (board->digit(ram, i))
			return true;
	for (i = 0; i < board->num_marks; i++)
		if (sim_mark_lit(&board->marks[i], ram))
			return true;
	for (i = 0; i < board->width * board->height; i++)
		if (sim_board_pixel(board, ram, i % board->width, i / board->width))
			return true;
	return false;
}
