// SPDX-License-Identifier: GPL-2.0-only
/* The doctor's checks of how a Pi boots, where Debian differs from Raspberry Pi OS. */
#include <string.h>

#include "../lib/file.h"
#include "doctor.h"

#define CONFIG		"/boot/firmware/config.txt"
#define OLD_CONFIG	"/boot/config.txt"
#define DEBIAN_LINES	"/etc/default/raspi-firmware-custom"
#define REWRITE		"sudo update-initramfs -u"
#define TREE		ROOT_DIR "/sys/firmware/devicetree/base"
#define OUR_LINE	"dtoverlay=linedisp-"
#define ADAPTER		OUR_LINE "debian"

static bool has_line(const char *path, const char *start, const char *part)
{
	return file_has_line(ROOT_DIR "/", path, start, part);
}

/* Debian's config.txt opens with a comment that names the user's own file. */
static bool is_rewritten(void)
{
	return has_line(CONFIG, "#", DEBIAN_LINES);
}

void doctor_cure_with_line(const char *line)
{
	bool old = !file_exists(ROOT_DIR "/", CONFIG) && file_exists(ROOT_DIR "/", OLD_CONFIG);

	if (is_rewritten())
		doctor_cure("add %s to " DEBIAN_LINES ", run " REWRITE " and reboot", line);
	else
		doctor_cure("add %s to %s and reboot", line, old ? OLD_CONFIG : CONFIG);
}

/* Debian's trees have no parameters, and number their buses by chance. */
const char *doctor_line_for_i2c(void)
{
	return is_rewritten() ? ADAPTER : "dtparam=i2c_arm=on";
}

void doctor_check_config(void)
{
	bool in_config = has_line(CONFIG, OUR_LINE, "");

	if (!is_rewritten() || in_config == has_line(DEBIAN_LINES, OUR_LINE, ""))
		return;

	if (in_config) {
		doctor_problem("the next kernel update takes the display's lines out of " CONFIG);
		doctor_cure("move them to " DEBIAN_LINES ", and run " REWRITE);
	} else {
		doctor_problem("the display's lines in " DEBIAN_LINES " are not in " CONFIG " yet");
		doctor_cure("run " REWRITE " and reboot");
	}
}

static bool has_label(const char *label)
{
	return file_exists(TREE "/__symbols__", label);
}

static bool is_pi_5(void)
{
	static const char soc[] = "brcm,bcm2712";
	char list[256];
	ssize_t size = file_read(TREE, "compatible", list, sizeof(list));

	return size > 0 && memmem(list, size, soc, sizeof(soc));
}

void doctor_check_tree(void)
{
	if (is_pi_5() && !has_label("gpio")) {
		doctor_problem("Debian's device tree for the Pi 5 takes no overlay of ours");
		doctor_cure(has_label("rp1_gpio") ?
			    "use Raspberry Pi OS, or modprobe for a display on GPIOs" :
			    "use Raspberry Pi OS: this kernel cannot reach the header at all");
	} else if (has_label("gpio") && !has_label("spi0") &&
		   (has_line(CONFIG, OUR_LINE, "-spi") || has_line(CONFIG, OUR_LINE, "bus=1"))) {
		doctor_problem("Debian's device tree lacks the bus that the display's line names");
		doctor_cure_with_line(ADAPTER ", above that line,");
	}
}
