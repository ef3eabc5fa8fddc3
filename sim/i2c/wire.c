// SPDX-License-Identifier: GPL-2.0-only
/* One bus: carries messages to its chips, takes time over it, and goes wrong on request. */
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/lockdep.h>
#include <linux/sched.h>
#include <linux/slab.h>

#include "boards.h"
#include "sim.h"

#define CLOCKS_PER_BYTE		9
#define CLOCKS_START_AND_STOP	2
#define KEY_CHECK_MS		4

/* Brings the LEDs, the journal and the INT lines up to date with the chips. */
void sim_bus_settle(struct sim_bus *bus)
{
	struct sim_chip *chip;

	lockdep_assert_held(&sim_lock);

	for (chip = bus->chips; chip < bus->chips + bus->num_chips; chip++) {
		if (sim_chip_update_view(chip))
			sim_journal_view(bus, chip);
		if (chip->ops->scan_keys && chip->ops->scan_keys(chip))
			schedule_delayed_work(&bus->key_scan, msecs_to_jiffies(KEY_CHECK_MS));
		if (bus->irq && chip->ops->int_pin)
			sim_irq_drive(bus->irq, chip);
	}
}

static void key_scan_work(struct work_struct *work)
{
	mutex_lock(&sim_lock);
	sim_bus_settle(container_of(work, struct sim_bus, key_scan.work));
	mutex_unlock(&sim_lock);
}

void sim_bus_init(struct sim_bus *bus, unsigned int nr)
{
	bus->nr = nr;
	init_waitqueue_head(&bus->unstalled);
	INIT_DELAYED_WORK(&bus->key_scan, key_scan_work);
}

struct sim_chip *sim_bus_chip(struct sim_bus *bus, unsigned int addr)
{
	unsigned int i;

	for (i = 0; i < bus->num_chips; i++)
		if (sim_chip_answers(&bus->chips[i], addr))
			return &bus->chips[i];
	return NULL;
}

static void unplug_down_to(struct sim_bus *bus, unsigned int num_chips)
{
	while (bus->num_chips > num_chips)
		kfree(bus->chips[--bus->num_chips].state);
}

void sim_bus_unplug_all(struct sim_bus *bus)
{
	unplug_down_to(bus, 0);
}

static int plug_chip(struct sim_bus *bus, unsigned int addr, const struct sim_board *board,
		     const struct sim_chip_ops *ops)
{
	struct sim_chip *chip;
	void *state;

	if (addr < ops->first_addr || addr > ops->last_addr)
		return -EINVAL;
	if (sim_bus_chip(bus, addr))
		return -EEXIST;
	if (bus->num_chips == SIM_CHIPS)
		return -ENOSPC;

	state = kzalloc(ops->state_size, GFP_KERNEL);
	if (!state)
		return -ENOMEM;

	chip = &bus->chips[bus->num_chips++];
	*chip = (struct sim_chip){
		.ops = ops,
		.board = board,
		.state = state,
		.addr = addr,
		.powered = true,
		.connected = true,
	};
	ops->reset(chip);
	return 0;
}

/* @addr is that of the board's lowest chip, or 0 for the one that it is sold with. */
int sim_bus_plug(struct sim_bus *bus, unsigned int addr, const char *name)
{
	unsigned int before = bus->num_chips;
	const struct sim_chip_ops *ops;
	const struct sim_board *board;
	int i, ret = 0;

	board = sim_board_find(name, &ops);
	if (!board)
		return -EINVAL;
	if (!addr)
		addr = board->addr ?: ops->first_addr;

	for (i = board->more_chips; i >= 0 && !ret; i--)
		ret = plug_chip(bus, addr + i, board, ops);
	if (ret)
		unplug_down_to(bus, before);
	return ret;
}

/* Returns how many of a message's @bytes go by before the trap strikes. */
static unsigned int trap_spares(struct sim_trap *trap, unsigned int bytes, bool new_transfer)
{
	unsigned int spared = bytes;

	if (trap->transfers) {
		if (new_transfer && !--trap->transfers)
			spared = 0;
	} else if (trap->bytes > bytes) {
		trap->bytes -= bytes;
	} else if (trap->bytes) {
		spared = trap->bytes - 1;
		trap->bytes = 0;
	}

	if (spared < bytes && trap->repeats) {
		trap->repeats--;
		trap->transfers = 1;
	}
	return spared;
}

/* Byte counts here include the address. Returns whether all were acknowledged. */
static bool deliver(struct sim_bus *bus, struct i2c_msg *msg, bool first, ktime_t began)
{
	struct sim_chip *chip = sim_bus_chip(bus, msg->addr);
	bool reading = msg->flags & I2C_M_RD;
	unsigned int bytes = msg->len + 1;
	struct i2c_msg arrived = *msg;
	unsigned int acked, powered;

	if (bus->dead || !chip || !chip->powered || !chip->connected) {
		bus->counts.bytes++;
		return false;
	}

	if (reading && !chip->ops->read) {
		chip->faults[SIM_READS]++;
		bus->counts.bytes++;
		return false;
	}

	acked = trap_spares(&bus->nak, bytes, first);
	powered = trap_spares(&bus->brownout, bytes, first);

	/* A chip that lost power within a message has forgotten that it was addressed. */
	if (!powered)
		chip->ops->reset(chip);
	else
		acked = min(acked, powered);

	if (reading) {
		if (acked == bytes && msg->len)
			chip->ops->read(chip, msg);
	} else if (acked > 1) {
		arrived.len = acked - 1;
		chip->ops->write(chip, &arrived, began);
	}

	if (powered < bytes)
		bus->counts.brownouts++;
	if (powered && powered < bytes)
		chip->ops->reset(chip);

	bus->counts.bytes += min(acked + 1, bytes);
	return acked == bytes;
}

static u64 duration_ns(const struct sim_bus *bus, const struct i2c_msg *msgs, int num)
{
	u64 ns = (u64)bus->delay_ms * NSEC_PER_MSEC;
	unsigned int clocks = 0;

	while (num--)
		clocks += CLOCKS_START_AND_STOP + CLOCKS_PER_BYTE * (msgs[num].len + 1);
	return bus->khz ? ns + div_u64((u64)clocks * NSEC_PER_MSEC, bus->khz) : ns;
}

/* Sleeps as the driver of an interrupt-driven controller does. */
static void occupy(struct sim_bus *bus, ktime_t until)
{
	bus->waiters++;
	mutex_unlock(&sim_lock);

	while (ktime_before(ktime_get(), until)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&until, HRTIMER_MODE_ABS);
	}
	wait_event(bus->unstalled, !READ_ONCE(bus->stalled));

	mutex_lock(&sim_lock);
	bus->waiters--;
}

int sim_bus_transfer(struct sim_bus *bus, struct i2c_msg *msgs, int num)
{
	ktime_t began = ktime_get();
	bool acked = true;
	int i, ret = num;
	u64 ns;

	mutex_lock(&sim_lock);
	ns = duration_ns(bus, msgs, num);
	if (ns || bus->stalled)
		occupy(bus, ktime_add_ns(began, ns));
	bus->counts.busy_ns += ns;
	bus->counts.transfers++;

	for (i = 0; i < num && acked; i++) {
		acked = deliver(bus, &msgs[i], i == 0, began);
		sim_journal_message(bus, &msgs[i], acked);
		sim_bus_settle(bus);
	}
	if (!acked) {
		bus->counts.failed++;
		ret = bus->dead ? -ETIMEDOUT : -EREMOTEIO;
	}

	mutex_unlock(&sim_lock);
	return ret;
}
