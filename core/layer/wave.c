// SPDX-License-Identifier: GPL-2.0-only
/* Brightness waves, in the format and with the meaning of the LED pattern trigger. */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "../text/parse.h"
#include "wave.h"

/* The pattern trigger holds a shorter step instead of fading it. */
#define SHORTEST_FADE_MS	50
#define FADE_TICK_MS		20U

static const char *const default_waves[LINEDISP_NUM_STYLES] = {
	"255 500 255 0 0 500 0 0",		/* blink */
	"255 900 0 200 0 900",			/* pulse; the rest shows without dimming too */
	"128 1000 128 1000",			/* dim */
	"255 125 255 0 0 125 0 0",		/* fast blink */
	"0 500 0 0 255 500 255 0",		/* blink, in turn with style 1 */
	"255 100 255 0 0 900 0 0",		/* flash */
	"255 1000 255 1000",
	"255 1000 255 1000",
};

/* Takes pairs of a level and a time. @wave is untouched after an error. */
int linedisp_wave_parse(struct linedisp_wave *wave, const char *text)
{
	struct linedisp_wave new = {};
	u32 level, ms;

	while (!linedisp_at_end(text)) {
		if (new.count == LINEDISP_WAVE_STEPS ||
		    linedisp_parse_word(&text, 10, LINEDISP_FULL_LEVEL, &level) ||
		    linedisp_parse_word(&text, 10, LINEDISP_WAVE_MAX_MS, &ms))
			return -EINVAL;

		new.level[new.count] = level;
		new.ms[new.count++] = ms;
		new.period += ms;
	}
	if (!new.period)
		return -EINVAL;

	*wave = new;
	return 0;
}

void linedisp_waves_init(struct linedisp_wave waves[LINEDISP_NUM_STYLES])
{
	unsigned int i;

	for (i = 0; i < LINEDISP_NUM_STYLES; i++)
		linedisp_wave_parse(&waves[i], default_waves[i]);
}

/* Makes each wave stay at its brightest. */
void linedisp_waves_hold(struct linedisp_wave waves[LINEDISP_NUM_STYLES])
{
	struct linedisp_wave *wave;
	unsigned int i;

	for (wave = waves; wave < waves + LINEDISP_NUM_STYLES; wave++) {
		for (i = 1; i < wave->count; i++)
			wave->level[0] = max(wave->level[0], wave->level[i]);
		wave->count = 1;
		wave->ms[0] = wave->period;
	}
}

struct fade {
	int from;
	int to;
};

/* Without dimming, a step is lit throughout unless it is dark throughout. */
static struct fade step_fade(const struct linedisp_wave *wave, unsigned int step, bool dimmable)
{
	int from = wave->level[step];
	int to = wave->ms[step] < SHORTEST_FADE_MS ? from : wave->level[(step + 1) % wave->count];
	int lit = from || to ? LINEDISP_FULL_LEVEL : 0;

	return dimmable ? (struct fade){ from, to } : (struct fade){ lit, lit };
}

/* The time from the end of @step until the wave leaves @level. */
static u32 time_at_level(const struct linedisp_wave *wave, unsigned int step, int level,
			 bool dimmable)
{
	unsigned int i;
	u32 ms = 0;

	for (i = 1; i < wave->count; i++) {
		unsigned int next = (step + i) % wave->count;
		struct fade fade = step_fade(wave, next, dimmable);

		if (wave->ms[next] && (fade.from != level || fade.to != level))
			return ms;
		ms += wave->ms[next];
	}
	return LINEDISP_FOREVER;
}

u8 linedisp_shade_wave(struct linedisp_shader *shader, unsigned int style)
{
	const struct linedisp_wave *wave;
	unsigned int step;
	struct fade fade;
	u32 at, hold;

	wave = &shader->waves[style - 1];
	div_u64_rem(shader->ms, wave->period, &at);
	for (step = 0; at >= wave->ms[step]; step++)
		at -= wave->ms[step];

	fade = step_fade(wave, step, shader->dimmable);
	if (fade.from == fade.to) {
		hold = time_at_level(wave, step, fade.from, shader->dimmable);
		if (hold != LINEDISP_FOREVER)
			hold += wave->ms[step] - at;
	} else {
		hold = max_t(u32, FADE_TICK_MS, wave->ms[step] / abs(fade.to - fade.from));
		hold = min(hold - at % hold, wave->ms[step] - at);
	}

	shader->hold = min(shader->hold, hold);
	return fade.from + (fade.to - fade.from) * (int)at / (int)wave->ms[step];
}
