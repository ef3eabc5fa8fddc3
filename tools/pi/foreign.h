/* SPDX-License-Identifier: GPL-2.0-only */
/* The pins of Raspberry Pi's own overlays and parameters. */
#ifndef TOOLS_PI_FOREIGN_H
#define TOOLS_PI_FOREIGN_H

#include <stdint.h>

#include "stanza.h"

/* GPIOs are bit masks. */
struct usage {
	uint32_t pins;		/* that nothing else can have */
	uint32_t preset;	/* that only get a level at boot */
	bool i2c, spi;		/* it turns the header's usual bus on */
};

struct usage overlay_usage(const struct stanza *stanza, const struct model *model);
struct usage setting_usage(const struct setting *setting);

#endif
