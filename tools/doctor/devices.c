// SPDX-License-Identifier: GPL-2.0-only
/* The doctor's checks of devices that should be displays. They only read sysfs. */
#include <glob.h>

#include "../lib/chips.h"
#include "../lib/file.h"
#include "../lib/words.h"
#include "doctor.h"

#define BLACKLIST "/etc/modprobe.d/linedisp.conf"

static const char *module_for(const char *dir)
{
	char identity[128];

	if (!file_read_text(dir, "of_node/compatible", identity, sizeof(identity)))
		file_read_text(dir, "name", identity, sizeof(identity));
	for (const struct board *board = boards; board->name; board++)
		if (board->id && !strcmp(identity, board->id))
			return board->overlay->chip->module;
	for (const struct chip *chip = chips; chip->name; chip++) {
		if (strstr(identity, chip->name) && starts_with(identity, "linedisp,"))
			return chip->module;
		for (const struct of_device_id *node = chip->nodes; node->data; node++)
			if (!strcmp(identity, node->compatible))
				return chip->module;
	}
	return NULL;
}

static void check_device(const char *dir, bool has_modules)
{
	const char *module = module_for(dir), *name = strrchr(dir, '/') + 1;
	char driver[64];

	file_link_name(dir, "driver", driver, sizeof(driver));
	if (!strcmp(driver, "ht16k33")) {
		doctor_problem("the kernel's own ht16k33 driver has taken %s", name);
		doctor_cure("echo blacklist ht16k33 | sudo tee -a %s, then reboot", BLACKLIST);
	} else if (!module || *driver || !has_modules) {
		return;
	} else if (!file_exists("/sys/module", module)) {
		doctor_problem("%s is set up, but its driver is not loaded", name);
		doctor_cure("sudo modprobe %s", module);
	} else {
		doctor_problem("%s is set up, but %s could not start it", name, module);
		doctor_cure("dmesg | grep -E '%s|%s' has the cause and the cure", name, module);
	}
}

void doctor_check_devices(bool has_modules)
{
	static const char *const patterns[] = {
		"/sys/bus/i2c/devices/[0-9]*", "/sys/bus/spi/devices/*",
		"/sys/bus/platform/devices/*",
	};

	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++) {
		glob_t devices;

		if (glob(patterns[i], 0, NULL, &devices))
			continue;
		for (size_t j = 0; j < devices.gl_pathc; j++)
			check_device(devices.gl_pathv[j], has_modules);
		globfree(&devices);
	}
}
