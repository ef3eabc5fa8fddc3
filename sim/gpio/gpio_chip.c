// SPDX-License-Identifier: GPL-2.0-only
/*
 * By default this is the Raspberry Pi header's chip, which never sleeps and
 * sets an array pin by pin. It can also act as an expander.
 */
#include <linux/delay.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/gpio/machine.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/platform_device.h>
#include <linux/sched.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "compat.h"
#include "drive.h"
#include "gpio_chip.h"
#include "halt.h"
#include "link.h"
#include "wires.h"

#define CHIP_NAME "sim-gpio"
#define CHIP_COMPATIBLE "linedisp,sim-gpio"

#define TIMED_WRITES 1000

static char label[32] = "pinctrl-bcm2835";
module_param_string(label, label, sizeof(label), 0644);
MODULE_PARM_DESC(label, "The chip's label, from when it is next bound");

static bool sleeping;
module_param(sleeping, bool, 0644);
MODULE_PARM_DESC(sleeping, "The lines may sleep, from when the chip is next bound");

static bool directionless;
module_param(directionless, bool, 0644);
MODULE_PARM_DESC(directionless, "It can't tell a line's direction, from when it is next bound");

struct gpio_behaviour gpio_behaviour;

static struct platform_device *device_without_node;

/* The wires' lock covers the next two. */
static u64 claimed;

static struct {
	u64 writes;
	u64 reads;
	u64 failures;
	u64 writes_in_interrupt;
	u64 writes_with_interrupts_off;
	u64 writes_in_realtime_thread;
	/* Consecutive writes while another task was due to have the CPU. */
	u64 hogging;
	u64 longest_hogging;
} counters;

static void count_write(unsigned long irq_flags)
{
	counters.writes++;
	if (irqs_disabled_flags(irq_flags))
		counters.writes_with_interrupts_off++;
	if (!in_task()) {
		counters.writes_in_interrupt++;
		return;
	}
	if (current->policy == SCHED_FIFO || current->policy == SCHED_RR)
		counters.writes_in_realtime_thread++;
	if (!need_resched())
		counters.hogging = 0;
	else if (++counters.hogging > counters.longest_hogging)
		counters.longest_hogging = counters.hogging;
}

static int injected_error(void)
{
	if (!fault_strikes(&gpio_behaviour.fault))
		return 0;
	counters.failures++;
	return -EIO;
}

static void take_time(const struct gpio_chip *chip)
{
	unsigned int ns = READ_ONCE(gpio_behaviour.write_ns);

	might_sleep_if(chip->can_sleep);
	if (likely(!ns))
		return;
	if (chip->can_sleep)
		usleep_range(ns / NSEC_PER_USEC, ns / NSEC_PER_USEC);
	else
		ndelay(ns);
}

static void stall_until(u64 ns)
{
	while (ns && wires_now() < ns)
		;
}

static int write_line(struct gpio_chip *chip, unsigned int line, int level, bool make_output)
{
	unsigned long flags;
	u64 done_ns = 0;
	int error;

	take_time(chip);

	raw_spin_lock_irqsave(&wires.lock, flags);
	count_write(flags);
	error = injected_error();
	if (!error && make_output)
		gpio_behaviour.taken &= ~BIT_ULL(line);
	if (!error && !(gpio_behaviour.taken & BIT_ULL(line)))
		done_ns = link_write(line, level);
	raw_spin_unlock_irqrestore(&wires.lock, flags);

	stall_until(done_ns);
	return error;
}

static int chip_set(struct gpio_chip *chip, unsigned int line, int level)
{
	return write_line(chip, line, level, false);
}

static int chip_direction_output(struct gpio_chip *chip, unsigned int line, int level)
{
	return write_line(chip, line, level, true);
}

static void __maybe_unused chip_set_silently(struct gpio_chip *chip, unsigned int line, int level)
{
	chip_set(chip, line, level);
}

static int chip_get(struct gpio_chip *chip, unsigned int line)
{
	unsigned long flags;
	u64 done_ns;
	int result;

	take_time(chip);

	raw_spin_lock_irqsave(&wires.lock, flags);
	counters.reads++;
	done_ns = link_read();
	result = injected_error() ?: wires_level(line);
	raw_spin_unlock_irqrestore(&wires.lock, flags);

	stall_until(done_ns);
	return result;
}

static int chip_direction_input(struct gpio_chip *chip, unsigned int line)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&wires.lock, flags);
	link_deliver_posted();
	wires_float(line);
	raw_spin_unlock_irqrestore(&wires.lock, flags);
	return 0;
}

