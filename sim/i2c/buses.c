// SPDX-License-Identifier: GPL-2.0-only
/* The state that all the other files work on. */
#include "sim.h"

DEFINE_MUTEX(sim_lock);	/* see sim.h */
struct sim_bus sim_buses[SIM_BUSES];
