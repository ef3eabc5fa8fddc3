// SPDX-License-Identifier: GPL-2.0-only
/* The patterns that are lit on an unknown board, and each LED's RAM bit from the answers. */
#include <string.h>

#include "../lib/words.h"
#include "survey.h"

#define MOST_COMMONS 8

static bool has_bit(const unsigned char *ram, int bit)
{
	return ram[bit / 8] >> bit % 8 & 1;
}

void survey_init(struct survey *survey, const unsigned char *wired, int size)
{
	int stride = size > MOST_COMMONS ? 16 : 8;

	survey->count = 0;
	for (int i = 0; i < MOST_COMMONS + stride; i++) {
		struct line line = { .is_common = i < MOST_COMMONS };
		bool is_wired = false;

		for (int bit = 0; bit < 8 * size; bit++) {
			if (has_bit(wired, bit) &&
			    i == (line.is_common ? bit / stride : MOST_COMMONS + bit % stride)) {
				line.ram[bit / 8] |= 1 << bit % 8;
				is_wired = true;
			}
		}
		if (is_wired)
			survey->lines[survey->count++] = line;
	}
}

const char *survey_check(const struct survey *survey, int line, int answered)
{
	const struct line *new = &survey->lines[line];

	for (int i = 0; i < answered; i++) {
		const struct line *old = &survey->lines[i];

		if (i == line || old->is_common != new->is_common)
			continue;
		for (int led = 0; led < count_leds(&survey->shape); led++)
			if (new->answer.leds[led] == SEEN && old->answer.leds[led] == SEEN &&
			    led != colon_led(&survey->shape))
				return lasting_format("%s was in pattern %d, and can't be in both",
						      led_name(&survey->shape, led), i + 1);
	}
	return NULL;
}

static int best_sighting(const struct survey *survey, int led, bool is_common)
{
	int best = UNSEEN;

	for (const struct line *line = survey->lines; line < survey->lines + survey->count; line++)
		if (line->is_common == is_common && line->answer.leds[led] > best)
			best = line->answer.leds[led];
	return best;
}

int survey_crossings(const struct survey *survey, int led, int bits[MOST_RAM_BITS])
{
	int best[] = { best_sighting(survey, led, false), best_sighting(survey, led, true) };
	unsigned char lit[2][MOST_RAM_BITS / 8] = { };
	int count = 0;

	if (!best[0] || !best[1] || (best[0] != SEEN && best[1] != SEEN))
		return 0;
	for (const struct line *line = survey->lines; line < survey->lines + survey->count; line++)
		for (size_t i = 0; i < sizeof(line->ram); i++)
			if (line->answer.leds[led] == best[line->is_common])
				lit[line->is_common][i] |= line->ram[i];
	for (int bit = 0; bit < MOST_RAM_BITS; bit++)
		if (has_bit(lit[0], bit) && has_bit(lit[1], bit))
			bits[count++] = bit;
	return count;
}

static const char *explain_gap(const struct survey *survey, int led)
{
	bool on_common = best_sighting(survey, led, true);
	int commons = 0;

	while (commons < survey->count && survey->lines[commons].is_common)
		commons++;
	return lasting_format("%s was in none of the patterns %d to %d",
			      led_name(&survey->shape, led), on_common ? commons + 1 : 1,
			      on_common ? survey->count : commons);
}

const char *survey_map(const struct survey *survey, struct led_map *map)
{
	const struct shape *shape = &survey->shape;
	int bits[MOST_RAM_BITS];

	*map = (struct led_map){ *shape, .second_dot = NO_BIT };
	for (int led = 0; led < count_leds(shape); led++) {
		bool is_there = (led < colon_led(shape) && !is_point(shape, led)) ||
				best_sighting(survey, led, true) == SEEN ||
				best_sighting(survey, led, false) == SEEN;
		int count = survey_crossings(survey, led, bits);

		if (is_there && !count)
			return explain_gap(survey, led);
		map->bits[led] = count && led != colon_led(shape) ? bits[0] : NO_BIT;
		for (int other = 0; other < led && map->bits[led] != NO_BIT; other++)
			if (map->bits[other] == map->bits[led])
				return lasting_format("%s and %s were always lit together",
						      led_name(shape, other), led_name(shape, led));
	}
	return NULL;
}
