/* SPDX-License-Identifier: GPL-2.0-only */
/* Selecting HT1632C chips, and sending frames to them. */
#ifndef LINEDISP_HT1632C_WIRE_H
#define LINEDISP_HT1632C_WIRE_H

#include "wire_state.h"

/* An update is begin, any number of sends of @wire->bits, and end. */
int ht1632c_wire_init(struct ht1632c_wire *wire, struct device *dev, u32 hz);
void ht1632c_wire_begin(struct ht1632c_wire *wire, bool from_unknown);
void ht1632c_wire_send(struct ht1632c_wire *wire, u32 chips);
int ht1632c_wire_end(struct ht1632c_wire *wire);

#endif
