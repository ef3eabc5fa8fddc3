// SPDX-License-Identifier: GPL-2.0-only
/* The state of buses and chips, a line of key=value pairs for each. */
#include "sim.h"

static void print_digits(struct seq_file *m, const struct sim_board *board, const u8 *ram)
{
	const char *separator = "";
	unsigned int i;

	for (i = 0; i < board->digits; i++)
		seq_printf(m, "%s%02x", i ? "," : "digits=", board->digit(ram, i));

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
			seq_putc(m, '0' + board->pixel(ram, x, y));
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
	seq_putc(m, '\n');
}

static void print_chip(struct seq_file *m, const struct sim_bus *bus, const struct sim_chip *chip)
{
	static const char * const pins[] = { "row", "int-low", "int-high" };
	const struct sim_faults *faults = &chip->faults;

	seq_printf(m, "bus=%u addr=%#x board=%s running=%d pin=%s keys_pending=%d ram=%*phN ",
		   bus->nr, chip->addr, chip->board->name, chip->running, pins[chip->pin],
		   sim_keys_pending(chip), SIM_RAM_BYTES, chip->ram);
	seq_printf(m, "restarts=%u ", chip->restarts);
	seq_printf(m, "forbidden=%u ignored=%u early=%u noise=%u key_reads=%u ",
		   faults->forbidden, faults->ignored, faults->early, faults->noise,
		   faults->key_reads);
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
