/* SPDX-License-Identifier: GPL-2.0-only */
/* The Pi's 40 pins. A position counts from 1, and a GPIO has its BCM number. */
#ifndef TOOLS_PI_HEADER_H
#define TOOLS_PI_HEADER_H

#define HEADER_PINS	40
#define HEADER_GPIOS	28
#define HEADER_BUS	1	/* of I2C */

/* Returns -1 for a position that has no GPIO. */
int header_gpio_at(long position);
int header_position_of(int gpio);
const char *header_name_at(int position);

#endif
