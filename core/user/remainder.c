// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writes to the attribute `message`. Sysfs cuts a write at a page, and stdio a
 * stream at 4 KiB, and a store learns neither the file nor the offset. So such
 * a write is taken only up to its last line end, and the writer sends the rest
 * again. If that comes alone, because the writer's own buffer ended there, it
 * is kept for the start of that process's next write.
 */
#include <linux/overflow.h>
#include <linux/pid.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "user.h"

/* The half line at the end of a write that was cut. */
struct linedisp_remainder {
	struct pid *writer;	/* the process that it came from */
	size_t offset;		/* how much of that process's stream has been accepted */
	bool taken;		/* it has come again, and was accepted */
	size_t len;		/* its length */
	u8 bytes[];		/* the half line */
};

static struct linedisp_remainder *new_remainder(const u8 *bytes, size_t len, size_t offset)
{
	struct linedisp_remainder *remainder;

	remainder = kzalloc(struct_size(remainder, bytes, len), GFP_KERNEL);
	if (!remainder)
		return NULL;

	remainder->writer = get_pid(task_tgid(current));
	remainder->offset = offset;
	remainder->len = len;
	memcpy(remainder->bytes, bytes, len);
	return remainder;
}

void linedisp_free_remainder(struct linedisp_remainder *remainder)
{
	if (remainder)
		put_pid(remainder->writer);
	kfree(remainder);
}

/* The remainder that a write of @bytes goes on from, or NULL. */
static struct linedisp_remainder *fetch(struct linedisp *display, const u8 *bytes, size_t len)
{
	struct linedisp_remainder *old = NULL;

	guard(mutex)(&display->lock);
	if (display->remainder && display->remainder->writer == task_tgid(current))
		swap(old, display->remainder);
	if (!old || old->taken || (len >= old->len && !memcmp(bytes, old->bytes, old->len)))
		return old;

	linedisp_free_remainder(old);
	return NULL;
}

static void keep(struct linedisp *display, struct linedisp_remainder *remainder)
{
	guard(mutex)(&display->lock);
	if (remainder)
		swap(remainder, display->remainder);
	linedisp_free_remainder(remainder);
}

/* Whether a write of @len bytes ends at the end of a page, or of its writer's buffer. */
static bool is_cut(const struct linedisp_remainder *old, size_t len)
{
	if (len % SZ_4K == 0)
		return true;
	return old && !old->taken && (len == old->len || (old->offset + len) % SZ_4K == 0);
}

static int show_lines(struct linedisp *display, const struct linedisp_remainder *old,
		      struct linedisp_bytes text)
{
	struct linedisp_bytes head = {};
	int ret;

	if (old && old->taken)
		head = (struct linedisp_bytes){ old->bytes, old->len };

	ret = linedisp_set_message(display, head, text, old);
	if (ret) {
		linedisp_explain_refusal(display, ret);
		return ret;
	}
	return linedisp_show(display, MAX_SCHEDULE_TIMEOUT);
}

/* Returns how many of the bytes were taken. */
ssize_t linedisp_store_message(struct linedisp *display, const u8 *bytes, size_t len)
{
	struct linedisp_remainder *old = fetch(display, bytes, len), *new = NULL;
	bool cut = is_cut(old, len);
	size_t whole = cut ? linedisp_whole_lines(bytes, len) : len;
	bool alone = !whole && len < SZ_4K;
	size_t taken = whole ? whole : len;
	size_t offset = taken + (old ? old->offset : 0);
	int ret = 0;

	if (alone || taken < len || (cut && offset % SZ_4K)) {
		new = new_remainder(bytes + whole, alone ? len : len - taken, offset);
		if (new)
			new->taken = alone;
		else
			ret = -ENOMEM;
	}
	if (!ret && !alone)
		ret = show_lines(display, old, (struct linedisp_bytes){ bytes, taken });

	/* What may be tried again needs the same start. */
	if (ret == -EIO || ret == -ENOMEM || ret == -ERESTARTNOINTR)
		swap(old, new);
	keep(display, new);
	linedisp_free_remainder(old);
	if (ret)
		return ret;
	return taken;
}
