// SPDX-License-Identifier: GPL-2.0-only
/* What is lit at this instant on the lowest-numbered bus, drawn as one display. */
#include <linux/bits.h>
#include <linux/math64.h>

#include "sim.h"

/* Each chip blinks by its own oscillator. */
static unsigned int light(const struct sim_chip *chip)
{
	const struct sim_view *view = &chip->view;
	u32 phase_ms;

	if (view->blink_ms) {
		div_u64_rem(ktime_ms_delta(ktime_get(), chip->started_at), view->blink_ms,
			    &phase_ms);
		if (phase_ms >= view->blink_ms / 2)
			return 0;
	}
	return view->duty * 255 / chip->ops->full_duty;
}

static void print_digit(struct seq_file *m, const struct sim_chip *chip, unsigned int d)
{
	unsigned int lit = chip->board->digit(chip->view.ram, d);
	unsigned int bit, level = light(chip);

	for (bit = 0; bit <= chip->board->segments; bit++)
		seq_printf(m, bit ? " %u" : "%u", lit & BIT(bit) ? level : 0);
	seq_putc(m, '\n');
}

static void print_mark(struct seq_file *m, const struct sim_chip *chip, unsigned int position,
		       const struct sim_mark *mark)
{
	seq_printf(m, "mark %s", mark->name);
	if (position)
		seq_printf(m, "-%u", position + 1);
	seq_printf(m, " %u\n", sim_mark_lit(mark, chip->view.ram) ? light(chip) : 0);
}

static void print_digits(struct seq_file *m, const struct sim_chip *chips, unsigned int num)
{
	const struct sim_board *board = chips->board;
	unsigned int c, i;

	seq_printf(m, "digits %u %u\n", num * board->digits, board->segments);
	for (c = 0; c < num; c++)
		for (i = 0; i < board->digits; i++)
			print_digit(m, &chips[c], i);
	for (c = 0; c < num; c++)
		for (i = 0; i < board->num_marks; i++)
			print_mark(m, &chips[c], c, &board->marks[i]);
}

static void print_pixels(struct seq_file *m, const struct sim_chip *chips, unsigned int num)
{
	const struct sim_board *board = chips->board;
	unsigned int lights[SIM_CHIPS], brightest = 0;
	unsigned int c, x, y;

	for (c = 0; c < num; c++) {
		lights[c] = light(&chips[c]);
		brightest = max(brightest, lights[c]);
	}

	seq_printf(m, "pixels %u %u %u %u\n", num * board->width, board->height, brightest,
		   board->colours);
	for (y = 0; y < board->height; y++) {
		for (x = 0; x < num * board->width; x++) {
			c = x / board->width;
			seq_putc(m, !lights[c] ? '0' :
				 '0' + board->pixel(chips[c].view.ram, x % board->width, y));
		}
		seq_putc(m, '\n');
	}
}

/* The marks of a board of pixels are its decimal points. */
static void print_points(struct seq_file *m, const struct sim_chip *chips, unsigned int num)
{
	const struct sim_board *board = chips->board;
	unsigned int c, i;

	seq_puts(m, "points");
	for (c = 0; c < num; c++)
		for (i = 0; i < board->num_marks; i++)
			seq_printf(m, " %d", sim_mark_lit(&board->marks[i], chips[c].view.ram));
	seq_putc(m, '\n');
}

static void print_levels(struct seq_file *m, const struct sim_chip *chips, unsigned int num)
{
	const struct sim_board *board = chips->board;
	unsigned int x, y;

	seq_printf(m, "levels %u %u\n", num * board->width, board->height);
	for (y = 0; y < board->height; y++) {
		for (x = 0; x < num * board->width; x++) {
			const u8 *duties = chips[x / board->width].view.ram;

			seq_printf(m, x ? " %u" : "%u", duties[board->led(x % board->width, y)]);
		}
		seq_putc(m, '\n');
	}
}

static void print_row_of_boards(struct seq_file *m, const struct sim_bus *bus)
{
	const struct sim_board *board = bus->chips[0].board;
	unsigned int num = 1;

	while (num < bus->num_chips && bus->chips[num].board == board)
		num++;

	if (board->digits) {
		print_digits(m, bus->chips, num);
	} else if (board->led) {
		print_levels(m, bus->chips, num);
	} else {
		print_pixels(m, bus->chips, num);
		if (board->num_marks)
			print_points(m, bus->chips, num);
	}
}

int sim_show_picture(struct seq_file *m, void *unused)
{
	const struct sim_bus *bus;

	mutex_lock(&sim_lock);
	for (bus = sim_buses; bus < sim_buses + SIM_BUSES; bus++) {
		if (bus->num_chips) {
			print_row_of_boards(m, bus);
			break;
		}
	}
	mutex_unlock(&sim_lock);
	return 0;
}
