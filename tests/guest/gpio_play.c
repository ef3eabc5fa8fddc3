// SPDX-License-Identifier: GPL-2.0-only
/*
 * gpio_play /dev/gpiochipN STEP...
 *
 * Works GPIO lines as a driver would, right or wrong. The steps are:
 *
 *   LINE=LEVEL  drive a line, which is claimed at its first use
 *   .           read the last line back, which flushes posted writes, and wait 1 us
 *   hold        print "held", and keep the lines until killed
 */
#include <err.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#define MAX_LINES 64
#define PAUSE_NS 1000

static int requests[MAX_LINES];

static long long now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static void claim(int chip, unsigned int line, unsigned int level)
{
	struct gpio_v2_line_request request = {
		.offsets = { line },
		.num_lines = 1,
		.consumer = "gpio_play",
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
		.config.num_attrs = 1,
		.config.attrs[0] = {
			.attr = { .id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = level },
			.mask = 1,
		},
	};

	if (ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		err(1, "line %u", line);
	requests[line] = request.fd;
}

static void drive(int chip, unsigned int line, unsigned int level)
{
	struct gpio_v2_line_values values = { .bits = level, .mask = 1 };

	if (!requests[line])
		claim(chip, line, level);
	else if (ioctl(requests[line], GPIO_V2_LINE_SET_VALUES_IOCTL, &values))
		err(1, "line %u", line);
}

static void flush_and_wait(unsigned int line)
{
	struct gpio_v2_line_values values = { .mask = 1 };
	long long end;

	if (ioctl(requests[line], GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
		err(1, "line %u", line);
	end = now() + PAUSE_NS;
	while (now() < end)
		;
}

int main(int argc, char **argv)
{
	unsigned int line = 0, level;
	int chip, i;

	if (argc < 3)
		errx(2, "usage: gpio_play /dev/gpiochipN STEP...");
	chip = open(argv[1], O_RDWR);
	if (chip < 0)
		err(1, "%s", argv[1]);

	for (i = 2; i < argc; i++) {
		if (!strcmp(argv[i], ".")) {
			flush_and_wait(line);
		} else if (!strcmp(argv[i], "hold")) {
			puts("held");
			fflush(stdout);
			pause();
		} else if (sscanf(argv[i], "%u=%u", &line, &level) == 2 && line < MAX_LINES) {
			drive(chip, line, level);
		} else {
			errx(2, "bad step '%s'", argv[i]);
		}
	}
	return 0;
}
