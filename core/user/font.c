// SPDX-License-Identifier: GPL-2.0-only
/* A display's choice of font: at its start, and through sysfs. */
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/workqueue.h>

#include "../font/builtin.h"
#include "../font/psf.h"
#include "font.h"
#include "font_file.h"
#include "store.h"

/* The pauses double from a second on, and so take two minutes in all. */
#define LAST_PAUSE_S	64

/**
 * struct linedisp_late_font - a font that was asked for before its file was there
 * @work: tries again
 * @display: who asked
 * @name: the property's value
 * @pause_s: the pause before this try
 */
struct linedisp_late_font {
	struct delayed_work work;
	struct linedisp *display;
	const char *name;
	unsigned int pause_s;
};

struct choice {
	const struct linedisp_font *font;
	struct linedisp_font_file *file;
};

/* Only a name that is sound may reach the log. */
static void log_refusal(struct device *dev, const char *text, const char *cause)
{
	char name[LINEDISP_FONT_NAME_SIZE];
	struct linedisp_refusal unsound;

	if (linedisp_parse_font_name(name, text, &unsound))
		dev_err(dev, "font refused: %s\n", unsound.text);
	else
		dev_err(dev, "font '%s' refused: %s\n", name, cause);
}

/* Fills in @refusal for -ENOENT and -EINVAL. */
static int find_font(struct linedisp *display, const char *name, struct choice *choice,
		     struct linedisp_refusal *refusal)
{
	unsigned int rows;

	choice->file = NULL;
	if (!linedisp_builtin_font(name, &choice->font)) {
		choice->file = linedisp_font_file_get(display->dev.parent, name, refusal);
		if (IS_ERR(choice->file))
			return PTR_ERR(choice->file);
		choice->font = linedisp_font_in(choice->file);
	}

	scoped_guard(mutex, &display->lock)
		rows = linedisp_layer_tallest_font(display->layer);
	if (!choice->font || choice->font->height <= rows)
		return 0;

	linedisp_refuse(refusal, "too tall: it has %u rows, and the board %u; use a smaller font",
			choice->font->height, rows);
	linedisp_font_file_put(choice->file);
	return -EINVAL;
}

/* Turns find_font()'s error into the user's, to whom a missing font is a wrong value. */
static int report(struct linedisp *display, struct device *dev, const char *name, int error,
		  const struct linedisp_refusal *refusal)
{
	if (error != -ENOENT && error != -EINVAL)
		return error;

	if (linedisp_may_log(display))
		log_refusal(dev, name, refusal->text);
	return -EINVAL;
}

static int use_font(struct linedisp *display, struct choice choice)
{
	int ret;

	scoped_guard(mutex, &display->lock) {
		ret = linedisp_layer_set_font(display->layer, choice.font);
		if (!ret)
			swap(display->font_file, choice.file);
	}
	linedisp_font_file_put(choice.file);
	return ret;
}

static void try_later(struct linedisp_late_font *late)
{
	late->pause_s = max(2 * late->pause_s, 1U);
	queue_delayed_work(system_freezable_wq, &late->work, late->pause_s * HZ);
}

static void try_again(struct work_struct *work)
{
	struct linedisp_late_font *late = container_of(work, struct linedisp_late_font, work.work);
	struct linedisp_refusal refusal = { "out of memory; write it to the attribute 'font'" };
	struct linedisp *display = late->display;
	struct choice choice;
	int ret;

	ret = find_font(display, late->name, &choice, &refusal);
	if (!ret)
		ret = use_font(display, choice);

	if (!ret)
		linedisp_queue_frame(display);
	else if (ret != -EINVAL && late->pause_s < LAST_PAUSE_S)
		try_later(late);
	else
		log_refusal(display->dev.parent, late->name, refusal.text);
}

static void stop_trying(void *data)
{
	struct linedisp *display = data;

	if (display->late_font)
		cancel_delayed_work_sync(&display->late_font->work);
}

static int await_font(struct linedisp *display, const char *name)
{
	struct device *dev = display->dev.parent;
	struct linedisp_late_font *late;

	late = devm_kzalloc(dev, sizeof(*late), GFP_KERNEL);
	if (!late)
		return -ENOMEM;

	INIT_DELAYED_WORK(&late->work, try_again);
	late->display = display;
	late->name = name;
	display->late_font = late;

	dev_info(dev, "font '%s' is not there yet: looking for it for two minutes\n", name);
	try_later(late);
	return devm_add_action_or_reset(dev, stop_trying, display);
}

/* Who runs modprobe is there to be told. A node or a built-in driver may precede the root. */
static bool may_be_early(struct device *dev)
{
	return dev_of_node(dev) || system_state < SYSTEM_RUNNING;
}

int linedisp_read_font(struct linedisp *display)
{
	struct device *dev = display->dev.parent;
	struct linedisp_refusal refusal;
	struct choice choice;
	const char *name;
	int ret;

	/* Where the back end's default doesn't fit, the strokes stay. */
	if (display->hw->font && linedisp_builtin_font(display->hw->font, &choice.font))
		linedisp_layer_set_font(display->layer, choice.font);

	if (device_property_read_string(dev, "linedisp,font", &name))
		return 0;
	if (!display->shape.width)
		return dev_err_probe(dev, -EINVAL, "only pixel boards have a font: leave it out\n");

	ret = find_font(display, name, &choice, &refusal);
	if (ret == -ENOENT && may_be_early(dev))
		return await_font(display, name);
	if (ret)
		return report(display, dev, name, ret, &refusal);

	return use_font(display, choice);
}

static ssize_t font_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *display = to_linedisp(dev);

	guard(mutex)(&display->lock);
	return sysfs_emit(buf, "%s\n", linedisp_layer_font_name(display->layer));
}

static ssize_t font_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct linedisp *display = to_linedisp(dev);
	struct linedisp_refusal refusal;
	struct choice choice;
	int ret;

	ret = find_font(display, buf, &choice, &refusal);
	if (ret)
		return report(display, dev, buf, ret, &refusal);

	stop_trying(display);
	return linedisp_end_store(display, use_font(display, choice), count);
}
static DEVICE_ATTR_RW(font);

static struct attribute *font_attrs[] = { &dev_attr_font.attr, NULL };
const struct attribute_group linedisp_font_group = { .attrs = font_attrs };
