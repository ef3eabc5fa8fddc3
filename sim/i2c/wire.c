// SPDX-License-Identifier: GPL-2.0-only
/* One bus: carries messages to its chips, takes time over it, and goes wrong on request. */
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/lockdep.h>
#include <linux/sched.h>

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
		if (sim_keys_scan(chip))
			schedule_delayed_work(&bus->key_scan, msecs_to_jiffies(KEY_CHECK_MS));
		if (bus->irq)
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
		if (bus->chips[i].addr == addr)
			return &bus->chips[i];
	return NULL;
}

int sim_bus_plug(struct sim_bus *bus, unsigned int addr, const char *name)
{
	const struct sim_board *board = sim_board_find(name);
	struct sim_chip *chip;

	if (!board || addr < SIM_FIRST_ADDR || addr >= SIM_FIRST_ADDR + SIM_CHIPS)
		return -EINVAL;
	if (sim_bus_chip(bus, addr))
		return -EEXIST;

	chip = &bus->chips[bus->num_chips++];
	memset(chip, 0, sizeof(*chip));
	chip->board = board;
	chip->addr = addr;
	chip->powered = true;
	chip->connected = true;
	sim_chip_reset(chip);
	return 0;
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
	unsigned int bytes = msg->len + 1;
	unsigned int acked, powered;

	if (bus->dead || !chip || !chip->powered || !chip->connected) {
		bus->counts.bytes++;
		return false;
	}

	acked = trap_spares(&bus->nak, bytes, first);
	powered = trap_spares(&bus->brownout, bytes, first);

	/* A chip that lost power within a message has forgotten that it was addressed. */
	if (!powered)
		sim_chip_reset(chip);
	else
		acked = min(acked, powered);

	if (msg->flags & I2C_M_RD) {
		if (acked == bytes)
			sim_chip_read(chip, msg->buf, msg->len);
	} else if (acked) {
		sim_chip_write(chip, msg->buf, acked - 1, began);
	}

	if (powered < bytes)
		bus->counts.brownouts++;
	if (powered && powered < bytes)
		sim_chip_reset(chip);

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
	}
	if (!acked) {
		bus->counts.failed++;
		ret = bus->dead ? -ETIMEDOUT : -EREMOTEIO;
	}

	sim_bus_settle(bus);
	mutex_unlock(&sim_lock);
	return ret;
}
