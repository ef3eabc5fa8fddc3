/* SPDX-License-Identifier: GPL-2.0-only */
/* Checking and correcting the value of a parameter. */
#ifndef TOOLS_PI_VALUES_H
#define TOOLS_PI_VALUES_H

#include "parameters.h"

/* The most that the firmware takes. */
#define MOST_BYTES 32

struct verdict {
	const char *value;	/* the right one; NULL if there is no telling */
	const char *problem;	/* NULL if it was right */
	const char *advice;	/* where no other value is the cure */
	bool only_form;		/* modprobe would take it as it was */
};

struct verdict value_check(const struct overlay *overlay, const struct parameter *parameter,
			   const char *value);
/* Its range in words, as in "0x70 to 0x77". */
const char *value_addresses(const struct parameter *parameter);
/* Returns how many bytes a list such as 00:1f has, or -1 if the firmware would refuse it. */
int value_bytes(const char *value, unsigned char bytes[MOST_BYTES]);
/* If such a list only makes sense as decimal numbers, those in hex; else NULL. */
const char *value_if_decimal(const char *value);
const char *value_packed(const char *value);
/* As the firmware reads a number or a switch; -1 for neither. */
long value_number(const char *value);

#endif
