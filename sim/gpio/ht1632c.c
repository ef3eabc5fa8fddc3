// SPDX-License-Identifier: GPL-2.0-only
/*
 * After Holtek's datasheets: the HT1632C's revision 1.20 and the HT1632's 1.00.
 * Where they promise nothing, this assumes the worst.
 */
#include <linux/bitops.h>
#include <linux/string.h>

#include "ht1632c.h"
#include "violations.h"
#include "wires.h"

#define ID_BITS 3
#define ID_COMMAND 0x4
#define ID_WRITE 0x5
#define COMMAND_BITS 9
#define ADDRESS_BITS 7
#define NIBBLE_BITS 4
#define NIBBLE_MASK 0xf

unsigned int ht1632c_nibbles(const struct ht1632c *chip)
{
	return chip->board_com & HT1632C_COM_16 ? 96 : 64;
}

unsigned int ht1632c_unknown_bits(const struct ht1632c *chip)
{
	unsigned int address, bits = 0;

	for (address = 0; address < ht1632c_nibbles(chip); address++)
		bits += hweight8(chip->unknown[address]);
	return bits;
}

static bool is_running(const struct ht1632c *chip)
{
	return chip->system_on && chip->master && chip->rc_clock;
}

static bool is_driving(const struct ht1632c *chip)
{
	return is_running(chip) && chip->leds_on;
}

bool ht1632c_is_lit(const struct ht1632c *chip)
{
	return is_driving(chip) && chip->com == chip->board_com;
}

static void enter(struct ht1632c *chip, enum ht1632c_phase phase)
{
	chip->phase = phase;
	chip->item = 0;
	chip->item_bits = 0;
}

/* Only "system off" and "LEDs off" are promised after a reset. */
void ht1632c_power_on(struct ht1632c *chip)
{
	unsigned int i;

	for (i = 0; i < sizeof(chip->ram); i++)
		chip->ram[i] = wires_noise();
	memset(chip->unknown, NIBBLE_MASK, sizeof(chip->unknown));
	chip->system_on = false;
	chip->leds_on = false;
	chip->master = false;
	chip->rc_clock = false;
	chip->blinking = true;
	chip->com = 0;
	chip->duty = wires_noise() & NIBBLE_MASK;
	chip->frame_clocks = 0;
	enter(chip, HT1632C_ID);
}

/* These boards supply no clock, so only a master on its own RC clock runs. */
static void choose_clock(struct ht1632c *chip, u8 command)
{
	bool was_driving = is_driving(chip);

	if (command < 0x18)
		chip->master = chip->older && command >= 0x14;
	else
		chip->rc_clock = command < 0x1c;
	if (command >= 0x18 && !chip->older)
		chip->master = true;

	if (was_driving && !is_driving(chip))
		violations_flag(VIOLATION_COMMAND, command);
}

static void obey(struct ht1632c *chip, u8 command)
{
	switch (command) {
	case 0x00 ... 0x01:
		chip->system_on = command & 1;
		/* "System off" also stops the LED duty generator. */
		chip->leds_on &= chip->system_on;
		break;
	case 0x02 ... 0x03:
		chip->leds_on = command & 1;
		break;
	case 0x08 ... 0x09:
		chip->blinking = command & 1;
		break;
	case 0x10 ... 0x1f:
		choose_clock(chip, command);
		break;
	case 0x20 ... 0x2f:
		chip->com = command & (HT1632C_COM | HT1632C_COM_16 | HT1632C_COM_PMOS);
		break;
	case 0xa0 ... 0xbf:
		chip->duty = command & NIBBLE_MASK;
		break;
	default:
		violations_flag(VIOLATION_COMMAND, command);
	}
}

