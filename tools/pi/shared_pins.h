/* SPDX-License-Identifier: GPL-2.0-only */
/* The pins that two displays can share, as core/backend/pin_sharing.c allows it. */
#ifndef TOOLS_PI_SHARED_PINS_H
#define TOOLS_PI_SHARED_PINS_H

#include "stanza.h"

/* Whether both have @gpio for the same wire, and their driver can share that. */
bool pin_is_shared(const struct stanza *one, const struct stanza *other, long gpio);

#endif
