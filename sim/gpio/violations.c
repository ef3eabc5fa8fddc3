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
	[VIOLATION_UNFINISHED_FRAME] = { "unfinished-frame", "CS rose after %u clocks" },
	[VIOLATION_COMMAND] = { "command", "%#04x is undefined, or stops the chip's clock" },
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
