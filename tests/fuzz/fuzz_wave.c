// SPDX-License-Identifier: GPL-2.0-only
/* The styleN attributes, and the levels that an accepted wave gives. */
#include "core/layer/wave.h"
#include "fuzz.h"

static u8 level_at(const struct linedisp_wave *wave, u64 ms, bool dimmable, u32 *hold)
{
	struct linedisp_shader shader = { wave, ms, dimmable, LINEDISP_FOREVER };
	u8 level = linedisp_shade(&shader, 1);

	*hold = shader.hold;
	assert(*hold && (*hold <= wave->period || *hold == LINEDISP_FOREVER));
	return level;
}

static void check_levels(const struct linedisp_wave *wave, u64 ms)
{
	u32 hold, unused;
	u8 dimmed = level_at(wave, ms, true, &unused);
	u8 plain = level_at(wave, ms, false, &hold);

	assert(dimmed == level_at(wave, ms + wave->period, true, &unused));
	assert(plain == LINEDISP_FULL_LEVEL || (!plain && !dimmed));

	/* Without dimming, the next wake-up is exactly the next edge. */
	assert(plain == level_at(wave, ms + hold - 1, false, &unused));
	assert(hold == LINEDISP_FOREVER || plain != level_at(wave, ms + hold, false, &unused));
}

void fuzz(struct input input)
{
	static const struct linedisp_wave untouched;
	struct linedisp_wave wave = untouched;
	u64 ms = choose_bytes(&input, 5);
	char *text = as_string(input);

	if (linedisp_wave_parse(&wave, text))
		assert(!memcmp(&wave, &untouched, sizeof(wave)));
	else
		check_levels(&wave, ms);
	free(text);
}
