// SPDX-License-Identifier: GPL-2.0-only
/* The IS31FL3730, after ISSI's datasheet. Its view is indexed by register. */
#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "chip.h"

#define CONFIGURATION	0x00
#define MATRIX_1	0x01
#define UPDATE		0x0c
#define LIGHTING	0x0d
#define MATRIX_2	0x0e
#define PWM		0x19
#define REGISTERS	0x1a
#define RESET		0xff

/* In the configuration */
#define SHUT_DOWN	BIT(7)
#define MATRICES	GENMASK(4, 3)
#define ONLY_MATRIX_1	0x00
#define ONLY_MATRIX_2	0x08
#define NO_SUCH_MATRIX	0x10
#define SHAPE		GENMASK(1, 0)

#define FULL_PWM	0x80

struct is31fl3730 {
	u8 registers[REGISTERS];
	u8 latched[REGISTERS];		/* as they were at the last update */
};

static void is31fl3730_reset(struct sim_chip *chip)
{
	struct is31fl3730 *is = chip->state;

	chip->running = true;
	memset(is, 0, sizeof(*is));
	is->registers[PWM] = FULL_PWM;
}

/* Returns whether a driver may do that. */
static bool write_register(struct sim_chip *chip, u8 reg, u8 value)
{
	struct is31fl3730 *is = chip->state;

	if (reg == RESET) {
		is31fl3730_reset(chip);
		return true;
	}
	if (reg >= REGISTERS)
		return false;

	is->registers[reg] = value;
	switch (reg) {
	case CONFIGURATION:
		chip->running = !(value & SHUT_DOWN);
		return !(value & ~(SHUT_DOWN | MATRICES | SHAPE)) &&
		       (value & MATRICES) != NO_SUCH_MATRIX;
	case UPDATE:
		memcpy(is->latched, is->registers, REGISTERS);
		return true;
	case LIGHTING:
		return value <= 0x0e;
	default:
		return true;
	}
}

static void is31fl3730_write(struct sim_chip *chip, const struct i2c_msg *msg, ktime_t began)
{
	u8 reg = msg->buf[0];
	bool allowed = true;
	unsigned int i;

	for (i = 1; i < msg->len; i++)
		allowed &= write_register(chip, reg++, msg->buf[i]);
	if (!allowed)
		sim_chip_forbid(chip, msg);
}

static unsigned int milliamps(const struct is31fl3730 *is)
{
	unsigned int code = is->registers[LIGHTING] & 0x0f;

	return code < 8 ? 40 + 5 * code : 5 * (code - 7);
}

/* The shapes 0 to 3 are 8x8, 7x9, 6x10 and 5x11: each turns a row's pin into a column's. */
static void scan_matrix(const struct is31fl3730 *is, unsigned int first, struct sim_view *view)
{
	unsigned int shape = is->registers[CONFIGURATION] & SHAPE;
	unsigned int reg;

	for (reg = first; reg < first + 8 + shape; reg++)
		view->ram[reg] = is->latched[reg] & (0xff >> shape);
}

static unsigned long is31fl3730_look(const struct sim_chip *chip, struct sim_view *view)
{
	const struct is31fl3730 *is = chip->state;
	u8 mode = is->registers[CONFIGURATION] & (MATRICES | SHAPE);
	unsigned long faults = 0;

	if (!chip->running || !is->registers[PWM] ||
	    !sim_board_lights_any(chip->board, is->latched))
		return 0;

	if ((mode & MATRICES) != ONLY_MATRIX_2)
		scan_matrix(is, MATRIX_1, view);
	if ((mode & MATRICES) != ONLY_MATRIX_1)
		scan_matrix(is, MATRIX_2, view);
	view->duty = min_t(u8, is->registers[PWM], FULL_PWM);

	if (mode != chip->board->matrix_mode)
		faults |= BIT(SIM_MODE);
	if (milliamps(is) > chip->board->max_ma)
		faults |= BIT(SIM_CURRENT);
	return faults;
}

static void is31fl3730_report(const struct sim_chip *chip, struct seq_file *m)
{
	const struct is31fl3730 *is = chip->state;

	seq_printf(m, "ma=%u ram=%*phN ", milliamps(is), REGISTERS, is->registers);
}

const struct sim_chip_ops sim_is31fl3730 = {
	.first_addr = 0x60,
	.last_addr = 0x63,
	.full_duty = FULL_PWM,
	.state_size = sizeof(struct is31fl3730),
	.reset = is31fl3730_reset,
	.write = is31fl3730_write,
	.look = is31fl3730_look,
	.report = is31fl3730_report,
};
