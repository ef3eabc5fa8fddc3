// SPDX-License-Identifier: GPL-2.0-only
/* A display of four digits with a clock, whose frames are read as text. */
#include <linux/string.h>

#include "sign.h"

void sign_set(struct sign *sign, unsigned int mode, unsigned int direction)
{
	sign->display->layer->scroll.mode = mode;
	sign->display->layer->scroll.direction = direction;
	linedisp_output_mount(&sign->display->output);
}

struct sign sign_start(struct kunit *test, unsigned int mode, unsigned int direction,
		       const char *text)
{
	struct sign sign = { test, new_display(test, "7seg", 1) };

	sign_set(&sign, mode, direction);
	show(test, sign.display, text);
	return sign;
}

unsigned int sign_rounds(const struct sign *sign)
{
	return linedisp_layer_rounds(sign->display->layer);
}

const char *film(struct sign *sign, unsigned int frames)
{
	const struct display *display = sign->display;
	char *text = new_zeroed(sign->test, 8 * frames), *at = text;
	unsigned int frame, i;

	for (frame = 0; frame < frames; frame++) {
		if (frame && sign->display->next == LINEDISP_NEVER)
			break;
		if (frame)
			sign->now = sign->display->next;
		display_render(sign->display, sign->now);
		for (i = 0; i < 4; i++)
			*at++ = display->frame.digits[i] ?
				display->output.shown->cells[i].glyph.code : '_';
		at += sprintf(at, ":%u ", sign_rounds(sign));
	}
	return strim(text);
}

void expect_film(struct sign *sign, const char *frames)
{
	KUNIT_EXPECT_STREQ(sign->test, film(sign, (strlen(frames) + 1) / 7), frames);
}
