// SPDX-License-Identifier: GPL-2.0-only
/* The boards, by the names that the command gives them, and the products that each serves. */
#include "../lib/words.h"
#include "boards.h"
#include "parameters.h"

const struct board *board_find(const char *name)
{
	for (const struct board *board = boards; board->name; board++) {
		const char *in_full = joined(board->overlay->chip->name, "-", board->value);

		if (!slips_between(name, board->name) || !slips_between(name, board->value) ||
		    !slips_between(name, in_full))
			return board;
	}
	return NULL;
}

const char *board_hint(const char *name)
{
	const char *found = "";

	for (const struct board *board = boards; board->name && *name; board++)
		if (slips_between(name, board->name) <= 1 || strcasestr(board->name, name) ||
		    strcasestr(board->products ?: "", name))
			found = joined(found, ", ", board->name);
	return lasting_format("there is no board '%s'; %s%s", name,
			      *found ? "try " : "linedisp boards lists them", found);
}

const struct board *board_of(const struct overlay *overlay, const char *value)
{
	for (const struct board *board = boards; board->name; board++)
		if (board->overlay->chip == overlay->chip &&
		    (!value || !strcmp(value, board->value)))
			return board;
	return NULL;
}

bool board_has_fixed_address(const struct board *board)
{
	return board->plugs_on || board->also_takes;
}

bool board_may_take(const struct board *board, long address)
{
	const struct parameter *addr = parameter_find(board->overlay, "addr");

	if (!board_has_fixed_address(board))
		return addr && address >= addr->least && address <= addr->most;
	return matches_any(lasting_format("%#lx", address),
			   joined(board->also_takes ?: "", " ", board->address));
}

void boards_print(FILE *out, bool numbered)
{
	const struct chip *chip = NULL;

	for (const struct board *board = boards; board->name; board++) {
		const char *name = board->name;

		if (chip != board->overlay->chip)
			fprintf(out, "%s%s:\n", chip ? "\n" : "", board->overlay->chip->title);
		chip = board->overlay->chip;
		if (numbered)
			name = lasting_format("%2d %s", (int)(board - boards) + 1, name);
		for (char **line = split(board->products ?: "", "\n"); *line; line++, name = "")
			fprintf(out, numbered ? "%-21s %s\n" : "  %-18s %s\n", name, *line);
	}
}
