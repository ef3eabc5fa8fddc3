/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The TM1637's key byte, which tells of one key at a time. Inverted, it has the
 * SG line in bits 0 to 2, K1 in bit 3 and K2 in bit 4. Pure.
 */
#ifndef LINEDISP_TM1637_KEYS_H
#define LINEDISP_TM1637_KEYS_H

#include <linux/bits.h>
#include <linux/types.h>

#define TM1637_KEY_LINES	2
#define TM1637_KEYS_A_LINE	8

/* A word for each of K1 and K2, with a bit for each of SG1 to SG8. Any other byte is no key. */
static inline void tm1637_keys_by_line(u8 byte, u16 *down)
{
	unsigned int k, code = byte ^ 0xff;

	for (k = 0; k < TM1637_KEY_LINES; k++)
		down[k] = code / TM1637_KEYS_A_LINE == BIT(k) ? BIT(code % TM1637_KEYS_A_LINE) : 0;
}

#endif
