// SPDX-License-Identifier: GPL-2.0-only
/* Counters in debugfs, at linedisp/linedispN/stats. Their names are not frozen. */
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/seq_file.h>

#include "../display/display.h"
#include "debugfs.h"
#include "raw.h"

static struct dentry *root;

static int stats_show(struct seq_file *out, void *unused)
{
	struct linedisp *display = out->private;
	const struct linedisp_stats *stats = &display->worker.stats;

	seq_printf(out, "wakeups %lu\n", stats->wakeups);
	seq_printf(out, "frames %lu\n", stats->frames);
	seq_printf(out, "resyncs %lu\n", stats->resyncs);
	seq_printf(out, "retries %lu\n", stats->retries);
	seq_printf(out, "errors %lu\n", stats->errors);
	if (display->hw->ops->show_stats)
		display->hw->ops->show_stats(display->hw, out);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(stats);

static void remove_directory(void *directory)
{
	debugfs_remove(directory);
}

int linedisp_debugfs_add(struct linedisp *display)
{
	struct dentry *directory = debugfs_create_dir(dev_name(&display->dev), root);

	debugfs_create_file("stats", 0444, directory, display, &stats_fops);
	linedisp_raw_add(display, directory);
	return devm_add_action_or_reset(display->dev.parent, remove_directory, directory);
}

void linedisp_debugfs_init(void)
{
	root = debugfs_create_dir("linedisp", NULL);
}

void linedisp_debugfs_exit(void)
{
	debugfs_remove(root);
}
