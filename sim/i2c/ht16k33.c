// SPDX-License-Identifier: GPL-2.0-only
/* The HT16K33's commands and display RAM, after Holtek's datasheet. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "chip.h"
#include "ht16k33_keys.h"

#define OSCILLATOR_START_US	1000
#define RAM_BYTES		16
#define KEY_RAM			0x40
#define INT_FLAG		0x60

enum last_pin { PIN_ROW, PIN_INT_LOW, PIN_INT_HIGH };

struct ht16k33 {
	unsigned int restarts;		/* of the oscillator, and so of scan and blink */
	bool display_on;
	u16 blink_ms;
	u8 duty;
	enum last_pin pin;
	u8 pointer;
	u8 ram[RAM_BYTES];
	u8 unwritten[RAM_BYTES];
	struct sim_keys keys;
};

static void ht16k33_reset(struct sim_chip *chip)
{
	struct ht16k33 *ht = chip->state;

	chip->running = false;
	ht->display_on = false;
	ht->blink_ms = 0;
	ht->duty = 16;
	ht->pin = PIN_ROW;
	ht->pointer = 0;
	memset(ht->keys.ram, 0, sizeof(ht->keys.ram));
	sim_fill_with_noise(ht->ram, ht->unwritten, RAM_BYTES);
}

static void write_ram(struct ht16k33 *ht, const u8 *data, unsigned int len)
{
	while (len--) {
		ht->ram[ht->pointer] = *data++;
		ht->unwritten[ht->pointer] = 0;
		ht->pointer = (ht->pointer + 1) % RAM_BYTES;
	}
}

static void set_oscillator(struct sim_chip *chip, bool on)
{
	struct ht16k33 *ht = chip->state;

	if (on && !chip->running) {
		chip->started_at = ktime_get();
		ht->restarts++;
	}
	chip->running = on;
}

static void configure(struct ht16k33 *ht, u8 command)
{
	static const u16 blink_ms[] = { 0, 500, 1000, 2000 };
	static const enum last_pin pins[] = { PIN_ROW, PIN_INT_LOW, PIN_ROW, PIN_INT_HIGH };

	switch (command & 0xf0) {
	case 0x80:
		ht->display_on = command & 1;
		ht->blink_ms = blink_ms[(command >> 1) & 3];
		break;
	case 0xa0:
		ht->pin = pins[command & 3];
		break;
	case 0xe0:
		ht->duty = (command & 0x0f) + 1;
		break;
	}
}

/* Standby swallows everything but the system set-up, and acknowledges it. */
static bool awake(struct sim_chip *chip)
{
	if (!chip->running)
		chip->faults[SIM_IGNORED]++;
	return chip->running;
}

static bool settled(struct sim_chip *chip, ktime_t when)
{
	if (ktime_us_delta(when, chip->started_at) >= OSCILLATOR_START_US)
		return true;
	chip->faults[SIM_EARLY]++;
	return false;
}

static void ht16k33_write(struct sim_chip *chip, const struct i2c_msg *msg, ktime_t began)
{
	struct ht16k33 *ht = chip->state;
	u8 command = msg->buf[0];

	if (command < RAM_BYTES) {
		ht->pointer = command;
		if (msg->len > 1 && awake(chip) && settled(chip, began))
			write_ram(ht, msg->buf + 1, msg->len - 1);
		return;
	}

	/* Only a RAM pointer may have data after it. */
	if (msg->len > 1) {
		sim_chip_forbid(chip, msg);
		return;
	}

	switch (command) {
	case 0x20 ... 0x21:
		set_oscillator(chip, command & 1);
		break;
	case KEY_RAM ... KEY_RAM + SIM_KEY_BYTES - 1:
	case INT_FLAG:
		ht->pointer = command;
		break;
	case 0x80 ... 0x87:
	case 0xa0 ... 0xa3:
	case 0xe0 ... 0xef:
		if (!awake(chip))
			break;
		/* Flagged if early, but obeyed: drivers that don't wait work on real boards. */
		settled(chip, began);
		configure(ht, command);
		break;
	default:
		sim_chip_forbid(chip, msg);
	}
}

