// SPDX-License-Identifier: GPL-2.0-only
/* The life of a display: the class, registration, sleep, shutdown and removal. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/slab.h>

#include "delay.h"
#include "user/user.h"

static int linedisp_suspend(struct device *dev)
{
	linedisp_worker_stop(to_linedisp(dev), LINEDISP_PAUSED);
	return 0;
}

static int linedisp_resume(struct device *dev)
{
	linedisp_worker_start(to_linedisp(dev));
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(linedisp_pm_ops, linedisp_suspend, linedisp_resume);

static int linedisp_shutdown(struct device *dev)
{
	struct linedisp *display = to_zone(dev)->display;

	if (dev != &display->dev)
		return 0;

	if (display->retain)
		linedisp_worker_leave_lit(display);
	else
		linedisp_worker_stop(display, LINEDISP_GONE);
	return 0;
}

static void linedisp_release(struct device *dev)
{
	struct linedisp *display = to_linedisp(dev);

	mutex_destroy(&display->worker.wire_lock);
	mutex_destroy(&display->fb_lock);
	mutex_destroy(&display->zones_lock);
	mutex_destroy(&display->lock);
	linedisp_alerts_end_all(&display->output.alerts);
	linedisp_zone_clean_up(&display->whole);
	kfree(display->worker.frame.pixels);
	kfree(display);
}

static void linedisp_get_ownership(LINEDISP_OWNERSHIP_CONST struct device *dev, kuid_t *uid,
				   kgid_t *gid)
{
	*gid = to_zone(dev)->group;
}

/* It has displays and their zones. */
static struct class linedisp_class = {
	.name = "linedisp",
	.dev_groups = linedisp_zone_groups,
	.get_ownership = linedisp_get_ownership,
	.shutdown_pre = linedisp_shutdown,
};

/* As the child of its bus device, a display goes dark before its wire stops. */
static const struct device_type display_type = {
	.groups = linedisp_display_groups,
	.release = linedisp_release,
	.pm = pm_sleep_ptr(&linedisp_pm_ops),
};

static void put_display(void *display)
{
	put_device(&((struct linedisp *)display)->dev);
}

static int alloc_display(struct device *parent, struct linedisp_hw *hw)
{
	size_t pixels = hw->shape.width * hw->shape.height;
	struct linedisp *display;
	u8 *canvas = NULL;
	int ret;

	display = kzalloc(sizeof(*display), GFP_KERNEL);
	if (!display)
		return -ENOMEM;

	display->hw = hw;
	display->whole.dev = &display->dev;
	display->whole.display = display;
	display->shape = hw->shape;
	display->shape.boards = max(hw->shape.boards, 1U);
	mutex_init(&display->fb_lock);
	mutex_init(&display->zones_lock);
	mutex_init(&display->lock);
	ratelimit_default_init(&display->log_limit);
	linedisp_worker_init(display);

	device_initialize(&display->dev);
	dev_set_drvdata(&display->dev, &display->whole);
	display->dev.class = &linedisp_class;
	display->dev.type = &display_type;
	display->dev.parent = parent;
	ret = devm_add_action_or_reset(parent, put_display, display);
	if (ret)
		return ret;

	display->whole.layer = linedisp_layer_alloc();
	if (!display->whole.layer)
		return -ENOMEM;

	/* One picture for the frame, and one behind it for the output. */
	if (pixels) {
		display->worker.frame.pixels = kcalloc(2, pixels, GFP_KERNEL);
		if (!display->worker.frame.pixels)
			return -ENOMEM;
		canvas = display->worker.frame.pixels + pixels;
	}
	linedisp_output_init(&display->output, &display->shape, canvas, display->whole.layer);

	hw->display = display;
	return 0;
}

static void remove_display(void *display)
{
	/* This comes first, since sysfs waits for writers that wait for the worker. */
	linedisp_worker_stop(display, LINEDISP_GONE);
	linedisp_zones_remove(display);
	linedisp_nodes_remove(display);
}

static int add_display(struct linedisp *display)
{
	struct device *parent = display->dev.parent;
	int ret;

	display->pins = devm_linedisp_pins_reserve(parent);
	if (IS_ERR(display->pins))
		return PTR_ERR(display->pins);

	ret = linedisp_worker_first_frame(display);
	if (ret) {
		linedisp_worker_stop(display, LINEDISP_GONE);
		return dev_err_probe(parent, ret, "%s\n", linedisp_advice(display));
	}

	if (display->shape.width)
		display->dev.groups = display->shape.dimmable ? linedisp_grey_groups :
								linedisp_pixel_groups;
	ret = linedisp_nodes_add(display);
	if (ret) {
		linedisp_worker_stop(display, LINEDISP_GONE);
		return ret;
	}

	linedisp_worker_start(display);
	return devm_add_action_or_reset(parent, remove_display, display);
}

/**
 * devm_linedisp_register() - start a display, and offer it to user space
 * @parent: the device being probed; its properties give the first settings
 * @hw: the hardware, ready for its ops to be called
 *
 * The display goes dark and away when @parent is unbound.
 *
 * Return: 0, or an error whose cause is in the log.
 */
int devm_linedisp_register(struct device *parent, struct linedisp_hw *hw)
{
	static int (*const steps[])(struct linedisp *display) = {
		linedisp_read_properties, add_display, linedisp_debugfs_add, linedisp_leds_add,
		linedisp_fb_add,
	};
	unsigned int i;
	int ret;

	ret = alloc_display(parent, hw);
	for (i = 0; i < ARRAY_SIZE(steps) && !ret; i++)
		ret = steps[i](hw->display);
	return ret;
}
EXPORT_SYMBOL_NS_GPL(devm_linedisp_register, LINEDISP_NAMESPACE);

/**
 * linedisp_device() - find a display's class device
 * @display: the display
 *
 * Return: the device linedispN, whose minor number is N.
 */
struct device *linedisp_device(struct linedisp *display)
{
	return &display->dev;
}
EXPORT_SYMBOL_NS_GPL(linedisp_device, LINEDISP_NAMESPACE);

static int __init linedisp_init(void)
{
	int ret;

	linedisp_delay_init();

	ret = linedisp_workers_init();
	if (ret)
		return ret;

	ret = linedisp_nodes_init(&linedisp_fops);
	if (ret)
		goto exit_workers;

	ret = class_register(&linedisp_class);
	if (ret)
		goto exit_nodes;

	linedisp_debugfs_init();
	return 0;

exit_nodes:
	linedisp_nodes_exit();
exit_workers:
	linedisp_workers_exit();
	return ret;
}
subsys_initcall(linedisp_init);

static void __exit linedisp_exit(void)
{
	linedisp_debugfs_exit();
	class_unregister(&linedisp_class);
	linedisp_nodes_exit();
	linedisp_workers_exit();
}
module_exit(linedisp_exit);

MODULE_DESCRIPTION("LED displays as files: device nodes, text, styles and recovery");
MODULE_AUTHOR("The linedisp project");
MODULE_LICENSE("GPL");
