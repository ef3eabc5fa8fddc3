// SPDX-License-Identifier: GPL-2.0-only
/* The first settings, from the device tree or from module parameters. */
#include <linux/string.h>

#include "../text/parse.h"
#include "user.h"

static int read_brightness(struct linedisp *display, struct device *dev)
{
	const struct linedisp_hw *hw = display->hw;
	u32 brightness = hw->brightness ?: hw->max_brightness;

	device_property_read_u32(dev, "default-brightness-level", &brightness);
	if (brightness > hw->max_brightness) {
		if (!hw->lenient)
			return dev_err_probe(dev, -EINVAL,
					     "brightness %u is too high: use 0 to %u\n",
					     brightness, hw->max_brightness);
		brightness = hw->max_brightness;
	}

	display->worker.light.brightness = brightness;
	display->worker.light.steady = brightness;
	return 0;
}

static int read_digit_order(struct linedisp *display, struct device *dev)
{
	static const char name[] = "linedisp,digit-order";
	unsigned int digits = display->shape.digits;
	u8 *order = display->output.mounting.digit_order;

	if (!device_property_present(dev, name))
		return 0;
	if (!digits)
		return dev_err_probe(dev, -EINVAL,
				     "a pixel board has no digit_order: leave it out\n");

	if (device_property_count_u8(dev, name) != digits ||
	    device_property_read_u8_array(dev, name, order, digits) ||
	    !linedisp_is_permutation(order, digits))
		return dev_err_probe(dev, -EINVAL, "bad digit_order: name each of 0 to %u once\n",
				     digits - 1);
	return 0;
}

/* An overlay's parameter can't make a list of cells, so the angles may come as text. */
static int read_board_rotate(struct linedisp_placement *placement, struct device *dev)
{
	static const char name[] = "linedisp,board-rotate";
	const char *text;
	int count;

	if (!device_property_read_string(dev, "linedisp,board-rotate-text", &text)) {
		count = linedisp_parse_list(text, placement->board_rotate, LINEDISP_MAX_BOARDS);
	} else if (device_property_present(dev, name)) {
		count = device_property_count_u32(dev, name);
		if (count < 1 || count > LINEDISP_MAX_BOARDS ||
		    device_property_read_u32_array(dev, name, placement->board_rotate, count))
			count = -EINVAL;
	} else {
		return 0;
	}

	if (count < 0)
		return dev_err_probe(dev, -EINVAL,
				     "bad board_rotate: give degrees, in an overlay as 0:0:180:180\n");
	placement->num_board_rotate = count;
	return 0;
}

static int read_mounting(struct linedisp *display, struct device *dev)
{
	static const char order[] = "linedisp,board-order";
	struct linedisp_placement placement = { .rows = 1 };
	struct linedisp_refusal refusal;
	int ret;

	ret = read_board_rotate(&placement, dev);
	if (ret)
		return ret;

	device_property_read_u32(dev, "linedisp,rows", &placement.rows);
	placement.num_board_order = max(device_property_count_u8(dev, order), 0);
	if (placement.num_board_order == display->shape.boards)
		device_property_read_u8_array(dev, order, placement.board_order,
					      placement.num_board_order);

	if (linedisp_mount_boards(&display->output.mounting, &placement, &refusal))
		return dev_err_probe(dev, -EINVAL, "%s\n", refusal.text);
	return 0;
}

/* This mounts the output, so it comes after the rest of the mounting. */
static int read_rotation(struct linedisp *display, struct device *dev)
{
	u32 degrees = 0;

	display->output.mounting.mirror = device_property_present(dev, "linedisp,mirror");
	device_property_read_u32(dev, "rotation", &degrees);
	if (linedisp_output_rotate(&display->output, degrees))
		return dev_err_probe(dev, -EINVAL, "cannot rotate by %u: use %s\n", degrees,
				     linedisp_turns_allowed(&display->shape));
	return 0;
}

static int read_retain(struct linedisp *display, struct device *dev)
{
	display->retain = device_property_present(dev, "retain-state-shutdown");
	if (display->retain && display->hw->scanned)
		return dev_err_probe(dev, -EINVAL,
				     "bare LEDs are only lit while the kernel scans them: leave retain out\n");
	return 0;
}

static int check_framebuffer(struct linedisp *display, struct device *dev)
{
	if (!linedisp_fb_requested(display))
		return 0;
	if (!display->shape.width)
		return dev_err_probe(dev, -EINVAL,
				     "only pixel boards have a framebuffer: leave it out\n");
	if (!IS_ENABLED(CONFIG_LINEDISP_FB))
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "built without framebuffer support: use the attribute 'pixels'\n");
	return 0;
}

static int read_message(struct linedisp *display, struct device *dev)
{
	const char *message;
	int ret;

	if (device_property_read_string(dev, "linedisp,message", &message))
		return 0;

	ret = linedisp_set_message(&display->whole, message, strlen(message));
	if (ret >= 0)
		return 0;

	/* The editor that saved a boot file in its own encoding must not cost the display. */
	if (ret == -EILSEQ) {
		dev_warn(dev, "left out the message, which is " LINEDISP_NOT_UTF8 "\n");
		return 0;
	}
	if (ret != -ENOMEM)
		dev_err_probe(dev, ret, "bad message: use one line that fits\n");
	return ret;
}

int linedisp_read_properties(struct linedisp *display)
{
	static int (*const steps[])(struct linedisp *display, struct device *dev) = {
		read_brightness, read_digit_order, read_mounting, read_rotation, read_retain,
		linedisp_read_label, linedisp_read_font, check_framebuffer, read_message,
	};
	unsigned int i;
	int ret = 0;

	for (i = 0; i < ARRAY_SIZE(steps) && !ret; i++)
		ret = steps[i](display, display->dev.parent);
	return ret;
}
