// SPDX-License-Identifier: GPL-2.0-only
/* Telling a built-in board by its wiring. */
#include <stdlib.h>
#include <string.h>

#include "../lib/words.h"
#include "description.h"
#include "known.h"

#define BYTE		"0,1,2,3,4,5,6,7"
#define BYTE_BACKWARDS	"7,6,5,4,3,2,1,0"
#define WORD		BYTE ",8,9,10,11,12,13,14"
#define WORDS		"0,16,32,48,64,80,96,112"
#define BYTES		"0,8,16,24,32,40,48,56"
#define BYTES_BACKWARDS	"56,48,40,32,24,16,8,0"
#define SEVEN		"0,1,2,3,4,5,6"
#define HALF_WORDS	WORDS ",8,24,40,56,72,88,104,120"

#define DIGITS(digits, segments)	"digit_bits=" digits " segment_bits=" segments
#define PIXELS(columns, rows)		"column_bits=" columns " row_bits=" rows
#define COLON(bit)			" colon_after=1 colon_bit=" #bit

/* As describe_map() has them, with the lone LEDs by their bits. */
static const struct known {
	const char *module, *board, *wiring;
} known_boards[] = {
	{ "ht16k33_seg", "7seg", DIGITS("0,16,48,64", BYTE) COLON(33) },
	{ "ht16k33_seg", "7seg-big", DIGITS("0,16,48,64", SEVEN) COLON(33) " led_bits=34,35,36" },
	{ "ht16k33_seg", "7seg-4", DIGITS("0,16,32,48", BYTE) },
	{ "ht16k33_seg", "7seg-8", DIGITS(WORDS, BYTE) },
	{ "ht16k33_seg", "14seg", DIGITS("0,16,32,48", WORD) },
	{ "ht16k33_seg", "14seg-8", DIGITS(WORDS, WORD) },
	{ "ht16k33_seg", "qwiic",
	  DIGITS("0,1,2,3", "0,16,32,48,64,80,96,4,20,36,52,100,84,68") COLON(8) " led_bits=24" },
	{ "ht16k33_seg", "grove-2", DIGITS("32,16", "10,8,7,5,0,14,9,4,13,12,11,1,2,3,6") },
	{ "ht16k33_seg", "grove-4",
	  DIGITS("17,33,49,65", "3,5,4,9,2,13,8,7,6,12,0,11,10,1") COLON(87) " led_bits=93" },
	{ "ht16k33_seg", "8x8", PIXELS("7,0,1,2,3,4,5,6", WORDS) },
	{ "ht16k33_seg", "8x8-bicolor", PIXELS(BYTE, WORDS) " color_bits=8,0" },
	{ "ht16k33_seg", "16x8", PIXELS(WORD ",15", WORDS) },
	{ "ht16k33_seg", "16x8-wing", PIXELS(HALF_WORDS, BYTE_BACKWARDS) },
	{ "ht16k33_seg", "16x8-generic", PIXELS(HALF_WORDS, BYTE) },
	{ "ht16k33_seg", "bar-24",
	  PIXELS("0,1,2,3,16,17,18,19,32,33,34,35,4,5,6,7,20,21,22,23,36,37,38,39", "0")
	  " color_bits=0,8" },
	{ "tm1637_seg", "clock", DIGITS("0,8,16,24", SEVEN) COLON(15) },
	{ "tm1637_seg", "4digit", DIGITS("0,8,16,24", BYTE) },
	{ "tm1637_seg", "6digit", DIGITS("16,8,0,40,32,24", BYTE) },
	{ "tm1638_seg", "led-key", DIGITS(WORDS, BYTE) " led_bits=8,24,40,56,72,88,104,120" },
	{ "tm1638_seg", "qyf", DIGITS(BYTE_BACKWARDS, WORDS) },
	{ "max7219_spi", "fc16", PIXELS(BYTE_BACKWARDS, BYTES) },
	{ "max7219_spi", "generic", PIXELS(BYTES_BACKWARDS, BYTE_BACKWARDS) },
	{ "max7219_spi", "parola", PIXELS(BYTE, BYTES) },
	{ "max7219_spi", "icstation", PIXELS(BYTE, BYTES_BACKWARDS) },
	{ "max7219_spi", "8digit", DIGITS(BYTES_BACKWARDS, "6,5,4,3,2,1,0,7") },
};

/* A grove-4 has each j and m on COM5. The driver lights those along with bits that add up. */
static void fold_grove(struct led_map *map)
{
	static const int echoes[][2] = {
		{ 84, 17 }, { 86, 33 }, { 85, 49 }, { 90, 65 },
		{ 83, 18 }, { 94, 34 }, { 89, 50 }, { 88, 66 },
	};

	for (int led = 0; led < colon_led(&map->shape); led++)
		for (size_t i = 0; i < ARRAY_SIZE(echoes); i++)
			if (map->bits[led] == echoes[i][0])
				map->bits[led] = echoes[i][1];
}

static int by_value(const void *one, const void *other)
{
	return *(const int *)one - *(const int *)other;
}

/* The usual bare digits have as many of these lines as there are. */
static bool is_in_order(const struct led_map *map, const char *wiring)
{
	int digits = map->shape.length[ACROSS];
	const char *start = "";

	for (int i = 0; i < digits; i++)
		start = joined(start, ",", lasting_format("%d", 8 * i));
	return !strcmp(wiring, lasting_format(DIGITS("%s", SEVEN), start)) ||
	       !strcmp(wiring, lasting_format(DIGITS("%s", BYTE), start));
}

const char *known_board(const char *module, const struct led_map *given)
{
	struct led_map map = *given;
	const char *wiring, *as_grove;

	/* The user numbers lone LEDs as they please. */
	qsort(map.bits + colon_led(&map.shape) + 1, MOST_LONE_LEDS, sizeof(int), by_value);
	wiring = describe_map(&map) ?: "";
	if (!strcmp(module, "seg_mux"))
		return is_in_order(&map, wiring) ? "mux" : NULL;

	fold_grove(&map);
	as_grove = describe_map(&map) ?: "";
	for (size_t i = 0; i < ARRAY_SIZE(known_boards); i++) {
		const struct known *known = &known_boards[i];

		if (!strcmp(module, known->module) &&
		    !strcmp(strcmp(known->board, "grove-4") ? wiring : as_grove, known->wiring))
			return known->board;
	}
	return NULL;
}
