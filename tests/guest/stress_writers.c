// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: stress_writers ROUNDS WATCHED_FILE LINE...
 *
 * Starts a writer for each LINE, all at once, which writes it to /dev/linedisp ROUNDS times.
 * After each write it reads WATCHED_FILE, and prints what it found as a line of hex.
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define MAX_WRITERS 16

static pthread_barrier_t start;
static const char *watched_path;
static int rounds;

static void print_watched(int fd)
{
	unsigned char seen[4096];
	ssize_t size = pread(fd, seen, sizeof(seen), 0);

	if (size < 0)
		err(1, "%s", watched_path);
	flockfile(stdout);
	for (ssize_t i = 0; i < size; i++)
		printf("%02x", seen[i]);
	putchar('\n');
	funlockfile(stdout);
}

static void *keep_writing(void *line)
{
	int display = open("/dev/linedisp", O_WRONLY);
	int watched = open(watched_path, O_RDONLY);

	if (display < 0 || watched < 0)
		err(1, "open");
	pthread_barrier_wait(&start);
	for (int round = 0; round < rounds; round++) {
		if (dprintf(display, "%s\n", (const char *)line) < 0)
			err(1, "write");
		print_watched(watched);
	}
	return NULL;
}

int main(int argc, char **argv)
{
	pthread_t threads[MAX_WRITERS];
	int writers = argc - 3;

	if (writers < 1 || writers > MAX_WRITERS)
		errx(2, "usage: stress_writers ROUNDS WATCHED_FILE LINE...");
	rounds = atoi(argv[1]);
	watched_path = argv[2];
	pthread_barrier_init(&start, NULL, writers);
	for (int i = 0; i < writers; i++) {
		errno = pthread_create(&threads[i], NULL, keep_writing, argv[3 + i]);
		if (errno)
			err(1, "pthread_create");
	}
	for (int i = 0; i < writers; i++)
		pthread_join(threads[i], NULL);
	return 0;
}
