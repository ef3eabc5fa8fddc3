// SPDX-License-Identifier: GPL-2.0-only
/* /proc/sim_i2c/control takes one command a write. README.md lists them. */
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/proc_fs.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "sim.h"

#define MAX_WORDS	8
#define MAX_COMMAND	160

static bool is(const char *word, const char *name)
{
	return word && !strcmp(word, name);
}

static int number(const char *word, unsigned int *value)
{
	return word ? kstrtouint(word, 0, value) : -EINVAL;
}

static int flag(const char *word, bool *value)
{
	return word ? kstrtobool(word, value) : -EINVAL;
}

/* transfer|byte N [COUNT] */
static int set_trap(struct sim_trap *trap, char **args)
{
	unsigned int nth, count = 1;

	if (number(args[1], &nth) || (args[2] && number(args[2], &count)) || !count)
		return -EINVAL;

	if (is(args[0], "transfer"))
		*trap = (struct sim_trap){ .transfers = nth, .repeats = count - 1 };
	else if (is(args[0], "byte"))
		*trap = (struct sim_trap){ .bytes = nth, .repeats = count - 1 };
	else
		return -EINVAL;
	return 0;
}

static int set_keys(struct sim_chip *chip, char **args)
{
	u16 held[SIM_KEY_COLUMNS];
	unsigned int column, word;

	if (!chip->ops->press)
		return -EINVAL;

	for (column = 0; column < chip->ops->key_columns; column++) {
		if (number(args[column], &word) || word >= BIT(chip->ops->key_rows))
			return -EINVAL;
		held[column] = word;
	}
	chip->ops->press(chip, held);
	return 0;
}

static int set_power(struct sim_chip *chip, const char *state)
{
	bool cycle = is(state, "cycle");

	if (cycle)
		chip->powered = true;
	else if (flag(state, &chip->powered))
		return -EINVAL;

	if (cycle || !chip->powered)
		chip->ops->reset(chip);
	return 0;
}

static int chip_command(struct sim_bus *bus, const char *verb, char **args)
{
	struct sim_chip *chip;
	unsigned int addr;

	if (number(args[0], &addr) || !args[1])
		return -EINVAL;
	if (is(verb, "plug"))
		return sim_bus_plug(bus, addr, args[1]);

	chip = sim_bus_chip(bus, addr);
	if (!chip)
		return -ENODEV;
	if (is(verb, "connect"))
		return flag(args[1], &chip->connected);
	if (is(verb, "power"))
		return set_power(chip, args[1]);
	if (is(verb, "keys"))
		return set_keys(chip, args + 1);
	return -EINVAL;
}

static int clear(struct sim_bus *bus, const char *what)
{
	unsigned int i;

	if (is(what, "counts")) {
		memset(&bus->counts, 0, sizeof(bus->counts));
		sim_journal_clear();
	} else if (is(what, "faults")) {
		for (i = 0; i < bus->num_chips; i++)
			memset(bus->chips[i].faults, 0, sizeof(bus->chips[i].faults));
	} else if (is(what, "chips")) {
		sim_bus_unplug_all(bus);
	} else {
		return -EINVAL;
	}
	return 0;
}

static int bus_command(struct sim_bus *bus, const char *verb, char **args)
{
	if (is(verb, "clear"))
		return clear(bus, args[0]);
	if (is(verb, "khz"))
		return number(args[0], &bus->khz);
	if (is(verb, "delay"))
		return number(args[0], &bus->delay_ms);
	if (is(verb, "stall"))
		return flag(args[0], &bus->stalled);
	if (is(verb, "dead"))
		return flag(args[0], &bus->dead);
	if (is(verb, "sleep-cuts-power"))
		return flag(args[0], &bus->sleep_cuts_power);
	if (is(verb, "nak"))
		return set_trap(&bus->nak, args);
	if (is(verb, "brownout"))
		return set_trap(&bus->brownout, args);
	return chip_command(bus, verb, args);
}

static int run(char **words)
{
	char **args = words + 2;
	struct sim_bus *bus;
	unsigned int nr;
	int ret;

	if (number(words[1], &nr) || nr >= SIM_BUSES)
		return -EINVAL;
	bus = &sim_buses[nr];

	if (is(words[0], "add"))
		return sim_adapter_add(bus, args[0] ?: "i2c", args[1]);
	if (is(words[0], "remove"))
		return sim_adapter_remove(bus);

	mutex_lock(&sim_lock);
	ret = bus_command(bus, words[0], args);
	sim_bus_settle(bus);
	mutex_unlock(&sim_lock);
	wake_up_all(&bus->unstalled);
	return ret;
}

static ssize_t control_write(struct file *file, const char __user *user, size_t len, loff_t *pos)
{
	char line[MAX_COMMAND] = "", *words[MAX_WORDS] = {};
	unsigned int num = 0;
	char *rest, *word;

	if (len >= sizeof(line))
		return -EINVAL;
	if (copy_from_user(line, user, len))
		return -EFAULT;

	for (rest = line; (word = strsep(&rest, " \t\n"));) {
		if (!*word)
			continue;
		if (num == MAX_WORDS)
			return -EINVAL;
		words[num++] = word;
	}
	return run(words) ?: (ssize_t)len;
}

const struct proc_ops sim_control_ops = {
	.proc_write = control_write,
};
