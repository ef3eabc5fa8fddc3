/* SPDX-License-Identifier: GPL-2.0-only */
/* A pixel board as a framebuffer. */
#ifndef LINEDISP_FB_H
#define LINEDISP_FB_H

#include <linux/property.h>

#include "../display/display.h"

/* Without a monitor the first framebuffer becomes the console, so there is none unasked. */
static inline bool linedisp_fb_requested(struct linedisp *display)
{
	return device_property_present(display->dev.parent, "linedisp,framebuffer");
}

#ifdef CONFIG_LINEDISP_FB
int linedisp_fb_add(struct linedisp *display);
void linedisp_fb_flush(struct linedisp *display);
#else
static inline int linedisp_fb_add(struct linedisp *display)
{
	return 0;
}

static inline void linedisp_fb_flush(struct linedisp *display)
{
}
#endif

#endif
