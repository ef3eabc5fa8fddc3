// SPDX-License-Identifier: GPL-2.0-only
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/delay.h>
#include <linux/err.h>
#include <linux/limits.h>
#include <linux/notifier.h>
#include <linux/panic_notifier.h>
#include <linux/printk.h>
#include <linux/reboot.h>
#include <linux/seq_file.h>

#include "board.h"
#include "drive.h"
#include "halt.h"
#include "link.h"
#include "wires.h"

/* Longer than the slowest frame, so that a scan that still runs is caught. */
#define WATCH_MS 50

bool halt_suspend_cuts_power;

static unsigned int dark_suspends, lit_suspends;
static struct sys_off_handler *restart_handler;

static struct {
	bool was_lit;
	u64 edges;
} watch;

static void watch_begin(void)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&wires.lock, flags);
	link_deliver_posted();
	watch.was_lit = wires.board && wires.board->ops->is_lit(wires.board);
	watch.edges = wires.edges;
	raw_spin_unlock_irqrestore(&wires.lock, flags);
}

static bool stayed_dark_and_still(void)
{
	return !watch.was_lit && watch.edges == wires.edges;
}

static void report(const char *occasion)
{
	watch_begin();
	mdelay(WATCH_MS);
	pr_emerg("%s after %s\n", stayed_dark_and_still() ? "dark" : "lit", occasion);
}

static int halt_suspend_late(struct device *dev)
{
	watch_begin();
	return 0;
}

static int halt_resume_early(struct device *dev)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&wires.lock, flags);
	if (stayed_dark_and_still())
		dark_suspends++;
	else
		lit_suspends++;
	if (halt_suspend_cuts_power)
		wires_cycle_power();
	raw_spin_unlock_irqrestore(&wires.lock, flags);
	return 0;
}

const struct dev_pm_ops halt_pm_ops = {
	.suspend_late = halt_suspend_late,
	.resume_early = halt_resume_early,
};

/* Runs after every device's shutdown(). */
static int after_shutdown(struct sys_off_data *data)
{
	report("shutdown");

	/* There the console is written by a thread. */
	if (IS_ENABLED(CONFIG_PREEMPT_RT))
		msleep(WATCH_MS);
	return NOTIFY_DONE;
}

/* A stopped CPU may hold the lock. The Pi's chip has none, so drivers must not wait for it. */
static int before_panic_notifiers(struct notifier_block *block, unsigned long event, void *text)
{
	raw_spin_lock_init(&wires.lock);
	return NOTIFY_DONE;
}

static int after_panic_notifiers(struct notifier_block *block, unsigned long event, void *text)
{
	report("panic");
	return NOTIFY_DONE;
}

static struct notifier_block first_in_panic = {
	.notifier_call = before_panic_notifiers,
	.priority = INT_MAX,
};

static struct notifier_block last_in_panic = {
	.notifier_call = after_panic_notifiers,
	.priority = INT_MIN,
};

void halt_reset_counters(void)
{
	dark_suspends = 0;
	lit_suspends = 0;
}

void halt_show_state(struct seq_file *out)
{
	seq_printf(out, "dark_suspends %u\nlit_suspends %u\n", dark_suspends, lit_suspends);
}

int halt_register(void)
{
	restart_handler = register_sys_off_handler(SYS_OFF_MODE_RESTART_PREPARE,
						   SYS_OFF_PRIO_DEFAULT, after_shutdown, NULL);
	if (IS_ERR(restart_handler))
		return PTR_ERR(restart_handler);

	atomic_notifier_chain_register(&panic_notifier_list, &first_in_panic);
	atomic_notifier_chain_register(&panic_notifier_list, &last_in_panic);
	return 0;
}

void halt_unregister(void)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, &last_in_panic);
	atomic_notifier_chain_unregister(&panic_notifier_list, &first_in_panic);
	unregister_sys_off_handler(restart_handler);
}
