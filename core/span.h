/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding the stretches of a chip's RAM that have to be sent. */
#ifndef LINEDISP_SPAN_H
#define LINEDISP_SPAN_H

#include <linux/types.h>

/* From @start up to, but without, @end. */
struct linedisp_span {
	unsigned int start;
	unsigned int end;
};

/*
 * Moves @span, which starts out empty, on to the next stretch in which @old
 * and @new differ. It bridges up to @max_gap equal items: as many as cost no
 * more to send than starting again does. Returns false if there is none.
 * @old may be NULL for unknown: then the rest of @new is one span.
 */
static inline bool linedisp_next_span(struct linedisp_span *span, const u8 *old, const u8 *new,
				      unsigned int size, unsigned int max_gap)
{
	unsigned int i = span->end;

	if (!old) {
		span->end = size;
		return i < size;
	}

	while (i + sizeof(u32) <= size && !__builtin_memcmp(old + i, new + i, sizeof(u32)))
		i += sizeof(u32);
	while (i < size && old[i] == new[i])
		i++;
	if (i >= size)
		return false;

	span->start = i;
	for (span->end = ++i; i < size && i - span->end <= max_gap; i++) {
		if (old[i] != new[i])
			span->end = i + 1;
	}
	return true;
}

#endif
