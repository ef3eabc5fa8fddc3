// SPDX-License-Identifier: GPL-2.0-only
/*
 * The shapes of digits. Letters are the segments' usual names, with g and G for g1 and g2;
 * then p is the point, ':' the colon, '^' the upper dot, '<' and '>' the upper and lower left dots.
 */
#include <string.h>

#include "../lib/util.h"
#include "faces.h"

static const char *const large_7[] = {
	"     |   aaaaaa   | ^^ |         ",
	"     |  aaaaaaaa  | ^^ |         ",
	"     | f aaaaaa b |    |         ",
	"     |fff      bbb|    |         ",
	"     |fff      bbb|    |         ",
	"<<<  |fff      bbb|    |   :::   ",
	"<<<  |fff      bbb|    |   :::   ",
	"<<<  |fff      bbb|    |   :::   ",
	"     |fff      bbb|    |         ",
	"     | f gggggg b |    |         ",
	"     |  gggggggg  |    |         ",
	"     | e gggggg c |    |         ",
	"     |eee      ccc|    |         ",
	">>>  |eee      ccc|    |   :::   ",
	">>>  |eee      ccc|    |   :::   ",
	">>>  |eee      ccc|    |   :::   ",
	"     |eee      ccc|    |         ",
	"     |eee      ccc|    |         ",
	"     | e dddddd c |    |         ",
	"     |  dddddddd  | pp | pp      ",
	"     |   dddddd   | pp | pp      ",
	"     |            |    |         ",
};

static const char *const small_7[] = {
	"  | aaaa | ^ |     ",
	"  |f    b|   |     ",
	"  |f    b|   |     ",
	"< |f    b|   |  :  ",
	"  |f    b|   |     ",
	"  | gggg |   |     ",
	"  |e    c|   |     ",
	"> |e    c|   |  :  ",
	"  |e    c|   |     ",
	"  |e    c|   |     ",
	"  | dddd | p | p   ",
	"  |      |   |     ",
};

static const char *const strokes_7[] = {
	"  | aaaa | ^ |     ",
	"  |f    b|   |     ",
	"< |f    b|   |  :  ",
	"  | gggg |   |     ",
	"> |e    c|   |  :  ",
	"  |e    c|   |     ",
	"  | dddd | p | p   ",
};

static const char *const tiny_7[] = {
	"  | a |^|   ",
	"< |f b| | : ",
	"  | g | |   ",
	"> |e c| | : ",
	"  | d |p|p  ",
};

static const char *const large_14[] = {
	"| aaaaaaaaaaaa |    |        ",
	"|  aaaaaaaaaa  |    |        ",
	"|ffh   ii   jbb|    |        ",
	"|ffhh  ii  jjbb|    |        ",
	"|ff h  ii  j bb|    |        ",
	"|ff hh ii jj bb|    |        ",
	"|ff  h ii j  bb|    |   ::   ",
	"|ff  hhiijj  bb|    |   ::   ",
	"|ff   hiij   bb|    |        ",
	"|ff   hiij   bb|    |        ",
	"| ggggggGGGGGG |    |        ",
	"| ggggggGGGGGG |    |        ",
	"|ee   kllm   cc|    |        ",
	"|ee   kllm   cc|    |        ",
	"|ee  kkllmm  cc|    |   ::   ",
	"|ee  k ll m  cc|    |   ::   ",
	"|ee kk ll mm cc|    |        ",
	"|ee k  ll  m cc|    |        ",
	"|eekk  ll  mmcc|    |        ",
	"|eek   ll   mcc|    |        ",
	"|  dddddddddd  | pp | pp     ",
	"| dddddddddddd | pp | pp     ",
};

static const char *const strokes_14[] = {
	"| aaaaa |  |   ",
	"|fh i jb|  |   ",
	"|f hij b|  | : ",
	"| gg GG |  |   ",
	"|e klm c|  | : ",
	"|ek l mc|  |   ",
	"| ddddd |p |p  ",
};

const struct face faces[] = {
	{ 7, true, ARRAY_SIZE(large_7), large_7 },
	{ 7, true, ARRAY_SIZE(small_7), small_7 },
	{ 7, false, ARRAY_SIZE(strokes_7), strokes_7 },
	{ 7, false, ARRAY_SIZE(tiny_7), tiny_7 },
	{ 14, true, ARRAY_SIZE(large_14), large_14 },
	{ 14, false, ARRAY_SIZE(strokes_14), strokes_14 },
	{ }
};

const char *face_row(const struct face *face, int row, enum face_part part, int *width)
{
	const char *start = face->art[row];

	while (part--)
		start = strchr(start, '|') + 1;
	*width = strcspn(start, "|");
	return start;
}

int face_led(char letter)
{
	static const char letters[] = "abcdefgGhijklmp:^<>";
	const char *found = strchr(letters, letter);

	return found ? found - letters : -1;
}
