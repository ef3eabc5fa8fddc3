// SPDX-License-Identifier: GPL-2.0-only
/*
 * paced_write TARGET SOURCE SIZE PERIOD_US [nonblock]
 *
 * Writes SOURCE to TARGET in records of SIZE bytes, at most one in each period.
 * Afterwards prints when each write began and when the last one ended, in
 * CLOCK_MONOTONIC nanoseconds.
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#define NS_PER_S 1000000000LL

static long long now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * NS_PER_S + time.tv_nsec;
}

static void sleep_until(long long ns)
{
	struct timespec time = { ns / NS_PER_S, ns % NS_PER_S };

	if (now() < ns)
		clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &time, NULL);
}

static const char *map_file(const char *path, size_t *size)
{
	int fd = open(path, O_RDONLY);
	struct stat status;
	const char *data;

	if (fd < 0 || fstat(fd, &status))
		err(1, "%s", path);
	data = mmap(NULL, status.st_size, PROT_READ, MAP_PRIVATE | MAP_POPULATE, fd, 0);
	if (data == MAP_FAILED)
		err(1, "%s", path);
	*size = status.st_size;
	return data;
}

int main(int argc, char **argv)
{
	long long period, *began;
	size_t total, count, i;
	const char *records;
	int target, seekable;
	ssize_t size;

	if (argc < 5 || argc > 6 || atol(argv[3]) <= 0)
		errx(2, "usage: paced_write TARGET SOURCE SIZE PERIOD_US [nonblock]");
	size = atol(argv[3]);
	period = atoll(argv[4]) * 1000;
	records = map_file(argv[2], &total);
	count = total / size;
	began = calloc(count + 1, sizeof(*began));
	target = open(argv[1], O_WRONLY | (argc == 6 ? O_NONBLOCK : 0));
	if (!began || target < 0)
		err(1, "%s", argv[1]);
	seekable = !lseek(target, 0, SEEK_SET);
	prctl(PR_SET_TIMERSLACK, 1);

	for (i = 0; i < count; i++, records += size) {
		if (i)
			sleep_until(began[i - 1] + period);
		began[i] = now();
		if ((seekable ? pwrite(target, records, size, 0) :
				write(target, records, size)) != size)
			err(1, "%s", argv[1]);
	}
	began[count] = now();

	for (i = 0; i <= count; i++)
		printf("%lld\n", began[i]);
	return 0;
}
