// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: signalled_writev LINE
 *
 * Writes 1 GiB of LINE, over and over, to /dev/linedisp in one call. After 50 ms it gets SIGINT,
 * and catches it as Python and dd do. Prints what the call returned.
 */
#include <err.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/uio.h>
#include <time.h>

#define PIECES 1024

static void caught(int number)
{
}

int main(int argc, char **argv)
{
	struct sigevent event = { .sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGINT };
	struct itimerspec soon = { .it_value.tv_nsec = 50 * 1000 * 1000 };
	int fd = open("/dev/linedisp", O_WRONLY);
	static struct iovec pieces[PIECES];
	static char text[1024 * 1024];
	size_t len, size = 0;
	timer_t timer;

	if (argc != 2 || !*argv[1])
		errx(2, "usage: signalled_writev LINE");
	if (fd < 0)
		err(1, "/dev/linedisp");

	for (len = strlen(argv[1]); size + len <= sizeof(text); size += len)
		memcpy(text + size, argv[1], len);
	for (int i = 0; i < PIECES; i++)
		pieces[i] = (struct iovec){ text, size };

	signal(SIGINT, caught);
	if (timer_create(CLOCK_MONOTONIC, &event, &timer) || timer_settime(timer, 0, &soon, NULL))
		err(1, "timer");
	printf("%zd\n", writev(fd, pieces, PIECES));
	return 0;
}
