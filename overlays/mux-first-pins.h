/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A parameter can't shorten the pin controller's list, so a count of lines wakes
 * a fragment that has only so many. A pin goes into each that is long enough.
 */
#ifndef LINEDISP_OVERLAY_FIRST_PINS_H
#define LINEDISP_OVERLAY_FIRST_PINS_H

/* The fragment's number is its tens, and then the count. */
#define FIRST(group, tens, count, numbers)				\
	fragment@tens##count {						\
		target = <&group>;					\
		group##count: __dormant__ {				\
			brcm,pins = <numbers>;				\
		};							\
	}

#define WAKE_FIRST(count, group)	WAKE_IF(group##count, count)

#endif
