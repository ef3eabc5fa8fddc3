/* SPDX-License-Identifier: GPL-2.0-only */
/* Brightness, blink and the lone LEDs. The setters work in any context, and don't wait. */
#ifndef LINEDISP_LIGHT_H
#define LINEDISP_LIGHT_H

#include <linux/types.h>

#include "display.h"

/* A period in milliseconds times its rate in millihertz. */
#define LINEDISP_MS_MHZ		1000000U

struct linedisp_light linedisp_get_light(struct linedisp *display);
void linedisp_set_level(struct linedisp *display, unsigned int brightness, bool by_trigger);
void linedisp_set_blink(struct linedisp *display, unsigned int millihertz, bool by_trigger);
void linedisp_end_trigger_blink(struct linedisp *display);
void linedisp_set_indicator(struct linedisp *display, unsigned int index, bool lit);

unsigned int linedisp_chip_blink_ms(struct linedisp *display, unsigned int millihertz);
u64 linedisp_light_frame(struct linedisp *display, const struct linedisp_light *light, u64 now);

#endif
