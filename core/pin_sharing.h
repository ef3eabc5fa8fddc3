/* SPDX-License-Identifier: GPL-2.0-only */
/* The CLK and DIO of a chip whose displays can share them, by taking turns. */
#ifndef LINEDISP_PIN_SHARING_H
#define LINEDISP_PIN_SHARING_H

#include <linux/types.h>

#include "pin.h"

struct linedisp_bus;

/**
 * struct linedisp_wires - one display's CLK and DIO
 * @clk: displays of one driver may have the same. It is high between exchanges.
 * @dio: the chip can pull it low too
 * @shares_dio: each chip has a select, so those on one CLK may have the same DIO.
 *              That is high between exchanges too.
 * @end_frame: makes the chip ignore the wires, whatever state they are in. It may be
 *             called in another display's turn. Fails only if a pin can't be set.
 * @bus: the same for all displays on that CLK
 *
 * The back end fills in @shares_dio and @end_frame.
 */
struct linedisp_wires {
	struct linedisp_pin clk;
	struct linedisp_pin dio;
	bool shares_dio;
	int (*end_frame)(struct linedisp_wires *wires);
	struct linedisp_bus *bus;
};

enum linedisp_turn {
	LINEDISP_IN_ORDER,
	LINEDISP_URGENT,	/* ahead of the frames that wait, as for reading keys */
};

int devm_linedisp_claim_wires(struct device *dev, struct linedisp_wires *wires);
int linedisp_wires_take(struct linedisp_wires *wires, enum linedisp_turn turn);
void linedisp_wires_give(struct linedisp_wires *wires, bool failed);

#endif
