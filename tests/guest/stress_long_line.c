// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: stress_long_line SIZE
 *
 * Writes a line of SIZE bytes to /dev/linedisp in one call, and prints the errno or 0. Only the
 * line's first 64 KiB are readable, so a driver that goes on to the end meets EFAULT.
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#define READABLE (64 * 1024)

int main(int argc, char **argv)
{
	size_t size = argc == 2 ? strtoul(argv[1], NULL, 0) : 0;
	int fd = open("/dev/linedisp", O_WRONLY);
	char *line;

	if (!size)
		errx(2, "usage: stress_long_line SIZE");
	if (fd < 0)
		err(1, "/dev/linedisp");
	line = mmap(NULL, size + READABLE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	if (line == MAP_FAILED || mprotect(line, READABLE, PROT_READ | PROT_WRITE))
		err(1, "mmap");
	memset(line, '8', READABLE);
	printf("%d\n", write(fd, line, size) < 0 ? errno : 0);
	return 0;
}
