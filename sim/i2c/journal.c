// SPDX-License-Identifier: GPL-2.0-only
/* Time-stamped records of what was lit and what was sent. Each keeps its newest entries. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "sim.h"

#define ENTRIES		4096
#define MESSAGE_BYTES	181	/* a register, and a whole frame of an IS31FL3731 */

struct stamp {
	u64 ns;
	u8 bus;
	u8 addr;
};

static struct seen {
	struct stamp stamp;
	const struct sim_board *board;
	struct sim_view view;
} history[ENTRIES];

static struct sent {
	struct stamp stamp;
	bool reading;
	bool acked;
	u8 len;
	u8 data[MESSAGE_BYTES];
} wire[ENTRIES];

static unsigned int num_seen, num_sent;

static struct stamp stamp(const struct sim_bus *bus, u8 addr)
{
	return (struct stamp){ ktime_get_ns(), bus->nr, addr };
}

void sim_journal_view(const struct sim_bus *bus, const struct sim_chip *chip)
{
	struct seen *seen = &history[num_seen++ % ENTRIES];

	seen->stamp = stamp(bus, chip->addr);
	seen->board = chip->board;
	seen->view = chip->view;
}

void sim_journal_message(const struct sim_bus *bus, const struct i2c_msg *msg, bool acked)
{
	struct sent *sent = &wire[num_sent++ % ENTRIES];

	sent->stamp = stamp(bus, msg->addr);
	sent->reading = msg->flags & I2C_M_RD;
	sent->acked = acked;
	sent->len = sent->reading && !acked ? 0 : min_t(u16, msg->len, MESSAGE_BYTES);
	if (sent->len)
		memcpy(sent->data, msg->buf, sent->len);
}

void sim_journal_clear(void)
{
	num_seen = 0;
	num_sent = 0;
}

/* Says how many entries have been overwritten, which is the number of the oldest left. */
static unsigned int print_lost(struct seq_file *m, unsigned int total)
{
	unsigned int lost = total > ENTRIES ? total - ENTRIES : 0;

	seq_printf(m, "lost=%u\n", lost);
	return lost;
}

static void print_stamp(struct seq_file *m, const struct stamp *stamp)
{
	seq_printf(m, "ns=%llu bus=%u addr=%#x ", stamp->ns, stamp->bus, stamp->addr);
}

int sim_show_history(struct seq_file *m, void *unused)
{
	unsigned int i;

	mutex_lock(&sim_lock);
	for (i = print_lost(m, num_seen); i < num_seen && !seq_has_overflowed(m); i++) {
		const struct seen *seen = &history[i % ENTRIES];

		print_stamp(m, &seen->stamp);
		sim_print_view(m, seen->board, &seen->view);
	}
	mutex_unlock(&sim_lock);
	return 0;
}

int sim_show_wire(struct seq_file *m, void *unused)
{
	unsigned int i;

	mutex_lock(&sim_lock);
	for (i = print_lost(m, num_sent); i < num_sent && !seq_has_overflowed(m); i++) {
		const struct sent *sent = &wire[i % ENTRIES];

		print_stamp(m, &sent->stamp);
		seq_printf(m, "read=%d acked=%d data=", sent->reading, sent->acked);
		sim_print_hex(m, sent->data, sent->len);
		seq_putc(m, '\n');
	}
	mutex_unlock(&sim_lock);
	return 0;
}
