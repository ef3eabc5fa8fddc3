// SPDX-License-Identifier: GPL-2.0-only
/* Bytes written to the device, all the way to the frame, on every kind of board. */
#include "fuzz.h"
#include "kunit/property.h"

void fuzz(struct input input)
{
	static enum verdict (*const properties[])(struct trial *trial) = {
		splitting_changes_nothing, rotating_twice_changes_nothing,
		a_refusal_changes_nothing,
	};
	static struct trial trial;
	unsigned int property = choose(&input, ARRAY_SIZE(properties));

	trial.settings = choose_bytes(&input, sizeof(trial.settings));
	trial.cuts = choose_bytes(&input, sizeof(trial.cuts));
	trial.stream = input.data;
	trial.len = input.size;
	assert(properties[property](&trial) != PROPERTY_BROKEN);
}
