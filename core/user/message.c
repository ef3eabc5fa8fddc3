// SPDX-License-Identifier: GPL-2.0-only
/* Text on its way into a zone's layer, and out again. */
#include "user.h"

int linedisp_begin_write(struct linedisp_zone *zone, struct linedisp_writer *writer)
{
	guard(mutex)(&zone->display->lock);
	return linedisp_writer_begin(writer, &zone->layer->face.grid);
}

/* After an error nothing has changed. */
int linedisp_apply_write(struct linedisp_zone *zone, struct linedisp_writer *writer)
{
	struct linedisp *display = zone->display;

	if (linedisp_draft_is_empty(&writer->draft) && !writer->draft.alerts.count)
		return 0;

	linedisp_fb_flush(display);
	guard(mutex)(&display->lock);
	if (zone->gone)
		return -ENODEV;
	return linedisp_output_apply(&display->output, zone->layer, &writer->draft);
}

/* The other errors explain themselves. */
void linedisp_explain_refusal(struct linedisp_zone *zone, int error)
{
	struct linedisp *display = zone->display;

	if (error == -ENOBUFS && linedisp_may_log(display))
		dev_warn(zone->dev, "refused an alert: the queue holds only %d\n",
			 LINEDISP_MAX_ALERTS);
	if (error == -EILSEQ && linedisp_may_log(display))
		dev_warn(zone->dev, "refused text that is " LINEDISP_NOT_UTF8 "\n");
	if (error == -EINVAL && linedisp_may_log(display))
		dev_warn(zone->dev,
			 "refused a full-screen program, such as watch: use a loop, as in 'while sleep 2; do COMMAND; done > /dev/%s'\n",
			 dev_name(zone->dev));
}

/*
 * As if @bytes were written to a newly opened node, which is then closed. Doesn't show
 * it. Returns 1 if that queued an alert, 0 if not, or an error.
 */
int linedisp_set_message(struct linedisp_zone *zone, const u8 *bytes, size_t len)
{
	struct linedisp_writer *writer = linedisp_writer_alloc();
	int ret;

	if (!writer)
		return -ENOMEM;

	ret = linedisp_begin_write(zone, writer);
	if (!ret) {
		linedisp_writer_feed(writer, bytes, len);
		ret = linedisp_writer_close(writer);
	}
	if (!ret)
		ret = linedisp_apply_write(zone, writer);
	if (!ret)
		ret = writer->draft.queued;

	linedisp_writer_free(writer);
	return ret;
}

/* Gives as much of the message as fits in @size, and a newline. */
size_t linedisp_get_message(struct linedisp_zone *zone, char *text, size_t size)
{
	size_t len;

	guard(mutex)(&zone->display->lock);
	len = linedisp_layer_read(zone->layer, text, size - 1);
	text[len] = '\n';
	return len + 1;
}
