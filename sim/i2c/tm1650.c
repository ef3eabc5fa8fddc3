// SPDX-License-Identifier: GPL-2.0-only
/*
 * The TM1650, after Titan's datasheet and the FD650's. It has no address: what I2C
 * sends as one is its command.
 */
#include <linux/bitops.h>
#include <linux/string.h>

#include "chip.h"

#define GRIDS		4
#define KEY_INPUTS	7

/* Commands, less their lowest bit */
#define CONTROL		0x24
#define READ_KEY	0x27
#define FIRST_GRID	0x34

/* In the control byte */
#define DISPLAY_ON	BIT(0)
#define STANDBY		BIT(2)
#define SEVEN_SEGMENTS	BIT(3)
#define LEVEL		GENMASK(6, 4)

/* In a key's code, with the input in bits 3 to 5 and the grid in bits 0 and 1 */
#define KEY_DOWN	BIT(6)
#define KEY_ALWAYS	BIT(2)
#define KEY_AT_RESET	0x2e
#define KI1_WITH_KI2	7

#define KEY_SCAN_MS	40

struct tm1650 {
	u8 control;
	u8 ram[GRIDS];
	u8 unwritten[GRIDS];
	u8 key;
	u16 held[GRIDS];
	ktime_t held_since;
};

static bool tm1650_answers(unsigned int addr)
{
	return (addr & ~3) == CONTROL || (addr & ~3) == FIRST_GRID;
}

static void tm1650_reset(struct sim_chip *chip)
{
	struct tm1650 *tm = chip->state;

	chip->running = false;
	tm->control = 0;
	tm->key = KEY_AT_RESET;
	sim_fill_with_noise(tm->ram, tm->unwritten, GRIDS);
}

/* There is room for one key: the pair of KI1 and KI2, or else the lowest code. 0 is none. */
static u8 held_key(const struct tm1650 *tm)
{
	unsigned int input, grid;

	for (grid = 0; grid < GRIDS; grid++)
		if ((tm->held[grid] & 3) == 3)
			return KEY_DOWN | KI1_WITH_KI2 << 3 | KEY_ALWAYS | grid;
	for (input = 0; input < KEY_INPUTS; input++)
		for (grid = 0; grid < GRIDS; grid++)
			if (tm->held[grid] & BIT(input))
				return KEY_DOWN | input << 3 | KEY_ALWAYS | grid;
	return 0;
}

/* Worked out from time stamps whenever somebody looks. A released key leaves its code. */
static void scan(struct sim_chip *chip)
{
	struct tm1650 *tm = chip->state;

	if (chip->running && ktime_ms_delta(ktime_get(), tm->held_since) >= KEY_SCAN_MS)
		tm->key = held_key(tm) ?: tm->key & ~KEY_DOWN;
}

static void tm1650_press(struct sim_chip *chip, const u16 *held)
{
	struct tm1650 *tm = chip->state;

	scan(chip);
	memcpy(tm->held, held, sizeof(tm->held));
	tm->held_since = ktime_get();
}

static void set_control(struct sim_chip *chip, u8 control)
{
	struct tm1650 *tm = chip->state;

	scan(chip);
	/* The datasheet has the digits written again after the display was off. */
	if (tm->control & ~control & DISPLAY_ON)
		sim_fill_with_noise(tm->ram, tm->unwritten, GRIDS);
	tm->control = control;
	chip->running = (control & (DISPLAY_ON | STANDBY)) == DISPLAY_ON;
}

static void tm1650_write(struct sim_chip *chip, const struct i2c_msg *msg, ktime_t began)
{
	struct tm1650 *tm = chip->state;
	u8 data = msg->buf[0];
	bool allowed = msg->len == 1;

	if (msg->addr >= FIRST_GRID) {
		tm->ram[msg->addr - FIRST_GRID] = data;
		tm->unwritten[msg->addr - FIRST_GRID] = 0;
	} else if (msg->addr == CONTROL &&
		   !(data & ~(DISPLAY_ON | STANDBY | SEVEN_SEGMENTS | LEVEL))) {
		set_control(chip, data);
	} else {
		allowed = false;
	}

	if (!allowed)
		sim_chip_forbid(chip, msg);
}

static void tm1650_read(struct sim_chip *chip, struct i2c_msg *msg)
{
	struct tm1650 *tm = chip->state;

	memset(msg->buf, 0xff, msg->len);
	if (msg->addr != READ_KEY || msg->len != 1) {
		sim_chip_forbid(chip, msg);
		return;
	}

	if (!chip->running)
		chip->faults[SIM_KEY_READS]++;
	scan(chip);
	msg->buf[0] = tm->key;
}

static unsigned long tm1650_look(const struct sim_chip *chip, struct sim_view *view)
{
	const struct tm1650 *tm = chip->state;
	bool seven = tm->control & SEVEN_SEGMENTS;
	unsigned int grid;

	if (!chip->running)
		return 0;

	for (grid = 0; grid < GRIDS; grid++)
		view->ram[grid] = tm->ram[grid] & (seven ? 0x7f : 0xff);
	view->duty = (tm->control & LEVEL) >> 4 ?: 8;

	return (memchr_inv(tm->unwritten, 0, GRIDS) ? BIT(SIM_NOISE) : 0) |
	       (seven ? BIT(SIM_MODE) : 0);
}

static void tm1650_report(const struct sim_chip *chip, struct seq_file *m)
{
	const struct tm1650 *tm = chip->state;

	seq_printf(m, "control=%#x ram=%*phN ", tm->control, GRIDS, tm->ram);
}

const struct sim_chip_ops sim_tm1650 = {
	.first_addr = CONTROL,
	.last_addr = CONTROL,
	.full_duty = 8,
	.state_size = sizeof(struct tm1650),
	.reset = tm1650_reset,
	.write = tm1650_write,
	.look = tm1650_look,
	.report = tm1650_report,
	.answers = tm1650_answers,
	.read = tm1650_read,
	.key_columns = GRIDS,
	.key_rows = KEY_INPUTS,
	.press = tm1650_press,
};
