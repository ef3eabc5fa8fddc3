// SPDX-License-Identifier: GPL-2.0-only
/*
 * gpio_play /dev/gpiochipN STEP...
 *
 * Works GPIO lines as a driver would, right or wrong. The steps are:
 *
 *   LINE=LEVEL  drive a line, which is claimed at its first use
 *   LINE=z      release it
 *   LINE?       print its level
 *   +NS         wait so long
 *   .           read the last line back, which flushes posted writes, and wait 1 us
 *   hold        print "held", and keep the lines until killed
 */
#include <err.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#define MAX_LINES 64
#define PAUSE_NS 1000

static int requests[MAX_LINES];
static bool released[MAX_LINES];

static long long now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static struct gpio_v2_line_config output_at(unsigned int level)
{
	return (struct gpio_v2_line_config){
		.flags = GPIO_V2_LINE_FLAG_OUTPUT,
		.num_attrs = 1,
		.attrs[0] = {
			.attr = { .id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = level },
			.mask = 1,
		},
	};
}

static void configure(int chip, unsigned int line, struct gpio_v2_line_config config)
{
	struct gpio_v2_line_request request = {
		.offsets = { line },
		.num_lines = 1,
		.consumer = "gpio_play",
		.config = config,
	};

	if (requests[line] ? ioctl(requests[line], GPIO_V2_LINE_SET_CONFIG_IOCTL, &config) :
			     ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		err(1, "line %u", line);
	requests[line] = requests[line] ?: request.fd;
	released[line] = config.flags == GPIO_V2_LINE_FLAG_INPUT;
}

static void drive(int chip, unsigned int line, unsigned int level)
{
	struct gpio_v2_line_values values = { .bits = level, .mask = 1 };

	if (!requests[line] || released[line])
		configure(chip, line, output_at(level));
	else if (ioctl(requests[line], GPIO_V2_LINE_SET_VALUES_IOCTL, &values))
		err(1, "line %u", line);
}

static int level_of(unsigned int line)
{
	struct gpio_v2_line_values values = { .mask = 1 };

	if (ioctl(requests[line], GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
		err(1, "line %u", line);
	return values.bits & 1;
}

static void spin(unsigned int ns)
{
	long long end = now() + ns;

	while (now() < end)
		;
}

static bool play_on_line(int chip, unsigned int line, const char *action)
{
	if (!strcmp(action, "=0") || !strcmp(action, "=1"))
		drive(chip, line, action[1] - '0');
	else if (!strcmp(action, "=z"))
		configure(chip, line, (struct gpio_v2_line_config){ GPIO_V2_LINE_FLAG_INPUT });
	else if (!strcmp(action, "?"))
		printf("%d", level_of(line));
	else
		return false;
	return true;
}

int main(int argc, char **argv)
{
	unsigned int line = 0;
	char *action;
	int chip, i;

	if (argc < 3)
		errx(2, "usage: gpio_play /dev/gpiochipN STEP...");
	chip = open(argv[1], O_RDWR);
	if (chip < 0)
		err(1, "%s", argv[1]);

	for (i = 2; i < argc; i++) {
		if (!strcmp(argv[i], ".")) {
			level_of(line);
			spin(PAUSE_NS);
		} else if (argv[i][0] == '+') {
			spin(atoi(argv[i]));
		} else if (!strcmp(argv[i], "hold")) {
			puts("held");
			fflush(stdout);
			pause();
		} else {
			line = strtoul(argv[i], &action, 10);
			if (line >= MAX_LINES || !play_on_line(chip, line, action))
				errx(2, "bad step '%s'", argv[i]);
		}
	}
	return 0;
}
