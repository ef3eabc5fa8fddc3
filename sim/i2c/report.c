// SPDX-License-Identifier: GPL-2.0-only
/* The state of buses and chips, a line of key=value pairs for each. */
#include "sim.h"

static void print_digits(struct seq_file *m, const struct sim_board *board, const u8 *ram)
{
	unsigned int i;

	for (i = 0; i < board->digits; i++)
		seq_printf(m, "%s%02x", i ? "," : "digits=", board->digit(ram, i));
}

static void print_marks(struct seq_file *m, const struct sim_board *board, const u8 *ram)
{
	const char *separator = "";
	unsigned int i;

	seq_puts(m, " marks=");
	for (i = 0; i < board->num_marks; i++) {
		if (!sim_mark_lit(&board->marks[i], ram))
			continue;
		seq_printf(m, "%s%s", separator, board->marks[i].name);
		separator = ",";
	}
}

static void print_rows(struct seq_file *m, const struct sim_board *board, const u8 *ram)
{
	unsigned int x, y;

	for (y = 0; y < board->height; y++) {
		seq_puts(m, y ? "," : "rows=");
		for (x = 0; x < board->width; x++)
			seq_putc(m, '0' + sim_board_pixel(board, ram, x, y));
	}
}

static void print_levels(struct seq_file *m, const struct sim_board *board, const u8 *ram)
{
	unsigned int x, y;

	for (y = 0; y < board->height; y++) {
		seq_puts(m, y ? "," : " levels=");
		for (x = 0; x < board->width; x++)
			seq_printf(m, "%02x", ram[board->led(x, y)]);
	}
}

/* Ends the line. */
void sim_print_view(struct seq_file *m, const struct sim_board *board, const struct sim_view *view)
{
	seq_printf(m, "duty=%u blink_ms=%u ", view->duty, view->blink_ms);
	if (board->digits)
		print_digits(m, board, view->ram);
	else
		print_rows(m, board, view->ram);
	if (board->led)
		print_levels(m, board, view->ram);
	print_marks(m, board, view->ram);
	seq_putc(m, '\n');
}

static void print_chip(struct seq_file *m, const struct sim_bus *bus, const struct sim_chip *chip)
{
	static const char * const names[SIM_FAULTS] = {
		[SIM_FORBIDDEN] = "forbidden",
		[SIM_IGNORED] = "ignored",
		[SIM_EARLY] = "early",
		[SIM_NOISE] = "noise",
		[SIM_KEY_READS] = "key_reads",
		[SIM_READS] = "reads",
		[SIM_TORN] = "torn",
		[SIM_UNFITTED] = "unfitted",
		[SIM_MODE] = "mode",
		[SIM_CURRENT] = "current",
	};
	unsigned int i;

	seq_printf(m, "bus=%u addr=%#x board=%s running=%d ",
		   bus->nr, chip->addr, chip->board->name, chip->running);
	chip->ops->report(chip, m);
	for (i = 0; i < SIM_FAULTS; i++)
		seq_printf(m, "%s=%u ", names[i], chip->faults[i]);
	sim_print_view(m, chip->board, &chip->view);
}

int sim_show_chips(struct seq_file *m, void *unused)
{
	const struct sim_bus *bus;
	unsigned int i;

	mutex_lock(&sim_lock);
	for (bus = sim_buses; bus < sim_buses + SIM_BUSES; bus++)
		for (i = 0; i < bus->num_chips; i++)
			print_chip(m, bus, &bus->chips[i]);
	mutex_unlock(&sim_lock);
	return 0;
}

int sim_show_buses(struct seq_file *m, void *unused)
{
	const struct sim_bus *bus;

	mutex_lock(&sim_lock);
	for (bus = sim_buses; bus < sim_buses + SIM_BUSES; bus++) {
		const struct sim_counts *counts = &bus->counts;

		if (!bus->num_chips && !counts->transfers)
			continue;
		seq_printf(m, "bus=%u transfers=%llu bytes=%llu failed=%llu brownouts=%llu ",
			   bus->nr, counts->transfers, counts->bytes, counts->failed,
			   counts->brownouts);
		seq_printf(m, "busy_ns=%llu waiters=%u now_ns=%llu\n",
			   counts->busy_ns, bus->waiters, ktime_get_ns());
	}
	mutex_unlock(&sim_lock);
	return 0;
}
