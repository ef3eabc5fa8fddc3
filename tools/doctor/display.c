// SPDX-License-Identifier: GPL-2.0-only
/* The doctor's checks of a display that exists. */
#include <errno.h>
#include <grp.h>
#include <pwd.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "doctor.h"

static bool is_listed_in(const struct group *group, const char *user)
{
	for (char **member = group->gr_mem; *member; member++)
		if (!strcmp(*member, user))
			return true;
	return false;
}

static bool check_permission(const char *path)
{
	const struct passwd *user = getpwuid(getuid());
	const struct group *group;
	struct stat file;

	if (!access(path, W_OK))
		return true;
	if (stat(path, &file)) {
		doctor_problem("%s: %s", path, strerror(errno));
		doctor_cure("mount devtmpfs on /dev, or pass the device into this container");
		return false;
	}
	doctor_problem("no permission to write to %s", path);
	group = getgrgid(file.st_gid);
	if (!file.st_gid || !(file.st_mode & 0020) || !group || !user)
		doctor_cure("install linedisp's udev rule, then: sudo udevadm trigger");
	else if (is_listed_in(group, user->pw_name))
		doctor_cure("log in again, so that your place in the group %s counts",
			    group->gr_name);
	else
		doctor_cure("sudo usermod -aG %s %s, then log in again", group->gr_name,
			    user->pw_name);
	return false;
}

/* Root's echo makes a file where there is no node. Only our udev rule replaces it. */
void doctor_check_alias(void)
{
	struct stat file;

	if (stat("/dev/linedisp", &file) || !S_ISREG(file.st_mode))
		return;
	doctor_problem("/dev/linedisp is a plain file, written while there was no display");
	doctor_cure("sudo rm /dev/linedisp, then load the driver again or reboot");
}

void doctor_check_display(const struct display *display)
{
	char *brightness = format_string("%s/brightness", display_whole(display).dir);
	bool healthy = check_permission(display->node) && check_permission(brightness);

	if (!display_is_reachable(display)) {
		doctor_problem("%s does not answer", display->name);
		doctor_cure("check its wiring and power, and the log; it comes back by itself");
		healthy = false;
	}
	if (!display_get_int(display, "brightness")) {
		doctor_problem("%s is dark, as its brightness is 0", display->name);
		doctor_cure("echo %d > %s", display_get_int(display, "max_brightness") / 2,
			    brightness);
		healthy = false;
	}
	if (healthy)
		doctor_ok("%s is ready; if it looks wrong, run: linedisp -d %d test", display->node,
			  display->number);
	free(brightness);
}
