// SPDX-License-Identifier: GPL-2.0-only
/* Brightness, blink and the lone LEDs: what holds whatever the display shows. */
#include <linux/export.h>
#include <linux/math.h>
#include <linux/math64.h>

#include "display.h"

struct linedisp_light linedisp_get_light(struct linedisp *display)
{
	struct linedisp_light light;
	unsigned long flags;

	spin_lock_irqsave(&display->worker.lock, flags);
	light = display->worker.light;
	spin_unlock_irqrestore(&display->worker.lock, flags);
	return light;
}

/**
 * linedisp_get_brightness() - read the attribute `brightness`
 * @display: the display
 *
 * Return: the level; 0 is dark.
 */
unsigned int linedisp_get_brightness(struct linedisp *display)
{
	return linedisp_get_light(display).brightness;
}
EXPORT_SYMBOL_NS_GPL(linedisp_get_brightness, LINEDISP_NAMESPACE);

void linedisp_set_level(struct linedisp *display, unsigned int brightness, bool by_trigger)
{
	struct linedisp_worker *worker = &display->worker;
	unsigned long flags;

	spin_lock_irqsave(&worker->lock, flags);
	worker->light.brightness = min(brightness, display->hw->max_brightness);
	if (brightness || !by_trigger)
		worker->light.steady = worker->light.brightness;
	if (display->follow)
		display->follow(display, by_trigger);
	spin_unlock_irqrestore(&worker->lock, flags);
	linedisp_request(display, 0);
}

/**
 * linedisp_set_brightness() - write the attribute `brightness`, without waiting
 * @display: the display
 * @brightness: the level; one above the back end's highest counts as that
 */
void linedisp_set_brightness(struct linedisp *display, unsigned int brightness)
{
	linedisp_set_level(display, brightness, false);
}
EXPORT_SYMBOL_NS_GPL(linedisp_set_brightness, LINEDISP_NAMESPACE);

void linedisp_set_blink(struct linedisp *display, unsigned int millihertz, bool by_trigger)
{
	struct linedisp_worker *worker = &display->worker;
	unsigned long flags;

	spin_lock_irqsave(&worker->lock, flags);
	worker->light.blink_mhz = millihertz;
	worker->light.trigger_blinks = by_trigger;
	spin_unlock_irqrestore(&worker->lock, flags);
	linedisp_request(display, 0);
}

void linedisp_end_trigger_blink(struct linedisp *display)
{
	if (linedisp_get_light(display).trigger_blinks)
		linedisp_set_blink(display, 0, false);
}

void linedisp_set_indicator(struct linedisp *display, unsigned int index, bool lit)
{
	struct linedisp_worker *worker = &display->worker;
	unsigned long flags;

	spin_lock_irqsave(&worker->lock, flags);
	worker->light.indicators &= ~BIT(index);
	worker->light.indicators |= (u32)lit << index;
	spin_unlock_irqrestore(&worker->lock, flags);
	linedisp_request(display, 0);
}

/* The period of this rate if the chip can blink at it by itself, and else 0. */
unsigned int linedisp_chip_blink_ms(struct linedisp *display, unsigned int millihertz)
{
	const unsigned int *ms;

	for (ms = display->hw->blink_ms; millihertz && ms && *ms; ms++) {
		if (*ms * millihertz == LINEDISP_MS_MHZ)
			return *ms;
	}
	return 0;
}

/* Completes the worker's frame, and returns when this part of it next changes. */
u64 linedisp_light_frame(struct linedisp *display, const struct linedisp_light *light, u64 now)
{
	struct linedisp_worker *worker = &display->worker;
	struct linedisp_frame *frame = &worker->frame;
	u64 ms, halves;

	if (worker->blink_mhz != light->blink_mhz) {
		worker->blink_mhz = light->blink_mhz;
		worker->blink_epoch = now;
	}

	frame->indicators |= light->indicators;
	frame->brightness = light->brightness;
	frame->steady = light->steady;
	frame->blink_ms = linedisp_chip_blink_ms(display, light->blink_mhz);
	if (frame->blink_ms || !light->blink_mhz)
		return LINEDISP_NEVER;

	ms = max(display->output.moved_at, worker->blink_epoch) - worker->blink_epoch;
	halves = div_u64(ms * light->blink_mhz, LINEDISP_MS_MHZ / 2);
	if (halves & 1)
		frame->brightness = 0;
	return worker->blink_epoch +
	       DIV_ROUND_UP_ULL((halves + 1) * (LINEDISP_MS_MHZ / 2), light->blink_mhz);
}
