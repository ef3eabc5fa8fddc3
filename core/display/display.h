/* SPDX-License-Identifier: GPL-2.0-only */
/* One display, as the core's own files see it. */
#ifndef LINEDISP_DISPLAY_H
#define LINEDISP_DISPLAY_H

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/types.h>

#include "../backend/pin_group.h"
#include "../linedisp.h"
#include "../output/output.h"
#include "worker_state.h"

/**
 * struct linedisp_upload - a frame that is arriving in `pixels`
 * @pixels: room for it, from the first one on
 * @len: how much has arrived
 * @writer: the open file that sends it; only ever compared
 */
struct linedisp_upload {
	u8 *pixels;
	size_t len;
	const struct file *writer;
};

/**
 * struct linedisp - one display. Open files keep it after its hardware has gone.
 * @dev: the class device, which counts the references
 * @hw: the back end; only for the worker and for what is removed with @dev
 * @pins: its pins, or NULL; likewise
 * @shape: a copy that outlives @hw
 * @label: its name, or NULL; only for what is removed with @dev
 * @labelled: its place among the displays that have one
 * @retain: it stays lit through shutdown
 * @worker: the owner of the wire
 * @leds: the LED devices that follow the brightness
 * @follow: tells them a new one, with the worker's lock held; NULL without them
 * @late_font: the wait for a font's file, or NULL; only for what is removed with @dev
 * @log_limit: for the lines that its users can cause
 * @fb_lock: covers @fb, and comes before @lock
 * @fb: the framebuffer, while there is one
 * @lock: covers the rest; never held across the wire or a copy from user space
 * @output: what makes its frames
 * @layer: what to show; the one layer of @output
 * @font_file: where its font is from, or NULL
 * @hex: the last values of hex0 and hex1
 * @upload: the unfinished frame in `pixels`
 * @remainder: the unfinished line in `message`, or NULL
 * @raw: what stands in for the output's frame
 * @raw_is_open: the file for that is
 */
struct linedisp {
	struct device dev;
	struct linedisp_hw *hw;
	struct linedisp_pins *pins;
	struct linedisp_shape shape;
	const char *label;
	struct list_head labelled;
	bool retain;
	struct linedisp_worker worker;
	struct linedisp_leds *leds;
	void (*follow)(struct linedisp *display, bool by_trigger);
	struct linedisp_late_font *late_font;
	struct ratelimit_state log_limit;

	struct mutex fb_lock; /* see above */
	struct fb_info *fb;

	struct mutex lock; /* see above */
	struct linedisp_output output;
	struct linedisp_layer *layer;
	struct linedisp_font_file *font_file;
	u16 hex[2];
	struct linedisp_upload upload;
	struct linedisp_remainder *remainder;
	struct linedisp_raw raw;
	bool raw_is_open;
};

static inline struct linedisp *to_linedisp(struct device *dev)
{
	return container_of(dev, struct linedisp, dev);
}

/* What to tell the user after a failed update. */
static inline const char *linedisp_advice(const struct linedisp *display)
{
	if (display->pins && display->pins->trouble[0])
		return display->pins->trouble;
	return display->hw->advice;
}

/* Each display has its own limit, so that a flood on one hides nothing about another. */
static inline bool linedisp_may_log(struct linedisp *display)
{
	return __ratelimit(&display->log_limit);
}

static inline bool linedisp_is_gone(struct linedisp *display)
{
	return READ_ONCE(display->worker.state) == LINEDISP_GONE;
}

#endif
