/* SPDX-License-Identifier: GPL-2.0-only */
/* The frames that the TM1637, the TM1638 and the TM1640 all take. Pure. */
#ifndef LINEDISP_TM16XX_FRAMES_H
#define LINEDISP_TM16XX_FRAMES_H

#include <linux/string.h>
#include <linux/types.h>

#include "../../core/ram.h"

#define TM16XX_WRITE		0x40
#define TM16XX_READ_KEYS	0x42
#define TM16XX_OFF		0x80
#define TM16XX_ON		0x88
#define TM16XX_ADDRESS		0xc0

#define TM16XX_MAX_RAM		16

/* A new frame costs its address, so one byte is worth bridging. */
#define TM16XX_MAX_GAP		1

/**
 * struct tm16xx_chip - one chip
 * @ram: its RAM
 * @control: TM16XX_OFF, or TM16XX_ON with a duty, as last sent
 * @send: puts one frame on its wire
 */
struct tm16xx_chip {
	struct linedisp_ram ram;
	u8 control;
	void (*send)(struct tm16xx_chip *chip, const u8 *bytes, unsigned int count);
};

static inline void tm16xx_command(struct tm16xx_chip *chip, u8 command)
{
	chip->send(chip, &command, 1);
}

/* Sends what differs from the RAM's old image. The LEDs go on last, so that no noise shows. */
static inline void tm16xx_send_changes(struct tm16xx_chip *chip, unsigned int brightness, bool full)
{
	u8 control = brightness ? TM16XX_ON | (brightness - 1) : TM16XX_OFF;
	struct linedisp_span span = {};
	u8 bytes[1 + TM16XX_MAX_RAM];
	bool writing = false;

	while (linedisp_ram_next_span(&chip->ram, 0, &span, TM16XX_MAX_GAP, full)) {
		/* In every update: a read of the keys ends this mode, and so may a glitch. */
		if (!writing)
			tm16xx_command(chip, TM16XX_WRITE);
		writing = true;

		bytes[0] = TM16XX_ADDRESS | span.start;
		memcpy(bytes + 1, chip->ram.new + span.start, span.end - span.start);
		chip->send(chip, bytes, 1 + span.end - span.start);
	}

	if (full || control != chip->control)
		tm16xx_command(chip, control);
	chip->control = control;
}

#endif
