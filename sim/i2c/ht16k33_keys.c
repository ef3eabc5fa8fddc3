// SPDX-License-Identifier: GPL-2.0-only
/*
 * The HT16K33's key scan. It is worked out from time stamps whenever somebody
 * looks, so a late timer in a busy emulator cannot lose a key.
 */
#include <linux/bits.h>
#include <linux/string.h>

#include "ht16k33_keys.h"

#define SCAN_US		9500
#define DEBOUNCE_US	(2 * SCAN_US)

/*
 * Adds debounced keys to the key RAM. A held key comes back with the first scan
 * after each read. Returns whether any key is still on its way there.
 */
bool sim_keys_scan(struct sim_keys *keys, unsigned int lines)
{
	ktime_t now = ktime_get();
	unsigned int scan, line;
	bool waiting = false;

	for (scan = 0; scan < SIM_KEY_SCANS; scan++) {
		for (line = 0; line < lines; line++) {
			if (!(keys->held[scan] & ~keys->ram[scan] & BIT(line)))
				continue;
			if (ktime_us_delta(now, keys->pressed_at[scan][line]) >= DEBOUNCE_US &&
			    ktime_us_delta(now, keys->read_at) >= SCAN_US)
				keys->ram[scan] |= BIT(line);
			else
				waiting = true;
		}
	}
	return waiting;
}

void sim_keys_set(struct sim_keys *keys, const u16 *held)
{
	ktime_t now = ktime_get();
	unsigned int scan, line;

	for (scan = 0; scan < SIM_KEY_SCANS; scan++) {
		for (line = 0; line < SIM_KEY_LINES; line++)
			if (held[scan] & ~keys->held[scan] & BIT(line))
				keys->pressed_at[scan][line] = now;
		keys->held[scan] = held[scan];
	}
}

bool sim_keys_pending(const struct sim_keys *keys)
{
	return memchr_inv(keys->ram, 0, sizeof(keys->ram));
}

void sim_keys_read(struct sim_keys *keys, u8 *buf, unsigned int len)
{
	unsigned int i;

	for (i = 0; i < len; i++)
		buf[i] = keys->ram[i / 2 % SIM_KEY_SCANS] >> (i % 2 * 8);
	memset(keys->ram, 0, sizeof(keys->ram));
	keys->read_at = ktime_get();
}
