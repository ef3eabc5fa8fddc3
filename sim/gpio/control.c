// SPDX-License-Identifier: GPL-2.0-only
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/mm.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "board.h"
#include "control.h"
#include "drive.h"
#include "gpio_chip.h"
#include "halt.h"
#include "link.h"
#include "spi_state.h"
#include "trace.h"
#include "violations.h"
#include "wires.h"
#include "wiring.h"

static void reset_counters(void)
{
	violations_clear();
	gpio_chip_reset_counters();
	halt_reset_counters();
	spi_counters = (struct spi_counters){ };
	if (wires.board)
		wires.board->ops->reset_counters(wires.board, max(wires_now(), wires.last_edge_ns));
}

static struct board *create_board(const struct wiring *wiring)
{
	if (strstarts(wiring->board, "tm16"))
		return titan_create(wiring);
	if (strstarts(wiring->board, "max7219-"))
		return max7219_create(wiring);
	return strcmp(wiring->board, "mux") ? panel_create(wiring) : digits_create(wiring);
}

int control_wire_board(char *text)
{
	struct wiring wiring;
	struct board *board;
	unsigned long flags;

	if (wiring_parse(&wiring, text))
		return -EINVAL;

	board = create_board(&wiring);
	if (IS_ERR(board))
		return PTR_ERR(board);
	board->lines = wiring.lines;

	raw_spin_lock_irqsave(&wires.lock, flags);
	link_deliver_posted();
	board = wires_replace_board(board);
	gpio_behaviour = (struct gpio_behaviour){ };
	link_behaviour = (struct link_behaviour){ };
	spi_behaviour = (struct spi_behaviour){ };
	halt_suspend_cuts_power = false;
	reset_counters();
	raw_spin_unlock_irqrestore(&wires.lock, flags);

	kvfree(board);
	return 0;
}

static int run_locked(const char *name, const int *argument)
{
	if (!strcmp(name, "reset")) {
		reset_counters();
	} else if (!strcmp(name, "trace")) {
		trace_start();
	} else if (!strcmp(name, "power_cycle")) {
		wires.power_cycle_at = wires.edges + argument[0];
		if (!argument[0])
			wires_cycle_power();
	} else if (!strcmp(name, "suspend_cuts_power")) {
		halt_suspend_cuts_power = argument[0];
	} else if (!strcmp(name, "write_ns")) {
		gpio_behaviour.write_ns = argument[0];
	} else if (!strcmp(name, "posted_ns")) {
		link_behaviour.posted_ns = argument[0];
	} else if (!strcmp(name, "hasten_ns")) {
		link_behaviour.hasten_ns = argument[0];
	} else if (!strcmp(name, "pi5")) {
		link_behaviour = (struct link_behaviour){ .pi5 = true, .pace_ns = argument[0] };
	} else if (!strcmp(name, "take_line") && argument[0] < WIRES_COUNT) {
		gpio_behaviour.taken |= BIT_ULL(argument[0]);
		wires_float(argument[0]);
	} else if (!strcmp(name, "shared_bus")) {
		spi_behaviour.shared_bus = argument[0];
	} else if (!strcmp(name, "fail_gpio")) {
		gpio_behaviour.fault = (struct fault){ argument[0], argument[1] };
	} else if (!strcmp(name, "fail_spi")) {
		spi_behaviour.fault = (struct fault){ argument[0], argument[1] };
		spi_behaviour.words_before_failure = argument[2];
	} else if (!wires_command_board(name, argument)) {
		return -EINVAL;
	}
	return 0;
}

int control_run_command(char *text)
{
	const char *name, *number;
	int argument[3] = { };
	unsigned long flags;
	unsigned int i;
	int error;

	text = strim(text);
	name = strsep(&text, " ");
	for (i = 0; (number = strsep(&text, " ")); i++)
		if (i == ARRAY_SIZE(argument) || kstrtoint(number, 10, &argument[i]))
			return -EINVAL;
	if (argument[0] < 0)
		return -EINVAL;

	raw_spin_lock_irqsave(&wires.lock, flags);
	link_deliver_posted();
	wires_catch_up(wires_now());
	error = run_locked(name, argument);
	raw_spin_unlock_irqrestore(&wires.lock, flags);
	return error;
}
