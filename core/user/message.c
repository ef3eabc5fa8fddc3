// SPDX-License-Identifier: GPL-2.0-only
/* Text on its way into a display's scene, and out again. */
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../display/display.h"
#include "fb.h"
#include "message.h"

void linedisp_begin_write(struct linedisp *display, struct linedisp_writer *writer)
{
	guard(mutex)(&display->lock);
	linedisp_writer_begin(writer, &display->scene.grid);
}

/* Returns whether the write had anything to show. */
bool linedisp_apply_write(struct linedisp *display, const struct linedisp_writer *writer)
{
	if (linedisp_draft_is_empty(&writer->draft))
		return false;

	linedisp_fb_flush(display);
	scoped_guard(mutex, &display->lock)
		linedisp_scene_apply(&display->scene, &writer->draft);
	return true;
}

/* The other errors explain themselves. */
void linedisp_explain_refusal(struct linedisp *display, int error)
{
	if (error == -EILSEQ)
		dev_warn_ratelimited(&display->dev,
				     "refused UTF-16 text: save it as UTF-8, or use 'linedisp write'\n");
}

/*
 * As if @head and @text were written to a newly opened node, which is then closed.
 * If that @goes_on from an earlier write, blank lines don't clear. Doesn't show it.
 */
int linedisp_set_message(struct linedisp *display, struct linedisp_text head,
			 struct linedisp_text text, bool goes_on)
{
	struct linedisp_writer *writer;
	int ret;

	writer = kvzalloc(sizeof(*writer), GFP_KERNEL);
	if (!writer)
		return -ENOMEM;

	writer->spoke = goes_on;
	linedisp_begin_write(display, writer);
	linedisp_writer_feed(writer, head.bytes, head.len);
	linedisp_writer_feed(writer, text.bytes, text.len);
	ret = linedisp_writer_close(writer);
	if (!ret)
		linedisp_apply_write(display, writer);

	kvfree(writer);
	return ret;
}

/* Gives as much of the message as fits in @size, and a newline. */
size_t linedisp_get_message(struct linedisp *display, char *text, size_t size)
{
	size_t len;

	guard(mutex)(&display->lock);
	len = min(display->scene.text_len, size - 1);
	memcpy(text, display->scene.text, len);
	text[len] = '\n';
	return len + 1;
}
