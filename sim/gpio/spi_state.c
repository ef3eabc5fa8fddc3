// SPDX-License-Identifier: GPL-2.0-only
#include "spi_state.h"

struct spi_behaviour spi_behaviour;
struct spi_counters spi_counters;
