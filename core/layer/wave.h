/* SPDX-License-Identifier: GPL-2.0-only */
/* Brightness waves, which are what styles are made of. */
#ifndef LINEDISP_WAVE_H
#define LINEDISP_WAVE_H

#include <linux/limits.h>
#include <linux/types.h>

#include "../frame.h"
#include "../text/glyph.h"

#define LINEDISP_WAVE_STEPS	32
#define LINEDISP_WAVE_MAX_MS	3600000
#define LINEDISP_FOREVER	U32_MAX

/* Times are in milliseconds, on any clock that only goes forward. */
#define LINEDISP_NEVER		U64_MAX

/* Each step fades from its level to the next one's, in @ms; the last leads to the first. */
struct linedisp_wave {
	unsigned int count;
	u32 period;
	u32 ms[LINEDISP_WAVE_STEPS];
	u8 level[LINEDISP_WAVE_STEPS];
};

/* The styles at one moment. */
struct linedisp_shader {
	const struct linedisp_wave *waves;
	u64 ms;		/* the time since they started */
	bool dimmable;	/* levels between dark and full can be shown */
	u32 hold;	/* lowered to the time for which every level asked for stays as it is */
};

int linedisp_wave_parse(struct linedisp_wave *wave, const char *text);
void linedisp_waves_init(struct linedisp_wave waves[LINEDISP_NUM_STYLES]);
void linedisp_waves_hold(struct linedisp_wave waves[LINEDISP_NUM_STYLES]);
u8 linedisp_shade_wave(struct linedisp_shader *shader, unsigned int style);

/* The level of @style now. Ask only for what is lit, so that nothing unseen causes a wake-up. */
static inline u8 linedisp_shade(struct linedisp_shader *shader, unsigned int style)
{
	return style ? linedisp_shade_wave(shader, style) : LINEDISP_FULL_LEVEL;
}

#endif
