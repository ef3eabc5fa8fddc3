/* SPDX-License-Identifier: GPL-2.0-only */
/* Lighting patterns on an unknown board, and asking what is lit. */
#ifndef TOOLS_LEARN_INTERVIEW_H
#define TOOLS_LEARN_INTERVIEW_H

#include "survey.h"

struct interview {
	/* Lights just these bits of RAM. */
	void (*light)(const unsigned char *ram);
	unsigned char wired[MOST_RAM_BITS / 8];
	int size;
};

/* Returns false if the user gave up. */
bool interview_run(const struct interview *interview, struct led_map *map);

#endif