static bool ht16k33_scan_keys(struct sim_chip *chip)
{
	struct ht16k33 *ht = chip->state;

	/* K13 shares its pin with INT. */
	return chip->running && sim_keys_scan(&ht->keys, SIM_KEY_LINES - (ht->pin != PIN_ROW));
}

static void ht16k33_read(struct sim_chip *chip, struct i2c_msg *msg)
{
	struct ht16k33 *ht = chip->state;
	unsigned int i;

	ht16k33_scan_keys(chip);
	if (ht->pointer < RAM_BYTES) {
		for (i = 0; i < msg->len; i++) {
			msg->buf[i] = ht->ram[ht->pointer];
			ht->pointer = (ht->pointer + 1) % RAM_BYTES;
		}
	} else if (ht->pointer == INT_FLAG) {
		memset(msg->buf, sim_keys_pending(&ht->keys) ? 0xff : 0, msg->len);
	} else if (ht->pointer == KEY_RAM && msg->len >= SIM_KEY_BYTES) {
		sim_keys_read(&ht->keys, msg->buf, msg->len);
	} else {
		chip->faults[SIM_KEY_READS]++;
		memset(msg->buf, 0, msg->len);
	}
}

static unsigned long ht16k33_look(const struct sim_chip *chip, struct sim_view *view)
{
	static const u8 none[RAM_BYTES];
	const struct ht16k33 *ht = chip->state;
	unsigned int i;

	if (!chip->running || !ht->display_on)
		return 0;

	memcpy(view->ram, ht->ram, RAM_BYTES);
	view->duty = ht->duty;
	view->blink_ms = ht->blink_ms;
	/* ROW15 drives no LED while it serves as INT. */
	for (i = 1; ht->pin != PIN_ROW && i < RAM_BYTES; i += 2)
		view->ram[i] &= 0x7f;

	/* The benchmark counts our time too, so don't ask each LED without need. */
	if (!memcmp(ht->unwritten, none, RAM_BYTES))
		return 0;
	return sim_board_lights_any(chip->board, ht->unwritten) ? BIT(SIM_NOISE) : 0;
}

static void ht16k33_report(const struct sim_chip *chip, struct seq_file *m)
{
	static const char * const pins[] = { "row", "int-low", "int-high" };
	const struct ht16k33 *ht = chip->state;

	seq_printf(m, "pin=%s keys_pending=%d ram=%*phN restarts=%u ", pins[ht->pin],
		   sim_keys_pending(&ht->keys), RAM_BYTES, ht->ram, ht->restarts);
}

static void ht16k33_press(struct sim_chip *chip, const u16 *held)
{
	struct ht16k33 *ht = chip->state;

	ht16k33_scan_keys(chip);
	sim_keys_set(&ht->keys, held);
}

static enum sim_level ht16k33_int_pin(const struct sim_chip *chip)
{
	const struct ht16k33 *ht = chip->state;

	if (ht->pin == PIN_ROW)
		return SIM_FLOATING;
	return sim_keys_pending(&ht->keys) == (ht->pin == PIN_INT_HIGH) ? SIM_HIGH : SIM_LOW;
}

const struct sim_chip_ops sim_ht16k33 = {
	.first_addr = 0x70,
	.last_addr = 0x77,
	.full_duty = 16,
	.state_size = sizeof(struct ht16k33),
	.reset = ht16k33_reset,
	.write = ht16k33_write,
	.look = ht16k33_look,
	.report = ht16k33_report,
	.read = ht16k33_read,
	.key_columns = SIM_KEY_SCANS,
	.key_rows = SIM_KEY_LINES,
	.press = ht16k33_press,
	.scan_keys = ht16k33_scan_keys,
	.int_pin = ht16k33_int_pin,
};
