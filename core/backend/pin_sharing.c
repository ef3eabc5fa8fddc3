// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which display has which line, and the turns of those that share one.
 *
 * gpiolib's own ways to share don't serve. GPIOD_FLAGS_BIT_NONEXCLUSIVE counts no
 * users, and the proxies of newer kernels refuse to turn a line around for two. So the
 * first display requests a line, the others use its descriptor, and the last frees it.
 */
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../pin_sharing.h"
#include "gpio.h"

/* Those of all displays. A bus's locks come before this one. */
static DEFINE_MUTEX(claims_lock);
static LIST_HEAD(claims);

static bool is_clock(const struct linedisp_claim *claim)
{
	return claim->wires && claim->pin == &claim->wires->clk;
}

static bool is_same_line(const struct linedisp_claim *one, const struct linedisp_claim *other)
{
	/* Without a node, the same numbers may be on two banks of one controller. */
	return (dev_of_node(one->dev) || dev_of_node(other->dev)) && one->place.chip &&
	       one->place.chip == other->place.chip && one->place.number == other->place.number;
}

static const struct linedisp_claim *find_rival(const struct linedisp_claim *claim)
{
	const struct linedisp_claim *other;

	list_for_each_entry(other, &claims, link) {
		if (is_same_line(claim, other))
			return other;
	}
	return NULL;
}

/* Returns NULL if they can share the line. */
static const char *why_not_share(const struct linedisp_claim *claim,
				 const struct linedisp_claim *rival)
{
	if (claim->dev->driver != rival->dev->driver)
		return "different chips can't share a pin";
	if (strcmp(claim->con_id, rival->con_id))
		return "a pin can't have two roles";
	if (is_clock(claim))
		return NULL;
	if (!claim->wires || !claim->wires->shares_dio)
		return "each board needs its own";
	if (claim->wires->bus != rival->wires->bus)
		return "only boards that share clk can share it";
	return NULL;
}

static int share_line(struct linedisp_claim *claim, const struct linedisp_claim *rival)
{
	const char *cause = why_not_share(claim, rival);

	if (cause)
		return dev_err_probe(claim->dev, -EBUSY,
				     "pin %u (%s) is in use as the %s of %s, and %s: use another\n",
				     claim->place.number, claim->con_id, rival->con_id,
				     dev_name(rival->dev), cause);

	claim->desc = rival->desc;
	claim->wires->bus = rival->wires->bus;
	return 0;
}

static struct linedisp_bus *alloc_bus(void)
{
	struct linedisp_bus *bus = kzalloc(sizeof(*bus), GFP_KERNEL);

	if (!bus)
		return NULL;

	mutex_init(&bus->queue_lock);
	mutex_init(&bus->lock);
	INIT_LIST_HEAD(&bus->displays);
	return bus;
}

static int request_line(struct linedisp_claim *claim, unsigned int index, enum gpiod_flags flags)
{
	claim->desc = gpiod_get_index(claim->dev, claim->con_id, index, flags);
	if (IS_ERR(claim->desc))
		return linedisp_refuse_pin(claim, PTR_ERR(claim->desc));
	if (!is_clock(claim))
		return 0;

	claim->wires->bus = alloc_bus();
	if (claim->wires->bus)
		return 0;

	gpiod_put(claim->desc);
	return -ENOMEM;
}

static void put_line(void *data)
{
	struct linedisp_claim *claim = data, *other;

	guard(mutex)(&claims_lock);
	list_del(&claim->link);
	list_for_each_entry(other, &claims, link) {
		if (other->desc == claim->desc)
			return;
	}

	gpiod_put(claim->desc);
	if (is_clock(claim)) {
		mutex_destroy(&claim->wires->bus->lock);
		mutex_destroy(&claim->wires->bus->queue_lock);
		kfree(claim->wires->bus);
	}
}

static int get_line(struct linedisp_claim *claim, unsigned int index, enum gpiod_flags flags)
{
	const struct linedisp_claim *rival;
	int ret;

	guard(mutex)(&claims_lock);
	rival = find_rival(claim);
	ret = rival ? share_line(claim, rival) : request_line(claim, index, flags);
	if (!ret)
		list_add_tail(&claim->link, &claims);
	return ret;
}

/* Sets @claim's desc. @flags don't apply to a line that another display has already. */
int devm_linedisp_get_line(struct linedisp_claim *claim, unsigned int index, enum gpiod_flags flags)
{
	int ret = get_line(claim, index, flags);

	if (ret)
		return ret;
	return devm_add_action_or_reset(claim->dev, put_line, claim);
}

/**
 * linedisp_wires_take() - wait until no other display uses the wires
 * @wires: a display's
 * @turn: its place among those that wait
 *
 * Call linedisp_wires_give() after the exchange, and after an error too.
 *
 * Return: 0, or an error if some chip may still be listening. Send nothing then.
 */
int linedisp_wires_take(struct linedisp_wires *wires, enum linedisp_turn turn)
{
	struct linedisp_bus *bus = wires->bus;
	int ret = 0;

	if (turn == LINEDISP_IN_ORDER)
		mutex_lock(&bus->queue_lock);
	mutex_lock(&bus->lock);
	bus->turn = turn;

	if (bus->in_frame)
		ret = bus->in_frame->end_frame(bus->in_frame);
	if (!ret)
		bus->in_frame = NULL;
	return ret;
}
EXPORT_SYMBOL_NS_GPL(linedisp_wires_take, LINEDISP_NAMESPACE);

/**
 * linedisp_wires_give() - undo linedisp_wires_take()
 * @wires: the display's
 * @failed: its chip may have been left in a frame, which the next turn then ends
 */
void linedisp_wires_give(struct linedisp_wires *wires, bool failed)
{
	struct linedisp_bus *bus = wires->bus;
	enum linedisp_turn turn = bus->turn;

	if (failed && !bus->in_frame)
		bus->in_frame = wires;

	mutex_unlock(&bus->lock);
	if (turn == LINEDISP_IN_ORDER)
		mutex_unlock(&bus->queue_lock);
}
EXPORT_SYMBOL_NS_GPL(linedisp_wires_give, LINEDISP_NAMESPACE);
