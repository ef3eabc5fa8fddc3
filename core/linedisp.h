/* SPDX-License-Identifier: GPL-2.0-only */
/* What the core offers to a back end: the driver of one chip, which knows no text. */
#ifndef LINEDISP_H
#define LINEDISP_H

#include <linux/types.h>

#include "frame.h"

struct device;
struct linedisp;
struct linedisp_hw;
struct linedisp_ram;
struct seq_file;

/**
 * struct linedisp_ops - a back end's wire
 * @update: show a frame, sending only what changed. With @full nothing is known
 *          about the hardware: send its set-up and the whole frame, without a
 *          flicker. The call after a failed one, or after @off, is always full.
 * @off: go dark and draw as little power as possible
 * @show_stats: add "name value" lines to debugfs; optional
 *
 * @update and @off may sleep, and never run at the same time.
 */
struct linedisp_ops {
	int (*update)(struct linedisp_hw *hw, const struct linedisp_frame *frame, bool full);
	void (*off)(struct linedisp_hw *hw);
	void (*show_stats)(struct linedisp_hw *hw, struct seq_file *out);
};

/**
 * struct linedisp_hw - a display's hardware; a back end embeds this
 * @ops: its wire
 * @board: its name in sysfs
 * @shape: its LEDs
 * @max_brightness: its highest level
 * @brightness: the default level, if not the highest
 * @blink_ms: the periods at which it blinks by itself, up to a 0; or NULL
 * @font: the default font of a pixel board that it fits, if not the strokes
 * @advice: what to tell the user after a failed update; @ops may rewrite it
 * @never_answers: its chips can miss an update without an error
 * @scanned: it is only lit while the kernel runs
 * @lenient: too high a default-brightness-level is lowered, not refused
 * @bitmap_fb: the name of a framebuffer with a bit a pixel to offer unasked; or NULL
 * @wire: the same pointer for all displays that share a bus, and so its time; or NULL
 * @ram: set by devm_linedisp_ram_init(); or NULL
 * @display: set by the core before the first call of @ops
 */
struct linedisp_hw {
	const struct linedisp_ops *ops;
	const char *board;
	struct linedisp_shape shape;
	unsigned int max_brightness;
	unsigned int brightness;
	const unsigned int *blink_ms;
	const char *font;
	const char *advice;
	bool never_answers;
	bool scanned;
	bool lenient;
	const char *bitmap_fb;
	const void *wire;
	const struct linedisp_ram *ram;
	struct linedisp *display;
};

int devm_linedisp_register(struct device *parent, struct linedisp_hw *hw);
struct device *linedisp_device(struct linedisp *display);

bool linedisp_borrow_wire(struct linedisp *display);
void linedisp_return_wire(struct linedisp *display);

/* These three can be called in any context. */
void linedisp_fault(struct linedisp *display);
void linedisp_set_brightness(struct linedisp *display, unsigned int brightness);
unsigned int linedisp_get_brightness(struct linedisp *display);

#endif
