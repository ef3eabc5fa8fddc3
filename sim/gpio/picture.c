// SPDX-License-Identifier: GPL-2.0-only
#include <linux/bits.h>
#include <linux/seq_file.h>

#include "picture.h"

void picture_digits(struct seq_file *out, const u8 *patterns, unsigned int count,
		    unsigned int light)
{
	unsigned int i;

	seq_printf(out, "digits %u 7\n", count);
	for (i = 0; i < 8 * count; i++)
		seq_printf(out, "%u%c", patterns[i / 8] & BIT(i % 8) ? light : 0,
			   i % 8 == 7 ? '\n' : ' ');
}

void picture_pixels(struct seq_file *out, const u8 *pixels, unsigned int width, unsigned int height,
		    unsigned int light, unsigned int colours)
{
	unsigned int x;

	seq_printf(out, "pixels %u %u %u %u\n", width, height, light, colours);
	while (height--) {
		for (x = 0; x < width; x++)
			seq_putc(out, '0' + *pixels++);
		seq_putc(out, '\n');
	}
}
