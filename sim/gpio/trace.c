// SPDX-License-Identifier: GPL-2.0-only
#include <linux/errno.h>
#include <linux/seq_file.h>

#include "board.h"
#include "trace.h"
#include "wires.h"

#define TRACE_SAMPLES 8192
/* Decoders act on a sample only once a later one follows. */
#define TRACE_TAIL_NS 1000

static struct {
	u64 ns;
	u64 levels;
} samples[TRACE_SAMPLES];
static unsigned int sample_count;
static bool recording;

void trace_record(u64 now)
{
	if (likely(!recording))
		return;

	samples[sample_count].ns = now;
	samples[sample_count].levels = wires.levels;
	recording = ++sample_count < TRACE_SAMPLES;
}

void trace_start(void)
{
	sample_count = 0;
	recording = true;
	trace_record(wires_now());
}

static char vcd_identifier(unsigned int line)
{
	return 'A' + line;
}

static void show_sample(struct seq_file *out, unsigned int index)
{
	u64 levels = samples[index].levels;
	u64 changed = index ? levels ^ samples[index - 1].levels : ~0ULL;
	unsigned int line;

	seq_printf(out, "#%llu\n", samples[index].ns - samples[0].ns);
	for (line = 0; line < WIRES_COUNT; line++)
		if (changed & wires.board->lines & BIT_ULL(line))
			seq_printf(out, "%d%c\n", !!(levels & BIT_ULL(line)), vcd_identifier(line));
}

int trace_show_vcd(struct seq_file *out)
{
	unsigned long flags;
	unsigned int i;

	raw_spin_lock_irqsave(&wires.lock, flags);
	recording = false;
	raw_spin_unlock_irqrestore(&wires.lock, flags);
	if (!sample_count)
		return -ENODATA;

	seq_puts(out, "$timescale 1 ns $end\n$scope module header $end\n");
	for (i = 0; i < WIRES_COUNT; i++)
		if (wires.board->lines & BIT_ULL(i))
			seq_printf(out, "$var wire 1 %c gpio%u $end\n", vcd_identifier(i), i);
	seq_puts(out, "$upscope $end\n$enddefinitions $end\n");

	for (i = 0; i < sample_count; i++)
		show_sample(out, i);
	seq_printf(out, "#%llu\n", samples[sample_count - 1].ns - samples[0].ns + TRACE_TAIL_NS);
	return 0;
}
