/* SPDX-License-Identifier: GPL-2.0-only */
/* For drivers that have a backlight; compat.h would bring its header into every file. */
#ifndef LINEDISP_COMPAT_BACKLIGHT_H
#define LINEDISP_COMPAT_BACKLIGHT_H

#include <linux/backlight.h>
#include <linux/fb.h>

/* The entry of struct backlight_ops that ties a backlight to the screen of its parent device. */
#ifdef HAVE_BACKLIGHT_CONTROLS_DEVICE
static inline bool linedisp_is_own_screen(struct backlight_device *backlight, struct device *dev)
{
	return !dev || dev == backlight->dev.parent;
}

#define LINEDISP_OWN_SCREEN_ONLY	.controls_device = linedisp_is_own_screen
#else
static inline int linedisp_is_own_screen(struct backlight_device *backlight, struct fb_info *info)
{
	return info->device == backlight->dev.parent;
}

#define LINEDISP_OWN_SCREEN_ONLY	.check_fb = linedisp_is_own_screen
#endif

#endif
