// SPDX-License-Identifier: GPL-2.0-only
/* Text on its way into a display's layer, and out again. */
#include "user.h"

int linedisp_begin_write(struct linedisp *display, struct linedisp_writer *writer)
{
	guard(mutex)(&display->lock);
	return linedisp_writer_begin(writer, &display->layer->face.grid);
}

/* Returns 0, or -ENOMEM with nothing changed. */
int linedisp_apply_write(struct linedisp *display, struct linedisp_writer *writer)
{
	if (linedisp_draft_is_empty(&writer->draft))
		return 0;

	linedisp_fb_flush(display);
	guard(mutex)(&display->lock);
	return linedisp_layer_apply(display->layer, &writer->draft);
}

/* The other errors explain themselves. */
void linedisp_explain_refusal(struct linedisp *display, int error)
{
	if (error == -EILSEQ && linedisp_may_log(display))
		dev_warn(&display->dev, "refused text that is " LINEDISP_NOT_UTF8 "\n");
	if (error == -EINVAL && linedisp_may_log(display))
		dev_warn(&display->dev,
			 "refused a full-screen program, such as watch: use a loop, as in 'while sleep 2; do COMMAND; done > /dev/%s'\n",
			 dev_name(&display->dev));
}

/* As if @bytes were written to a newly opened node, which is then closed. Doesn't show it. */
int linedisp_set_message(struct linedisp *display, const u8 *bytes, size_t len)
{
	struct linedisp_writer *writer = linedisp_writer_alloc();
	int ret;

	if (!writer)
		return -ENOMEM;

	ret = linedisp_begin_write(display, writer);
	if (!ret) {
		linedisp_writer_feed(writer, bytes, len);
		ret = linedisp_writer_close(writer);
	}
	if (!ret)
		ret = linedisp_apply_write(display, writer);

	linedisp_writer_free(writer);
	return ret;
}

/* Gives as much of the message as fits in @size, and a newline. */
size_t linedisp_get_message(struct linedisp *display, char *text, size_t size)
{
	size_t len;

	guard(mutex)(&display->lock);
	len = linedisp_layer_read(display->layer, text, size - 1);
	text[len] = '\n';
	return len + 1;
}
