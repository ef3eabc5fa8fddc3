// SPDX-License-Identifier: GPL-2.0-only
/* The IS31FL3731 showing still pictures, after ISSI's datasheet. Its view is a duty an LED. */
#include <linux/bitmap.h>
#include <linux/string.h>

#include "chip.h"

#define LEDS		144
#define FRAMES		8

#define PAGE_SELECT	0xfd
#define FUNCTION_PAGE	0x0b

/* In a frame, after a bit for each LED that is on and one for each that blinks. */
#define FIRST_PWM	0x24
#define FRAME_BYTES	(FIRST_PWM + LEDS)

#define SHOWN_FRAME	0x01
#define DISPLAY_OPTION	0x05
#define COMMON_PWM	BIT(5)
#define SHUTDOWN	0x0a
#define FUNCTION_BYTES	13

struct is31fl3731 {
	u8 page;
	u8 pointer;
	u8 functions[FUNCTION_BYTES];
	u8 frames[FRAMES][FRAME_BYTES];
	u8 unwritten[FRAMES][FRAME_BYTES];
};

/* The other bits are reserved, or start playing, blinking, fading or audio. */
static const u8 still_picture_bits[FUNCTION_BYTES] = {
	[0x00] = 0x07, [SHOWN_FRAME] = 0x07, [0x02] = 0x77, [0x03] = 0x3f,
	[DISPLAY_OPTION] = COMMON_PWM | 0x07, [SHUTDOWN] = 0x01,
};

static void is31fl3731_reset(struct sim_chip *chip)
{
	struct is31fl3731 *is = chip->state;
	unsigned int frame;

	chip->running = false;
	memset(is, 0, sizeof(*is));
	for (frame = 0; frame < FRAMES; frame++)
		sim_fill_with_noise(is->frames[frame], is->unwritten[frame], FRAME_BYTES);
}

static unsigned long is31fl3731_look(const struct sim_chip *chip, struct sim_view *view)
{
	const struct sim_board *board = chip->board;
	const struct is31fl3731 *is = chip->state;
	unsigned int shown = is->functions[SHOWN_FRAME] % FRAMES;
	unsigned int pwm = is->functions[DISPLAY_OPTION] & COMMON_PWM ? 0 : shown;
	DECLARE_BITMAP(fitted, LEDS) = {};
	unsigned long faults = 0;
	unsigned int i;

	if (!chip->running)
		return 0;

	for (i = 0; i < board->width * board->height; i++)
		__set_bit(board->led(i % board->width, i / board->width), fitted);

	for (i = 0; i < LEDS; i++) {
		if (is->unwritten[shown][i / 8])
			faults |= BIT(SIM_NOISE);
		if (!(is->frames[shown][i / 8] & BIT(i % 8)))
			continue;
		if (!test_bit(i, fitted)) {
			faults |= BIT(SIM_UNFITTED);
			continue;
		}
		if (is->unwritten[pwm][FIRST_PWM + i])
			faults |= BIT(SIM_NOISE);
		view->ram[i] = is->frames[pwm][FIRST_PWM + i];
		if (view->ram[i])
			view->duty = 1;
	}
	return faults;
}

/* Returns whether a driver may do that. */
static bool write_register(struct sim_chip *chip, u8 reg, u8 value)
{
	struct is31fl3731 *is = chip->state;

	if (reg == PAGE_SELECT) {
		if (value >= FRAMES && value != FUNCTION_PAGE)
			return false;
		is->page = value;
		return true;
	}

	if (is->page == FUNCTION_PAGE) {
		if (reg >= FUNCTION_BYTES)
			return false;
		is->functions[reg] = value;
		chip->running = is->functions[SHUTDOWN] & 1;
		return !(value & ~still_picture_bits[reg]);
	}

	if (reg >= FRAME_BYTES)
		return false;
	is->frames[is->page][reg] = value;
	is->unwritten[is->page][reg] = 0;
	return true;
}

static void is31fl3731_write(struct sim_chip *chip, const struct i2c_msg *msg, ktime_t began)
{
	struct is31fl3731 *is = chip->state;
	struct sim_view view = {};
	bool allowed = true;
	unsigned int i;

	is->pointer = msg->buf[0];
	for (i = 1; i < msg->len; i++)
		allowed &= write_register(chip, is->pointer++, msg->buf[i]);
	if (!allowed)
		sim_chip_forbid(chip, msg);

	/* Nothing latches a frame, so the scan shows it half written. */
	if (chip->running && is->page != FUNCTION_PAGE) {
		is31fl3731_look(chip, &view);
		if (memcmp(view.ram, chip->view.ram, LEDS))
			chip->faults[SIM_TORN]++;
	}
}

static void is31fl3731_read(struct sim_chip *chip, struct i2c_msg *msg)
{
	struct is31fl3731 *is = chip->state;
	bool functions = is->page == FUNCTION_PAGE;
	const u8 *page = functions ? is->functions : is->frames[is->page];

	memset(msg->buf, 0xff, msg->len);
	if (is->pointer + msg->len > (functions ? FUNCTION_BYTES : FRAME_BYTES))
		sim_chip_forbid(chip, msg);
	else if (chip->running && !functions)
		chip->faults[SIM_READS]++;
	else
		memcpy(msg->buf, page + is->pointer, msg->len);
	is->pointer += msg->len;
}

static void is31fl3731_report(const struct sim_chip *chip, struct seq_file *m)
{
	const struct is31fl3731 *is = chip->state;

	seq_printf(m, "page=%u functions=%*phN ram=", is->page, FUNCTION_BYTES, is->functions);
	sim_print_hex(m, is->frames[is->functions[SHOWN_FRAME] % FRAMES], FRAME_BYTES);
	seq_putc(m, ' ');
}

const struct sim_chip_ops sim_is31fl3731 = {
	.first_addr = 0x74,
	.last_addr = 0x77,
	.full_duty = 1,
	.state_size = sizeof(struct is31fl3731),
	.reset = is31fl3731_reset,
	.write = is31fl3731_write,
	.look = is31fl3731_look,
	.report = is31fl3731_report,
	.read = is31fl3731_read,
};
