// SPDX-License-Identifier: GPL-2.0-only
/* Setting the lines of bare digits, in an order that never lights a wrong LED. */
#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/gpio/consumer.h>

#include "lines.h"

static void forget_group(struct mux_group *group)
{
	unsigned int i;

	for (i = 0; i < group->count; i++)
		linedisp_pin_forget(&group->pins[i]);
}

static int set_each(struct mux_group *group, u8 levels)
{
	unsigned int i;
	int error = 0;

	for (i = 0; i < group->count; i++)
		error = linedisp_pin_set(&group->pins[i], levels & BIT(i)) ?: error;
	return error;
}

/* An expander sets several lines in one transfer, but may not report that it failed. */
static int set_at_once(struct mux_group *group, u8 levels)
{
	struct gpio_desc *descs[MUX_MAX_LINES];
	unsigned long values = 0;
	unsigned int i, count = 0;
	int ret;

	for (i = 0; i < group->count; i++) {
		struct linedisp_pin *pin = &group->pins[i];
		bool level = levels & BIT(i);

		if (pin->value == level)
			continue;
		pin->value = level;
		__assign_bit(count, &values, level);
		descs[count++] = pin->desc;
	}

	ret = count ? gpiod_set_array_value_cansleep(count, descs, NULL, &values) : 0;
	if (ret)
		forget_group(group);
	return ret;
}

/* @selecting lines choose the field. They go one by one, so that every error shows. */
static int set_lines(struct mux_lines *lines, struct mux_levels levels, bool selecting)
{
	bool digits = selecting != lines->wiring.resistors_on_digits;
	struct mux_group *group = digits ? &lines->digits : &lines->segments;
	u8 group_levels = digits ? levels.digits : levels.segments;

	if (!group->count)
		return mux_shifter_set(&lines->shifter, levels);
	if (group->sleeps && !selecting)
		return set_at_once(group, group_levels);
	return set_each(group, group_levels);
}

/* The field before must have been ended. */
int mux_lines_light(struct mux_lines *lines, const struct mux_field *field)
{
	int ret;

	/* Two 74HC595s go from dark to lit in one latch. */
	if (lines->shifter.chips == 2)
		return mux_shifter_set(&lines->shifter, field->lit);

	ret = set_lines(lines, field->ready, false);
	if (ret)
		return ret;

	return set_lines(lines, field->lit, true);
}

int mux_lines_end_field(struct mux_lines *lines, const struct mux_field *field)
{
	if (lines->shifter.chips == 2)
		return mux_shifter_set(&lines->shifter, mux_dark_levels(&lines->wiring));

	return set_lines(lines, field->ready, true);
}

/* Makes the next writes go out whatever the lines are thought to hold. */
void mux_lines_forget(struct mux_lines *lines)
{
	forget_group(&lines->segments);
	forget_group(&lines->digits);
	mux_shifter_forget(&lines->shifter);
}

/* Either group alone darkens the display, so the second is tried even if the first fails. */
int mux_lines_darken(struct mux_lines *lines)
{
	struct mux_levels dark = mux_dark_levels(&lines->wiring);
	int ret;

	mux_lines_forget(lines);
	ret = set_lines(lines, dark, true);
	return set_lines(lines, dark, false) ?: ret;
}

/* For a panic: does what can be done without sleeping. */
void mux_lines_darken_atomic(struct mux_lines *lines)
{
	struct mux_levels dark = mux_dark_levels(&lines->wiring);

	mux_lines_forget(lines);
	if (!lines->digits.sleeps)
		set_each(&lines->digits, dark.digits);
	if (!lines->segments.sleeps)
		set_each(&lines->segments, dark.segments);
	if (!lines->shifter.sleeps)
		mux_shifter_set(&lines->shifter, dark);
}
