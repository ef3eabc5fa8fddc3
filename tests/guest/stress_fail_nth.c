// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: stress_fail_nth STEP write FILE TEXT UNDO_FILE UNDO_TEXT
 *        stress_fail_nth STEP insmod FILE PARAMETERS MODULE
 *
 * Does the action with its first allocation failing, then with the one STEP later, and so on until
 * none is left, and undoes it wherever it worked. Each time it prints the errno or 0, and what
 * the file $WATCHED then reads, or "-" if it is not there.
 *
 * insmod ends early, with the module loaded, once the driver core has failed to link the device to
 * its software node: Linux 6.12 then takes no reference, but drops one on removal. What follows
 * that point is the probe, which a write to "bind" reaches.
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

#define NODE_LINK "/sys/class/linedisp/linedisp0/device/software_node"

static int use_file(const char *path, const char *text, bool as_module)
{
	int fd = open(path, as_module ? O_RDONLY : O_WRONLY);
	int error = 0;

	if (fd < 0)
		return errno;
	if (as_module ? syscall(SYS_finit_module, fd, text, 0) : write(fd, text, strlen(text)) < 0)
		error = errno;
	close(fd);
	return error;
}

static void arm(int control, int nth)
{
	char text[16];

	if (write(control, text, sprintf(text, "%d", nth)) < 0)
		err(1, "fail-nth");
}

/* Returns whether the fault struck. Copies count as well, so one that hasn't may strike here. */
static bool disarm(int control)
{
	char left[16] = "";
	bool struck = pread(control, left, sizeof(left) - 1, 0) > 0 && !atoi(left);

	if (write(control, "0", 1) < 0 && errno != EFAULT)
		err(1, "fail-nth");
	return struck;
}

static void report(int error)
{
	int fd = open(getenv("WATCHED"), O_RDONLY);
	char message[64] = "";

	if (fd >= 0 && (read(fd, message, sizeof(message) - 1) < 0 || close(fd)))
		err(1, "%s", getenv("WATCHED"));
	printf("%d %s", error, fd < 0 ? "-\n" : message);
}

int main(int argc, char **argv)
{
	int control = open("/proc/thread-self/fail-nth", O_RDWR);
	bool insmod = argc == 6 && !strcmp(argv[2], "insmod");
	int step = insmod || argc == 7 ? atoi(argv[1]) : 0;
	bool struck = true;

	if (step < 1 || !getenv("WATCHED"))
		errx(2, "usage: see the source");

	for (int nth = 1; struck; nth += step) {
		int error;

		arm(control, nth);
		error = use_file(argv[3], argv[4], insmod);
		struck = disarm(control);
		report(error);
		if (error)
			continue;
		if (insmod && access(NODE_LINK, F_OK))
			break;
		if (insmod ? syscall(SYS_delete_module, argv[5], 0) :
			     use_file(argv[5], argv[6], false))
			errx(1, "cannot undo attempt %d", nth);
	}
	return 0;
}
