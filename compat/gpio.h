/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LINEDISP_COMPAT_GPIO_H
#define LINEDISP_COMPAT_GPIO_H

#ifdef HAVE_GPIO_SET_ERRORS
#define linedisp_gpiod_set		gpiod_set_value
#define linedisp_gpiod_set_cansleep	gpiod_set_value_cansleep
#else
/* A chip's set() can't fail here, so an expander's errors only show when setting the direction. */
#define linedisp_gpiod_set(desc, value)	({ gpiod_set_value(desc, value); 0; })
#define linedisp_gpiod_set_cansleep	gpiod_direction_output
#endif

#ifndef HAVE_GPIO_DEVICE_FIND
#define gpio_device_find		gpiochip_find
#endif

#ifdef HAVE_CONST_GPIO_MATCH
#define LINEDISP_GPIO_MATCH_CONST	const
#else
#define LINEDISP_GPIO_MATCH_CONST
#endif

#endif
