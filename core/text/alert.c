// SPDX-License-Identifier: GPL-2.0-only
/* Alerts: lines that wait their turn, first in a write's draft and then in a display's queue. */
#include <linux/errno.h>
#include <linux/slab.h>

#include "alert.h"

static struct linedisp_alert **end_of(struct linedisp_alert_list *list)
{
	struct linedisp_alert **end = &list->first;

	while (*end)
		end = &(*end)->next;
	return end;
}

static void free_alert(struct linedisp_alert *alert)
{
	linedisp_text_free(&alert->text);
	kfree(alert);
}

/* Appends a copy of @text. Returns 0, -ENOBUFS or -ENOMEM. */
int linedisp_alert_add(struct linedisp_alert_list *list, const struct linedisp_text *text,
		       unsigned int seconds)
{
	struct linedisp_alert *alert;

	if (list->count == LINEDISP_MAX_ALERTS)
		return -ENOBUFS;

	alert = kzalloc(sizeof(*alert), GFP_KERNEL_ACCOUNT);
	if (!alert)
		return -ENOMEM;
	if (linedisp_text_copy(&alert->text, text) || linedisp_text_reserve(&alert->text)) {
		free_alert(alert);
		return -ENOMEM;
	}

	alert->seconds = seconds;
	*end_of(list) = alert;
	list->count++;
	return 0;
}

void linedisp_alert_move_all(struct linedisp_alert_list *to, struct linedisp_alert_list *from)
{
	*end_of(to) = from->first;
	to->count += from->count;
	*from = (struct linedisp_alert_list){};
}

void linedisp_alert_drop_first(struct linedisp_alert_list *list)
{
	struct linedisp_alert *first = list->first;

	list->first = first->next;
	list->count--;
	free_alert(first);
}
