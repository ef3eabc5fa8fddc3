// SPDX-License-Identifier: GPL-2.0-only
/* What all kinds of chip do alike. */
#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/printk.h>
#include <linux/string.h>

#include "chip.h"

bool sim_chip_answers(const struct sim_chip *chip, unsigned int addr)
{
	return chip->ops->answers ? chip->ops->answers(addr) : addr == chip->addr;
}

/* Works out what is lit, and returns whether that has changed. */
bool sim_chip_update_view(struct sim_chip *chip)
{
	unsigned long visible, appeared;
	struct sim_view view = {};
	unsigned int fault;

	visible = chip->ops->look(chip, &view);

	appeared = visible & ~chip->visible_faults;
	for_each_set_bit(fault, &appeared, SIM_FAULTS)
		chip->faults[fault]++;
	chip->visible_faults = visible;

	if (!memcmp(&view, &chip->view, sizeof(view)))
		return false;
	chip->view = view;
	return true;
}

void sim_chip_forbid(struct sim_chip *chip, const struct i2c_msg *msg)
{
	chip->faults[SIM_FORBIDDEN]++;
	if (msg->flags & I2C_M_RD)
		pr_info("sim_i2c: chip %#x: forbidden read\n", msg->addr);
	else
		pr_info("sim_i2c: chip %#x: forbidden command %*ph\n", msg->addr,
			min_t(int, msg->len, 16), msg->buf);
}

/* The format %*phN stops after 64 bytes. */
void sim_print_hex(struct seq_file *m, const u8 *bytes, size_t len)
{
	size_t at;

	for (at = 0; at < len; at += 64)
		seq_printf(m, "%*phN", (int)min_t(size_t, len - at, 64), bytes + at);
}

/* Repeatable, and never zero, so that no byte is blank by luck. */
void sim_fill_with_noise(u8 *ram, u8 *unwritten, size_t len)
{
	static u32 seed = 1;

	memset(unwritten, 0xff, len);
	while (len--) {
		seed = seed * 1664525 + 1013904223;
		*ram++ = (seed >> 16) % 255 + 1;
	}
}
