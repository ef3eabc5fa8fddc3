// SPDX-License-Identifier: GPL-2.0-only
/* What the suites share. */
#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/string.h>

#include "../core/backend/image.h"
#include "support.h"

void *new_zeroed(struct kunit *test, size_t size)
{
	void *memory = kunit_kzalloc(test, size, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, memory);
	return memory;
}

KUNIT_DEFINE_ACTION_WRAPPER(free_display, display_free, struct display *);

void free_at_end(struct kunit *test, struct display *display)
{
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, free_display, display), 0);
}

struct display *new_display(struct kunit *test, const char *board, unsigned int count)
{
	struct display *display = new_zeroed(test, sizeof(*display));

	free_at_end(test, display);
	display_init(display, board, count);
	return display;
}

struct rnd_state seeded(u64 seed)
{
	struct rnd_state random;

	prandom_seed_state(&random, seed);
	return random;
}

unsigned int random_below(struct rnd_state *random, unsigned int limit)
{
	return prandom_u32_state(random) % limit;
}

int put(struct display *display, const char *text)
{
	return display_write(display, text, strlen(text));
}

void show(struct kunit *test, struct display *display, const char *text)
{
	KUNIT_EXPECT_EQ_MSG(test, put(display, text), 0, "writing %s", text);
	KUNIT_EXPECT_EQ_MSG(test, display_close(display), 0, "closing after %s", text);
}

/* The sign of the lone LED that follows @digit on the board, if that is lit. */
static const char *mark_after(const struct display *display, unsigned int digit)
{
	const struct linedisp_shape *shape = &display->shape;
	unsigned int i, per_board = shape->digits / shape->boards;

	for (i = 0; i < shape->num_indicators; i++) {
		const struct linedisp_indicator *led = &shape->indicators[i];
		unsigned int bit = digit / per_board * shape->num_indicators + i;

		if (led->after == digit % per_board && display->frame.indicators & BIT(bit))
			return led->role == LINEDISP_ROLE_COLON ? ": " : ". ";
	}
	return "";
}

const char *digits_at(struct kunit *test, struct display *display, u64 now)
{
	char *text = new_zeroed(test, display->shape.digits * sizeof("0000 : "));
	unsigned int i, len = 0;

	display_render(display, now);
	for (i = 0; i < display->shape.digits; i++)
		len += sprintf(text + len, "%02X %s", display->frame.digits[i],
			       mark_after(display, i));
	return strim(text);
}

const char *picture_at(struct kunit *test, struct display *display, u64 now)
{
	unsigned int i, width = display->shape.width, size = width * display->shape.height;
	char *picture = new_zeroed(test, 2 * size + 1), *at = picture;

	display_render(display, now);
	for (i = 0; i < size; i++) {
		*at++ = ".#go"[display->shape.dimmable ? !!display->pixels[i] : display->pixels[i]];
		if ((i + 1) % width == 0)
			*at++ = '\n';
	}
	return picture;
}

const char *message(struct kunit *test, const struct display *display)
{
	char *text = new_zeroed(test, LINEDISP_MAX_LINE + 1);

	text[linedisp_layer_read(display->layer, text, LINEDISP_MAX_LINE)] = '\0';
	return text;
}

/* Zeros at the end are left out. */
const char *hex_bytes(struct kunit *test, const u8 *bytes, size_t len)
{
	char *text = new_zeroed(test, 3 * len + 1);
	size_t i;

	while (len && !bytes[len - 1])
		len--;
	for (i = 0; i < len; i++)
		sprintf(text + 3 * i, "%02X ", bytes[i]);
	return strim(text);
}

unsigned int bits_in_use(struct kunit *test, const struct linedisp_board *board, unsigned int size,
			 unsigned int byte_bits)
{
	struct display *display = new_display(test, board->name, 1);
	u8 *ram = new_zeroed(test, size);
	unsigned int i, count = 0;

	memset(display->pixels, LINEDISP_ORANGE, sizeof(display->pixels));
	memset(display->frame.digits, 0xff, sizeof(display->frame.digits));
	display->frame.indicators = U32_MAX;
	linedisp_fill_image(ram, size, board, 1, &display->frame);
	for (i = 0; i < size; i++)
		count += hweight8(ram[i] % BIT(byte_bits));
	return count;
}

void expect_cases(struct kunit *test, struct display *display, const struct text_case *cases)
{
	for (; cases->text; cases++) {
		show(test, display, cases->text);
		KUNIT_EXPECT_STREQ_MSG(test, digits_at(test, display, 0), cases->digits, "for %*pE",
				       (int)strlen(cases->text), cases->text);
	}
}

MODULE_DESCRIPTION("KUnit tests of linedisp's text, rendering and framing");
MODULE_LICENSE("GPL");
