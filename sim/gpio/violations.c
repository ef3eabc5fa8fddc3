// SPDX-License-Identifier: GPL-2.0-only
#include <linux/seq_file.h>
#include <linux/string.h>

#include "violations.h"
#include "wires.h"

static const struct {
	const char *name;
	const char *format;
} kinds[VIOLATION_KINDS] = {
	[VIOLATION_UNKNOWN_SELECT] = { "unknown-select", "WR rose with stages %#x unknown" },
	[VIOLATION_FRAME_ID] = { "frame-id", "a frame began with ID %u, not 4 or 5" },
	[VIOLATION_UNFINISHED_FRAME] = { "unfinished-frame", "a frame ended after %u clocks" },
	[VIOLATION_COMMAND] = { "command", "%#04x is undefined, or harmful here" },
	[VIOLATION_ADDRESS] = { "address", "%#04x is past the end of RAM" },
	[VIOLATION_COM_OPTION] = { "com-option", "lit with option %#04x, not the board's" },
	[VIOLATION_NOISE] = { "noise", "lit with %u bits that nobody had set" },
	[VIOLATION_WR_HIGH] = { "wr-high", "WR was high for %u ns" },
	[VIOLATION_WR_LOW] = { "wr-low", "WR was low for %u ns" },
	[VIOLATION_DATA_SETUP] = { "data-setup", "DATA changed %u ns before WR rose" },
	[VIOLATION_DATA_HOLD] = { "data-hold", "DATA changed %u ns after WR rose" },
	[VIOLATION_CS_SETUP] = { "cs-setup", "WR moved %u ns after CS fell" },
	[VIOLATION_CS_HOLD] = { "cs-hold", "CS rose %u ns after WR" },
	[VIOLATION_CS_HIGH] = { "cs-high", "CS was high for %u ns" },
	[VIOLATION_SHIFT_PULSE] = { "shift-pulse", "a shift clock's pulse took %u ns" },
	[VIOLATION_SHIFT_SETUP] = { "shift-setup", "the input changed %u ns before a shift" },
	[VIOLATION_SHIFT_HOLD] = { "shift-hold", "the input changed %u ns after a shift" },
	[VIOLATION_LATCH_PULSE] = { "latch-pulse", "the latch's pulse took %u ns" },
	[VIOLATION_LATCH_SETUP] = { "latch-setup", "the latch rose %u ns after a shift" },
	[VIOLATION_TWO_FIELDS] = { "two-fields", "fields %#04x were lit at once" },
	[VIOLATION_GHOST] = { "ghost", "shared lines %#04x came on under the old field" },
	[VIOLATION_CLK_PULSE] = { "clk-pulse", "a level of CLK lasted %u ns" },
	[VIOLATION_CLK_RATE] = { "clk-rate", "a period of CLK took %u ns" },
	[VIOLATION_BIT_SETUP] = { "bit-setup", "the data changed %u ns before CLK rose" },
	[VIOLATION_BIT_HOLD] = { "bit-hold", "the data changed %u ns after CLK rose" },
	[VIOLATION_SELECT_SETUP] = { "select-setup", "CLK rose %u ns after the select moved" },
	[VIOLATION_SELECT_HOLD] = { "select-hold", "the select rose %u ns after CLK" },
	[VIOLATION_SELECT_HIGH] = { "select-high", "the select was high for %u ns" },
	[VIOLATION_SLOW_EDGE] = { "slow-edge", "line %u turned back before it arrived" },
	[VIOLATION_CONTENTION] = { "contention", "line %u was driven against the chip" },
	[VIOLATION_WRITE_MODE] = { "write-mode", "%#04x came without a write mode" },
	[VIOLATION_KEY_WAIT] = { "key-wait", "key data was clocked after %u ns" },
	[VIOLATION_KEY_LENGTH] = { "key-length", "key data was read with %u clocks" },
	[VIOLATION_TWO_SELECTED] = { "two-selected", "line %u selected a second chip" },
	[VIOLATION_MISSING_STOP] = { "missing-stop", "the frame of %#04x had no stop" },
	[VIOLATION_FIXED_ADDRESS] = { "fixed-address", "%#04x had a second byte after 0x44" },
	[VIOLATION_DISPLAY_TEST] = { "display-test", "chip %u was told to test" },
	[VIOLATION_SCAN_LIMIT] = { "scan-limit", "lit with only %u digits scanned" },
};

static struct {
	unsigned int count;
	unsigned int first_detail;
} seen[VIOLATION_KINDS];

void violations_flag(enum violation kind, unsigned int detail)
{
	lockdep_assert_held(&wires.lock);

	if (!seen[kind].count++)
		seen[kind].first_detail = detail;
}

void violations_clear(void)
{
	memset(seen, 0, sizeof(seen));
}

int violations_show(struct seq_file *out)
{
	unsigned int kind;

	for (kind = 0; kind < VIOLATION_KINDS; kind++) {
		if (!seen[kind].count)
			continue;
		seq_printf(out, "%s %u times, first: ", kinds[kind].name, seen[kind].count);
		seq_printf(out, kinds[kind].format, seen[kind].first_detail);
		seq_putc(out, '\n');
	}
	return 0;
}
