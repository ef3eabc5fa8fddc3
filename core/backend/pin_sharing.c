// SPDX-License-Identifier: GPL-2.0-only
/* Pins that several displays use in turn. */
#include "../pin.h"
