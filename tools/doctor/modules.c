// SPDX-License-Identifier: GPL-2.0-only
/* The doctor's checks of the modules and of the headers that they are built with. */
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "../lib/file.h"
#include "doctor.h"

static bool is_installed(const char *modules_dir)
{
	return file_has_line(modules_dir, "modules.dep", "", "linedisp_core.ko") ||
	       file_has_line(modules_dir, "modules.dep", "", "linedisp-core.ko");
}

/* A Pi's release ends in its flavour, as in 6.12.47+rpt-rpi-v8; that package follows upgrades. */
static const char *headers_suffix(const char *release)
{
	const char *flavour = strstr(release, "-rpi-");

	return flavour ? flavour + 1 : release;
}

bool doctor_check_modules(void)
{
	struct utsname system;
	bool installed;
	char *dir;

	if (file_exists(ROOT_DIR "/sys/module", "linedisp_core") || uname(&system))
		return true;
	dir = format_string(ROOT_DIR "/lib/modules/%s", system.release);
	installed = is_installed(dir);
	if (installed) {
		doctor_ok("the modules are installed for kernel %s", system.release);
	} else if (file_exists(dir, "build/Makefile")) {
		doctor_problem("the modules are not built for kernel %s", system.release);
		doctor_cure("sudo dkms autoinstall, or install the package linedisp-dkms");
	} else if (!file_exists(dir, ".")) {
		doctor_problem("kernel %s is running, but is no longer installed", system.release);
		doctor_cure("reboot into the new kernel");
	} else if (__SIZEOF_LONG__ == 4 && !strcmp(system.machine, "aarch64")) {
		doctor_problem("this 32-bit system has no headers for the 64-bit kernel it runs");
		doctor_cure("install the 64-bit system");
	} else {
		doctor_problem("the headers for kernel %s are missing, so no modules were built",
			       system.release);
		doctor_cure("sudo apt install linux-headers-%s && sudo dkms autoinstall",
			    headers_suffix(system.release));
	}
	free(dir);
	return installed;
}
