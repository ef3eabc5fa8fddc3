// SPDX-License-Identifier: GPL-2.0-only
/*
 * An interrupt controller with an input for each chip's INT pin. It sees only
 * the voltage, so a driver that asks for one polarity and sets the other fails.
 */
#include <linux/err.h>
#include <linux/irq.h>
#include <linux/irq_work.h>
#include <linux/irqdomain.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/spinlock.h>

#include "sim.h"

struct line {
	unsigned int type;
	bool driven;
	bool high;
	bool edge_seen;
	bool unmasked;
};

struct sim_irq {
	struct irq_domain *domain;
	struct irq_work deliver;
	raw_spinlock_t lock;	/* covers lines */
	struct line lines[SIM_CHIPS];
};

static bool requesting(const struct line *line)
{
	unsigned int level = line->high ? IRQ_TYPE_LEVEL_HIGH : IRQ_TYPE_LEVEL_LOW;

	return line->unmasked && (line->edge_seen || (line->driven && (line->type & level)));
}

static void deliver(struct irq_work *work)
{
	struct sim_irq *irq = container_of(work, struct sim_irq, deliver);
	unsigned int i;
	bool fire;

	for (i = 0; i < SIM_CHIPS; i++) {
		raw_spin_lock(&irq->lock);
		fire = requesting(&irq->lines[i]);
		if (fire)
			irq->lines[i].edge_seen = false;
		raw_spin_unlock(&irq->lock);
		if (fire)
			generic_handle_domain_irq(irq->domain, i);
	}
}

void sim_irq_drive(struct sim_irq *irq, const struct sim_chip *chip)
{
	struct line *line = &irq->lines[chip->addr - chip->ops->first_addr];
	enum sim_level level = chip->ops->int_pin(chip);
	bool driven = chip->connected && level != SIM_FLOATING;
	bool high = level == SIM_HIGH;
	unsigned int edge = high ? IRQ_TYPE_EDGE_RISING : IRQ_TYPE_EDGE_FALLING;
	unsigned long flags;

	raw_spin_lock_irqsave(&irq->lock, flags);
	if (driven && line->driven && high != line->high && (line->type & edge))
		line->edge_seen = true;
	line->driven = driven;
	line->high = high;
	if (requesting(line))
		irq_work_queue(&irq->deliver);
	raw_spin_unlock_irqrestore(&irq->lock, flags);
}

static void set_unmasked(struct irq_data *data, bool unmasked)
{
	struct sim_irq *irq = irq_data_get_irq_chip_data(data);
	struct line *line = &irq->lines[irqd_to_hwirq(data)];

	raw_spin_lock(&irq->lock);
	line->unmasked = unmasked;
	if (requesting(line))
		irq_work_queue(&irq->deliver);
	raw_spin_unlock(&irq->lock);
}

static void mask(struct irq_data *data)
{
	set_unmasked(data, false);
}

static void unmask(struct irq_data *data)
{
	set_unmasked(data, true);
}

static int set_type(struct irq_data *data, unsigned int type)
{
	struct sim_irq *irq = irq_data_get_irq_chip_data(data);

	raw_spin_lock(&irq->lock);
	irq->lines[irqd_to_hwirq(data)].type = type;
	raw_spin_unlock(&irq->lock);
	return 0;
}

static const struct irq_chip int_pins = {
	.name = KBUILD_MODNAME,
	.irq_mask = mask,
	.irq_unmask = unmask,
	.irq_set_type = set_type,
	.flags = IRQCHIP_SKIP_SET_WAKE,
};

static int map(struct irq_domain *domain, unsigned int virq, irq_hw_number_t hwirq)
{
	irq_set_chip_data(virq, domain->host_data);
	irq_set_chip_and_handler(virq, &int_pins, handle_level_irq);
	return 0;
}

static const struct irq_domain_ops domain_ops = {
	.map = map,
	.xlate = irq_domain_xlate_twocell,
};

/* Returns NULL if @node is not an interrupt controller. */
struct sim_irq *sim_irq_create(struct device_node *node)
{
	struct sim_irq *irq;

	if (!of_property_read_bool(node, "interrupt-controller"))
		return NULL;

	irq = kzalloc(sizeof(*irq), GFP_KERNEL);
	if (!irq)
		return ERR_PTR(-ENOMEM);

	raw_spin_lock_init(&irq->lock);
	irq->deliver = IRQ_WORK_INIT_HARD(deliver);
	irq->domain = irq_domain_create_linear(of_fwnode_handle(node), SIM_CHIPS, &domain_ops, irq);
	if (!irq->domain) {
		kfree(irq);
		return ERR_PTR(-ENOMEM);
	}
	return irq;
}

void sim_irq_destroy(struct sim_irq *irq)
{
	unsigned int i;

	if (!irq)
		return;

	irq_work_sync(&irq->deliver);
	for (i = 0; i < SIM_CHIPS; i++)
		irq_dispose_mapping(irq_find_mapping(irq->domain, i));
	irq_domain_remove(irq->domain);
	kfree(irq);
}
