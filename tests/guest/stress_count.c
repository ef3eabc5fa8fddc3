// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: stress_count FRAMES COUNTER_FILE
 *
 * Prints by how much the number in COUNTER_FILE falls while the display is opened, and then while
 * FRAMES different numbers are shown. Nothing else runs in between that could move it.
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static long read_counter(int fd)
{
	char text[32] = "";

	if (read(fd, text, sizeof(text) - 1) < 0)
		err(1, "the counter");
	return atol(text);
}

int main(int argc, char **argv)
{
	long at_start, when_open;
	int counters[3], display;

	if (argc != 3)
		errx(2, "usage: stress_count FRAMES COUNTER_FILE");
	/* Each open file gives one reading, and opening is not free. */
	for (int i = 0; i < 3; i++)
		counters[i] = open(argv[2], O_RDONLY);
	at_start = read_counter(counters[0]);
	display = open("/dev/linedisp", O_WRONLY);
	when_open = read_counter(counters[1]);

	for (int frame = 0; frame < atoi(argv[1]); frame++) {
		if (dprintf(display, "%d\n", frame) < 0)
			err(1, "/dev/linedisp");
	}
	printf("%ld %ld\n", at_start - when_open, when_open - read_counter(counters[2]));
	return 0;
}
