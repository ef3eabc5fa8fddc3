// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each write to /proc/sim_dt applies one device-tree overlay, and unloading removes them
 * all. That spares the tests a boot for each tree.
 */
#include <linux/err.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/proc_fs.h>
#include <linux/slab.h>
#include <linux/string.h>

static struct proc_dir_entry *entry;
static int ids[64], count;

static ssize_t apply_overlay(struct file *file, const char __user *buf, size_t size, loff_t *pos)
{
	void *blob;
	int ret;

	if (count == ARRAY_SIZE(ids))
		return -ENOSPC;

	blob = memdup_user(buf, size);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	ret = of_overlay_fdt_apply(blob, size, &ids[count++], NULL);
	kfree(blob);
	return ret ?: size;
}

static const struct proc_ops ops = {
	.proc_write = apply_overlay,
};

static int __init sim_dt_init(void)
{
	entry = proc_create(KBUILD_MODNAME, 0200, NULL, &ops);
	return entry ? 0 : -ENOMEM;
}
module_init(sim_dt_init);

static void __exit sim_dt_exit(void)
{
	proc_remove(entry);

	/* Not of_overlay_remove_all(), which leaves what it frees on the kernel's list. */
	while (count--)
		WARN_ON(ids[count] && of_overlay_remove(&ids[count]));
}
module_exit(sim_dt_exit);

MODULE_DESCRIPTION("Device-tree overlays for the linedisp tests");
MODULE_LICENSE("GPL");