/* Like any read of a register, this comes after the writes before it. */
static int chip_get_direction(struct gpio_chip *chip, unsigned int line)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&wires.lock, flags);
	link_deliver_posted();
	raw_spin_unlock_irqrestore(&wires.lock, flags);
	return wires_is_driven(line) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int chip_set_config(struct gpio_chip *chip, unsigned int line, unsigned long config)
{
	unsigned long flags;

	if (pinconf_to_config_param(config) != PIN_CONFIG_BIAS_PULL_UP)
		return -ENOTSUPP;

	raw_spin_lock_irqsave(&wires.lock, flags);
	wires.pulled_up |= BIT_ULL(line);
	raw_spin_unlock_irqrestore(&wires.lock, flags);
	return 0;
}

static void update_claimed(u64 clear, u64 set)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&wires.lock, flags);
	claimed = (claimed & ~clear) | set;
	raw_spin_unlock_irqrestore(&wires.lock, flags);
}

static int chip_request(struct gpio_chip *chip, unsigned int line)
{
	update_claimed(0, BIT_ULL(line));
	return 0;
}

/* A freed line keeps its level, so a driver can't count on release to go dark. */
static void chip_free(struct gpio_chip *chip, unsigned int line)
{
	update_claimed(BIT_ULL(line), 0);
}

void gpio_chip_reset_counters(void)
{
	memset(&counters, 0, sizeof(counters));
}

void gpio_chip_show_state(struct seq_file *out)
{
	seq_printf(out, "claimed %#llx\n", claimed);
	seq_printf(out, "writes %llu\n", counters.writes);
	seq_printf(out, "reads %llu\n", counters.reads);
	seq_printf(out, "gpio_failures %llu\n", counters.failures);
	seq_printf(out, "writes_in_interrupt %llu\n", counters.writes_in_interrupt);
	seq_printf(out, "writes_with_interrupts_off %llu\n", counters.writes_with_interrupts_off);
	seq_printf(out, "writes_in_realtime_thread %llu\n", counters.writes_in_realtime_thread);
	seq_printf(out, "longest_hogging %llu\n", counters.longest_hogging);
}

/* What a write through gpiolib takes, on a line that no board listens to. */
static ssize_t cost_ns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct gpio_chip *chip = dev_get_drvdata(dev);
	struct gpio_desc *desc;
	unsigned int i;
	u64 ns;

	if (chip->can_sleep)
		return -EOPNOTSUPP;

	desc = gpiochip_request_own_desc(chip, WIRES_COUNT - 1, CHIP_NAME, GPIO_ACTIVE_HIGH,
					 GPIOD_OUT_LOW);
	if (IS_ERR(desc))
		return PTR_ERR(desc);

	ns = wires_now();
	for (i = 0; i < TIMED_WRITES; i++)
		gpiod_set_value(desc, ~i & 1);
	ns = wires_now() - ns;

	gpiochip_free_own_desc(desc);
	return sysfs_emit(buf, "%llu\n", div_u64(ns, TIMED_WRITES));
}
static DEVICE_ATTR_RO(cost_ns);

static struct attribute *chip_attrs[] = { &dev_attr_cost_ns.attr, NULL };
ATTRIBUTE_GROUPS(chip);

static int chip_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct gpio_chip *chip;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->label = devm_kstrdup(dev, strim(label), GFP_KERNEL);
	if (!chip->label)
		return -ENOMEM;

	chip->parent = dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = WIRES_COUNT;
	chip->can_sleep = sleeping;
	chip->request = chip_request;
	chip->free = chip_free;
	chip->get_direction = directionless ? NULL : chip_get_direction;
	chip->direction_input = chip_direction_input;
	chip->direction_output = chip_direction_output;
	chip->set_config = chip_set_config;
	chip->get = chip_get;
	chip->set = compat_gpio_set(chip_set, chip_set_silently);

	dev_set_drvdata(dev, chip);

	/* Lines that were held when the chip was last removed were never freed. */
	update_claimed(~0ULL, 0);
	return devm_gpiochip_add_data(dev, chip, NULL);
}

static const struct of_device_id chip_of_match[] = {
	{ .compatible = CHIP_COMPATIBLE },
	{ }
};

static struct platform_driver chip_driver = {
	.probe = chip_probe,
	.driver = {
		.name = CHIP_NAME,
		.of_match_table = chip_of_match,
		.dev_groups = chip_groups,
		.pm = &halt_pm_ops,
	},
};

int gpio_chip_register(void)
{
	struct device_node *node;
	int error;

	error = platform_driver_register(&chip_driver);
	if (error)
		return error;

	node = of_find_compatible_node(NULL, NULL, CHIP_COMPATIBLE);
	if (node) {
		of_node_put(node);
		return 0;
	}

	device_without_node = platform_device_register_simple(CHIP_NAME, PLATFORM_DEVID_NONE,
							      NULL, 0);
	if (IS_ERR(device_without_node))
		platform_driver_unregister(&chip_driver);
	return PTR_ERR_OR_ZERO(device_without_node);
}

void gpio_chip_unregister(void)
{
	platform_device_unregister(device_without_node);
	platform_driver_unregister(&chip_driver);
}
