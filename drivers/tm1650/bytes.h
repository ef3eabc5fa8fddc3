/* SPDX-License-Identifier: GPL-2.0-only */
/* The bytes that set a TM1650 up, and that tell its keys. Pure. */
#ifndef LINEDISP_TM1650_BYTES_H
#define LINEDISP_TM1650_BYTES_H

#include <linux/bits.h>
#include <linux/string.h>
#include <linux/types.h>

#define TM1650_OFF		0x00
#define TM1650_ON		0x01

/* A row is a KI line, and a column a DIG line. */
#define TM1650_KEY_ROWS		7
#define TM1650_KEY_COLUMNS	4
#define TM1650_KEY_DOWN		0x44

/* The brightest of its eight levels is 0. */
static inline u8 tm1650_control(unsigned int brightness)
{
	return brightness ? (brightness & 7) << 4 | TM1650_ON : TM1650_OFF;
}

/* It tells one key; or those on KI1 and KI2 together, as an eighth row. */
static inline void tm1650_decode_keys(u8 code, u16 down[TM1650_KEY_COLUMNS])
{
	unsigned int row = code >> 3 & 7;

	memset(down, 0, TM1650_KEY_COLUMNS * sizeof(*down));
	if ((code & TM1650_KEY_DOWN) == TM1650_KEY_DOWN && !(code & BIT(7)))
		down[code & 3] = row < TM1650_KEY_ROWS ? BIT(row) : BIT(0) | BIT(1);
}

#endif