static bool take_command(struct ht1632c *chip)
{
	bool was_lit = ht1632c_is_lit(chip), was_running = is_running(chip);
	u8 com = chip->com;

	obey(chip, chip->item >> 1);
	/* Commands are settings: one that changes nothing is given no effect. */
	chip->counters.restarts += is_running(chip) && (!was_running || chip->com != com);
	chip->counters.commands++;
	enter(chip, HT1632C_COMMAND);

	if (is_driving(chip) && chip->com != chip->board_com)
		violations_flag(VIOLATION_COM_OPTION, chip->com);
	if (ht1632c_is_lit(chip) == was_lit)
		return false;

	if (!was_lit && ht1632c_unknown_bits(chip))
		violations_flag(VIOLATION_NOISE, ht1632c_unknown_bits(chip));
	chip->counters.switches++;
	return true;
}

static void take_id(struct ht1632c *chip)
{
	if (chip->item == ID_COMMAND) {
		enter(chip, HT1632C_COMMAND);
	} else if (chip->item == ID_WRITE) {
		enter(chip, HT1632C_ADDRESS);
	} else {
		violations_flag(VIOLATION_FRAME_ID, chip->item);
		enter(chip, HT1632C_IGNORING);
	}
}

static void take_address(struct ht1632c *chip)
{
	chip->address = chip->item;
	if (chip->address < ht1632c_nibbles(chip)) {
		enter(chip, HT1632C_DATA);
	} else {
		violations_flag(VIOLATION_ADDRESS, chip->address);
		enter(chip, HT1632C_IGNORING);
	}
}

/* A chip may store these bits or drop them, so RAM is known only where both agree. */
static void may_store(struct ht1632c *chip, unsigned int address)
{
	u8 differing = (chip->ram[address] ^ chip->item) & (BIT(chip->item_bits) - 1);

	chip->ram[address] ^= differing;
	chip->unknown[address] |= differing;
}

/* Past the end of RAM, the address may wrap or stick. */
static void take_spare_bits(struct ht1632c *chip)
{
	may_store(chip, chip->address % ht1632c_nibbles(chip));
	if (chip->address >= ht1632c_nibbles(chip))
		may_store(chip, ht1632c_nibbles(chip) - 1);
	chip->counters.spare_bits += chip->item_bits;
}

static void take_nibble(struct ht1632c *chip)
{
	if (chip->address < ht1632c_nibbles(chip)) {
		chip->ram[chip->address] = chip->item;
		chip->unknown[chip->address] = 0;
		chip->counters.nibbles++;
	} else {
		take_spare_bits(chip);
	}
	chip->address++;
	enter(chip, HT1632C_DATA);
}

bool ht1632c_clock(struct ht1632c *chip, bool data)
{
	chip->frame_clocks++;

	/* Data comes D0 first, and all else from its highest bit down. */
	if (chip->phase == HT1632C_DATA) {
		chip->item |= data << chip->item_bits;
		if (++chip->item_bits == NIBBLE_BITS)
			take_nibble(chip);
		return false;
	}

	chip->item = chip->item << 1 | data;
	chip->item_bits++;
	if (chip->phase == HT1632C_ID && chip->item_bits == ID_BITS)
		take_id(chip);
	else if (chip->phase == HT1632C_ADDRESS && chip->item_bits == ADDRESS_BITS)
		take_address(chip);
	else if (chip->phase == HT1632C_COMMAND && chip->item_bits == COMMAND_BITS)
		return take_command(chip);
	return false;
}

static bool frame_is_whole(const struct ht1632c *chip)
{
	if (chip->phase == HT1632C_COMMAND)
		return chip->frame_clocks > ID_BITS && !chip->item_bits;
	if (chip->phase == HT1632C_DATA)
		return chip->frame_clocks >= ID_BITS + ADDRESS_BITS + NIBBLE_BITS;
	/* An ignored frame has been flagged already. */
	return chip->phase == HT1632C_IGNORING;
}

void ht1632c_end_frame(struct ht1632c *chip)
{
	if (!chip->frame_clocks)
		return;

	if (!frame_is_whole(chip))
		violations_flag(VIOLATION_UNFINISHED_FRAME, chip->frame_clocks);
	if (chip->phase == HT1632C_DATA)
		take_spare_bits(chip);
	chip->counters.frames++;
	chip->frame_clocks = 0;
	enter(chip, HT1632C_ID);
}
