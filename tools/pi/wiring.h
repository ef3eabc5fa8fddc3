/* SPDX-License-Identifier: GPL-2.0-only */
/* The wires that a display needs, and a picture of them. */
#ifndef TOOLS_PI_WIRING_H
#define TOOLS_PI_WIRING_H

#include <stdbool.h>
#include <stdio.h>

#include "stanza.h"

/* Returns false if the display does without that wire. Else @gpio is NO_GPIO if none is known. */
bool wiring_gpio(const struct stanza *display, const struct wire *wire, int *gpio);
/* Whether it is on the I2C or SPI bus that every Pi has on the same pins. */
bool wiring_has_usual_bus(const struct stanza *display);
/* For an HT1632C: then one select serves all panels. */
bool wiring_has_74hc164(const struct stanza *display);
void wiring_draw(FILE *out, const struct board *board, const struct stanza *display);

#endif
