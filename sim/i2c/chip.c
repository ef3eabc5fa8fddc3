// SPDX-License-Identifier: GPL-2.0-only
/* The HT16K33's commands and display RAM, after Holtek's datasheet. */
#include <linux/kernel.h>
#include <linux/printk.h>
#include <linux/string.h>

#include "chip.h"
#include "keys.h"

#define OSCILLATOR_START_US	1000
#define KEY_RAM			0x40
#define INT_FLAG		0x60

void sim_chip_reset(struct sim_chip *chip)
{
	static u32 seed = 1;
	unsigned int i;

	chip->running = false;
	chip->display_on = false;
	chip->blink_ms = 0;
	chip->duty = 16;
	chip->pin = SIM_PIN_ROW;
	chip->pointer = 0;
	memset(chip->keys.ram, 0, sizeof(chip->keys.ram));
	memset(chip->noise, 0xff, sizeof(chip->noise));

	/* Repeatable, and never zero, so that no byte is blank by luck. */
	for (i = 0; i < SIM_RAM_BYTES; i++) {
		seed = seed * 1664525 + 1013904223;
		chip->ram[i] = (seed >> 16) % 255 + 1;
	}
}

static void forbid(struct sim_chip *chip, const u8 *buf, unsigned int len)
{
	chip->faults.forbidden++;
	pr_info("sim_i2c: chip %#x: forbidden command %*ph\n", chip->addr, min(len, 8U), buf);
}

static void write_ram(struct sim_chip *chip, const u8 *data, unsigned int len)
{
	while (len--) {
		chip->ram[chip->pointer] = *data++;
		chip->noise[chip->pointer] = 0;
		chip->pointer = (chip->pointer + 1) % SIM_RAM_BYTES;
	}
}

static void set_oscillator(struct sim_chip *chip, bool on)
{
	if (on && !chip->running) {
		chip->started_at = ktime_get();
		chip->restarts++;
	}
	chip->running = on;
}

static void configure(struct sim_chip *chip, u8 command)
{
	static const u16 blink_ms[] = { 0, 500, 1000, 2000 };
	static const enum sim_pin pins[] = {
		SIM_PIN_ROW, SIM_PIN_INT_LOW, SIM_PIN_ROW, SIM_PIN_INT_HIGH,
	};

	switch (command & 0xf0) {
	case 0x80:
		chip->display_on = command & 1;
		chip->blink_ms = blink_ms[(command >> 1) & 3];
		break;
	case 0xa0:
		chip->pin = pins[command & 3];
		break;
	case 0xe0:
		chip->duty = (command & 0x0f) + 1;
		break;
	}
}

/* Standby swallows everything but the system set-up, and acknowledges it. */
static bool awake(struct sim_chip *chip)
{
	if (!chip->running)
		chip->faults.ignored++;
	return chip->running;
}

static bool settled(struct sim_chip *chip, ktime_t when)
{
	if (ktime_us_delta(when, chip->started_at) >= OSCILLATOR_START_US)
		return true;
	chip->faults.early++;
	return false;
}

/* Takes the bytes after the address, of a transfer that started at @began. */
void sim_chip_write(struct sim_chip *chip, const u8 *buf, unsigned int len, ktime_t began)
{
	if (!len)
		return;

	if (buf[0] < SIM_RAM_BYTES) {
		chip->pointer = buf[0];
		if (len > 1 && awake(chip) && settled(chip, began))
			write_ram(chip, buf + 1, len - 1);
		return;
	}

	/* Only a RAM pointer may have data after it. */
	if (len > 1) {
		forbid(chip, buf, len);
		return;
	}

	switch (buf[0]) {
	case 0x20 ... 0x21:
		set_oscillator(chip, buf[0] & 1);
		break;
	case KEY_RAM ... KEY_RAM + SIM_KEY_BYTES - 1:
	case INT_FLAG:
		chip->pointer = buf[0];
		break;
	case 0x80 ... 0x87:
	case 0xa0 ... 0xa3:
	case 0xe0 ... 0xef:
		if (!awake(chip))
			break;
		/* Flagged if early, but obeyed: drivers that don't wait work on real boards. */
		settled(chip, began);
		configure(chip, buf[0]);
		break;
	default:
		forbid(chip, buf, len);
	}
}

void sim_chip_read(struct sim_chip *chip, u8 *buf, unsigned int len)
{
	if (chip->pointer < SIM_RAM_BYTES) {
		while (len--) {
			*buf++ = chip->ram[chip->pointer];
			chip->pointer = (chip->pointer + 1) % SIM_RAM_BYTES;
		}
	} else if (chip->pointer == INT_FLAG) {
		sim_keys_scan(chip);
		memset(buf, sim_keys_pending(chip) ? 0xff : 0, len);
	} else if (chip->pointer == KEY_RAM && len >= SIM_KEY_BYTES) {
		sim_keys_read(chip, buf, len);
	} else {
		chip->faults.key_reads++;
		memset(buf, 0, len);
	}
}

/* Works out what is lit, and returns whether that has changed. */
bool sim_chip_update_view(struct sim_chip *chip)
{
	bool shining = chip->running && chip->display_on;
	bool noisy = shining && sim_board_lights_any(chip->board, chip->noise);
	struct sim_view view;
	unsigned int i;

	if (noisy && !chip->noise_visible)
		chip->faults.noise++;
	chip->noise_visible = noisy;

	memset(&view, 0, sizeof(view));
	if (shining) {
		memcpy(view.ram, chip->ram, sizeof(view.ram));
		view.duty = chip->duty;
		view.blink_ms = chip->blink_ms;
	}
	/* ROW15 drives no LED while it serves as INT. */
	for (i = 1; chip->pin != SIM_PIN_ROW && i < SIM_RAM_BYTES; i += 2)
		view.ram[i] &= 0x7f;

	if (!memcmp(&view, &chip->view, sizeof(view)))
		return false;
	memcpy(&chip->view, &view, sizeof(view));
	return true;
}
