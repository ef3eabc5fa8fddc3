// SPDX-License-Identifier: GPL-2.0-only
/* The display that seg_mux's module parameters describe. */
#include <linux/kernel.h>
#include <linux/module.h>

#include "../../core/params.h"
#include "fields.h"
#include "params.h"

static unsigned int segments[MUX_MAX_LINES], segment_pins, digits[MUX_MAX_LINES], digit_pins;
static unsigned int sr_data = LINEDISP_UNSET, sr_clock = LINEDISP_UNSET, sr_latch = LINEDISP_UNSET;
static unsigned int num_digits = LINEDISP_UNSET, num_segments = LINEDISP_UNSET;
static unsigned int fps = LINEDISP_UNSET;
static bool invert_segments, invert_digits, sr_digits_first;
static char *common, *resistors;

LINEDISP_DEFINE_PARAMS;
LINEDISP_DEFINE_GPIO_PARAMS;
module_param_array(segments, uint, &segment_pins, 0);
MODULE_PARM_DESC(segments, "The pins of segments a to g, then of the point if it is wired");
module_param_array(digits, uint, &digit_pins, 0);
MODULE_PARM_DESC(digits, "The pin of each digit, from the left");
module_param(sr_data, uint, 0);
MODULE_PARM_DESC(sr_data, "The pin of the first 74HC595's SER");
module_param(sr_clock, uint, 0);
MODULE_PARM_DESC(sr_clock, "The pin of the 74HC595s' SRCLK");
module_param(sr_latch, uint, 0);
MODULE_PARM_DESC(sr_latch, "The pin of the 74HC595s' RCLK");
module_param(sr_digits_first, bool, 0);
MODULE_PARM_DESC(sr_digits_first, "Two 74HC595s take the digit byte first");
module_param(num_digits, uint, 0);
MODULE_PARM_DESC(num_digits, "Digits on a second 74HC595, 1 to 8");
module_param(num_segments, uint, 0);
MODULE_PARM_DESC(num_segments, "Segments on a 74HC595: 8 (default), or 7");
module_param(common, charp, 0);
MODULE_PARM_DESC(common, "cathode (default) or anode");
module_param(resistors, charp, 0);
MODULE_PARM_DESC(resistors, "The lines that have them: segments (default) or digits");
module_param(invert_segments, bool, 0);
MODULE_PARM_DESC(invert_segments, "Transistors drive the segment lines");
module_param(invert_digits, bool, 0);
MODULE_PARM_DESC(invert_digits, "Transistors drive the digit lines");
module_param(fps, uint, 0);
MODULE_PARM_DESC(fps, "Frames a second, 30 to 1000 (default 100)");

static int check_count(const char *name, unsigned int count, unsigned int pins)
{
	if (!pins || count == LINEDISP_UNSET || count == pins)
		return 0;

	return linedisp_params_refuse(&params, -EINVAL,
				      "num_%s is %u, but %s has %u pins: leave num_%s out\n",
				      name, count, name, pins, name);
}

int mux_params_create(void)
{
	const struct linedisp_pin_param pins[] = {
		{ "segments", "segment", segments, segment_pins },
		{ "digits", "digit", digits, digit_pins },
		{ "sr_data", "sr-data", &sr_data, 1 },
		{ "sr_clock", "sr-clock", &sr_clock, 1 },
		{ "sr_latch", "sr-latch", &sr_latch, 1 },
	};

	linedisp_params_add_number(&params, "linedisp,num-digits", num_digits);
	linedisp_params_add_number(&params, "linedisp,num-segments", num_segments);
	linedisp_params_add_number(&params, "refresh-rate-hz", fps);
	linedisp_params_add_string(&params, "linedisp,common", common);
	linedisp_params_add_string(&params, "linedisp,resistors", resistors);
	linedisp_params_add_flag(&params, "linedisp,invert-segments", invert_segments);
	linedisp_params_add_flag(&params, "linedisp,invert-digits", invert_digits);
	linedisp_params_add_flag(&params, "linedisp,sr-digits-first", sr_digits_first);

	return check_count("digits", num_digits, digit_pins) ?:
	       check_count("segments", num_segments, segment_pins) ?:
	       linedisp_params_create_platform(&params, pins, ARRAY_SIZE(pins));
}

void mux_params_remove(void)
{
	linedisp_params_remove_platform(&params);
}

int mux_params_probed(struct device *dev, int ret)
{
	return linedisp_params_probed(&params, dev, ret);
}
