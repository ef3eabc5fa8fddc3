// SPDX-License-Identifier: GPL-2.0-only
/* The name that a user gives a display. It becomes a file's, so no two have the same. */
#include <linux/string.h>

#include "user.h"

static DEFINE_MUTEX(labels_lock); /* covers the list */
static LIST_HEAD(labelled);

/* Returns NULL, or the cause and the cure. */
static const char *claim(struct linedisp *display, const char *label)
{
	struct linedisp *other;

	if (!*label || label[linedisp_name_length(label)])
		return "bad label: " LINEDISP_NAME_RULE;

	guard(mutex)(&labels_lock);
	list_for_each_entry(other, &labelled, labelled) {
		if (!strcmp(other->label, label))
			return "another display has that label: choose a new one";
	}
	display->label = label;
	list_add(&display->labelled, &labelled);
	return NULL;
}

static void release(void *data)
{
	struct linedisp *display = data;

	guard(mutex)(&labels_lock);
	list_del(&display->labelled);
}

int linedisp_read_label(struct linedisp *display, struct device *dev)
{
	const char *label, *trouble;

	if (device_property_read_string(dev, "label", &label))
		return 0;

	trouble = claim(display, label);
	if (!trouble)
		return devm_add_action_or_reset(dev, release, display);
	if (is_software_node(dev_fwnode(dev)))
		return dev_err_probe(dev, -EINVAL, "%s\n", trouble);

	/* Any node may have a label, of any text, that was never meant for us. */
	dev_warn(dev, "%s\n", trouble);
	return 0;
}
