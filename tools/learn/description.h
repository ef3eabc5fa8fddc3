/* SPDX-License-Identifier: GPL-2.0-only */
/* From each LED's RAM bit to the parameters of board=custom. */
#ifndef TOOLS_LEARN_DESCRIPTION_H
#define TOOLS_LEARN_DESCRIPTION_H

#include "survey.h"

/* Returns them as modprobe takes them, without board=; NULL if no sums of offsets give @map. */
const char *describe_map(const struct led_map *map);

#endif
