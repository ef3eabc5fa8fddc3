// SPDX-License-Identifier: GPL-2.0-only
/*
 * ndelay() waits a sixth too long on x86 and arm64, and whole microseconds on
 * 32-bit ARM. Watching the cycle counter comes much closer, where there is one.
 */
#include <linux/bits.h>
#include <linux/cache.h>
#include <linux/delay.h>
#include <linux/export.h>
#include <linux/init.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/preempt.h>
#include <linux/time64.h>
#include <linux/timex.h>

#include "../delay.h"

#define TRIALS		4
#define TRIAL_NS_SHIFT	18

#define PER_NS_SHIFT	42
#define PER_NS		(BIT_ULL(PER_NS_SHIFT) / NSEC_PER_SEC + 1)

/* How far the counter moves in 1 << TRIAL_NS_SHIFT ns, or a little more; 0 without a counter. */
static u32 trial_cycles __ro_after_init = U32_MAX;

/* An interrupt can only lengthen a trial, so the shortest is the best and still enough. */
void __init linedisp_delay_init(void)
{
	unsigned int i;
	u32 start;

	for (i = 0; i < TRIALS; i++) {
		preempt_disable();
		start = get_cycles();
		udelay(DIV_ROUND_UP(1 << TRIAL_NS_SHIFT, NSEC_PER_USEC));
		trial_cycles = min(trial_cycles, (u32)get_cycles() - start);
		preempt_enable();
	}
}

/**
 * linedisp_delay_ns() - wait without sleeping
 * @ns: for at least so long; some tens of microseconds at most
 */
void linedisp_delay_ns(unsigned int ns)
{
	u32 start, cycles;

	if (!trial_cycles) {
		/* As on a Pi Zero. A 64-bit division would take longer than the wait. */
		__delay(((u64)loops_per_jiffy * HZ * ns * PER_NS >> PER_NS_SHIFT) + 1);
		return;
	}

	/* Another CPU's counter may differ. */
	preempt_disable();
	start = get_cycles();

	/* One more to round up, and one because the first may be all but over. */
	cycles = ((u64)ns * trial_cycles >> TRIAL_NS_SHIFT) + 2;
	while ((u32)get_cycles() - start < cycles)
		;
	preempt_enable();
}
EXPORT_SYMBOL_NS_GPL(linedisp_delay_ns, LINEDISP_NAMESPACE);
