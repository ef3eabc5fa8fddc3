/* SPDX-License-Identifier: GPL-2.0-only */
/* What every simulated chip has, and what each kind must provide. */
#ifndef SIM_I2C_CHIP_H
#define SIM_I2C_CHIP_H

#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/seq_file.h>
#include <linux/types.h>

#include "wiring.h"

#define SIM_VIEW_BYTES	144
#define SIM_KEY_COLUMNS	4

/* What an onlooker sees. All zero while the board is dark. It has no padding, for memcmp(). */
struct sim_view {
	u8 ram[SIM_VIEW_BYTES];	/* what the board's wiring picks its LEDs from */
	u16 duty;		/* out of the chip's full_duty */
	u16 blink_ms;		/* the period, or 0 */
};

/* What a correct driver never causes on a chip with steady power. README.md explains each. */
enum sim_fault {
	SIM_FORBIDDEN,
	SIM_IGNORED,
	SIM_EARLY,
	SIM_NOISE,
	SIM_KEY_READS,
	SIM_READS,
	SIM_TORN,
	SIM_UNFITTED,
	SIM_MODE,
	SIM_CURRENT,
	SIM_FAULTS
};

enum sim_level { SIM_FLOATING, SIM_LOW, SIM_HIGH };

struct sim_chip {
	const struct sim_chip_ops *ops;
	const struct sim_board *board;
	void *state;			/* private to the ops */
	u8 addr;
	bool powered;
	bool connected;

	bool running;
	ktime_t started_at;		/* a blink counts from here */
	struct sim_view view;
	unsigned long visible_faults;
	unsigned int faults[SIM_FAULTS];
};

/* A kind of chip. Those from @answers on may be left out. */
struct sim_chip_ops {
	u8 first_addr;
	u8 last_addr;
	u8 full_duty;
	size_t state_size;

	/* The state after power-on. */
	void (*reset)(struct sim_chip *chip);
	/* Takes a message, or the part of it that arrived, of a transfer that started at @began. */
	void (*write)(struct sim_chip *chip, const struct i2c_msg *msg, ktime_t began);
	/* Fills in a zeroed @view. Returns a bit for each fault that is on show. */
	unsigned long (*look)(const struct sim_chip *chip, struct sim_view *view);
	/* Prints its registers as key=value, each with a space after it. */
	void (*report)(const struct sim_chip *chip, struct seq_file *m);

	/* For a chip that has more addresses than its own. */
	bool (*answers)(unsigned int addr);
	/* Without it, the chip does not acknowledge a read. */
	void (*read)(struct sim_chip *chip, struct i2c_msg *msg);

	u8 key_columns;
	u8 key_rows;
	/* @held has a word for each column, with a bit for each row. */
	void (*press)(struct sim_chip *chip, const u16 *held);
	/* Returns whether a key has yet to change the INT pin. */
	bool (*scan_keys)(struct sim_chip *chip);
	enum sim_level (*int_pin)(const struct sim_chip *chip);
};

extern const struct sim_chip_ops sim_ht16k33, sim_is31fl3730, sim_is31fl3731, sim_tm1650;

bool sim_chip_answers(const struct sim_chip *chip, unsigned int addr);
bool sim_chip_update_view(struct sim_chip *chip);
void sim_chip_forbid(struct sim_chip *chip, const struct i2c_msg *msg);
void sim_print_hex(struct seq_file *m, const u8 *bytes, size_t len);
void sim_fill_with_noise(u8 *ram, u8 *unwritten, size_t len);

#endif
