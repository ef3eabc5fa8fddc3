// SPDX-License-Identifier: GPL-2.0-only
/*
 * A wall clock for linedisp clock, linked in with --wrap. Time starts at $FAKE_START and jumps to
 * each timer's end, which is printed. The wait that would pass $FAKE_END is told to stop.
 */
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/timerfd.h>
#include <time.h>

static time_t now, deadline;

int __wrap_clock_gettime(clockid_t clock, struct timespec *time)
{
	now = now ?: atoll(getenv("FAKE_START"));
	*time = (struct timespec){ .tv_sec = now };
	return 0;
}

int __wrap_timerfd_settime(int fd, int flags, const struct itimerspec *new, struct itimerspec *old)
{
	deadline = new->it_value.tv_sec;
	return 0;
}

int __wrap_poll(struct pollfd *fds, nfds_t count, int ms)
{
	if (deadline <= now)
		abort();
	now = deadline;
	printf("%lld\n", (long long)now);
	fds[now < atoll(getenv("FAKE_END"))].revents = POLLIN;
	return 1;
}
