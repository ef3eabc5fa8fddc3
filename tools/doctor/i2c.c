// SPDX-License-Identifier: GPL-2.0-only
/* The doctor's checks of an I2C bus, and of the one address that it was asked about. */
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../lib/file.h"
#include "../pi/boards.h"
#include "doctor.h"

#define I2C_DEVICES	"/sys/bus/i2c/devices"
/* A healthy HT16K33 misses its address now and then. */
#define PROBE_TRIES	3

bool doctor_check_bus(int bus)
{
	char name[16];

	snprintf(name, sizeof(name), "i2c-%d", bus);
	if (file_exists(I2C_DEVICES, name)) {
		doctor_ok("I2C bus %d is on", bus);
		return true;
	}
	doctor_problem("I2C is off: there is no bus %d, which an I2C board would need", bus);
	if (bus == HEADER_BUS)
		doctor_cure_with_line(doctor_line_for_i2c());
	else
		doctor_cure("turn it on with its own overlay, or pick one from: ls " I2C_DEVICES);
	return false;
}

static int open_bus(int bus)
{
	char node[32];
	int fd, error;

	snprintf(node, sizeof(node), "/dev/i2c-%d", bus);
	fd = open(node, O_RDWR | O_CLOEXEC);
	if (fd >= 0)
		return fd;
	error = errno;
	doctor_problem("cannot look at the bus through %s: %s", node, strerror(error));
	doctor_cure(error == ENOENT ? "sudo modprobe i2c-dev, then ask again" :
				      "ask again with sudo");
	return -1;
}

static bool may_be_write_only(int address)
{
	for (const struct board *board = boards; board->name; board++)
		if (board->overlay->chip->is_write_only && board_may_take(board, address))
			return true;
	return false;
}

/*
 * A read without a register changes nothing in whatever chip is there. One that can't be read gets
 * its address and no data, as from i2cdetect. Returns 0 or an errno.
 */
static int probe(int fd, int address)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data request = {
		.read_write = may_be_write_only(address) ? I2C_SMBUS_WRITE : I2C_SMBUS_READ,
		.size = may_be_write_only(address) ? I2C_SMBUS_QUICK : I2C_SMBUS_BYTE,
		.data = &data,
	};

	if (ioctl(fd, I2C_SLAVE, address))
		return errno;
	for (int try = 0; try < PROBE_TRIES; try++)
		if (!ioctl(fd, I2C_SMBUS, &request))
			return 0;
	return errno;
}

static bool is_ours(const char *driver)
{
	for (const struct chip *chip = chips; chip->name; chip++)
		if (!strcmp(driver, chip->module))
			return true;
	/* That one holds a display's further addresses. */
	return !strcmp(driver, "dummy");
}

/* Returns whether a driver has the address, which then must not be disturbed. */
static bool check_owner(int bus, int address)
{
	char dir[64], driver[64];

	snprintf(dir, sizeof(dir), I2C_DEVICES "/%d-%04x", bus, address);
	file_link_name(dir, "driver", driver, sizeof(driver));
	if (!*driver)
		return false;
	/* The check of devices has reported the kernel's own driver. */
	if (!strcmp(driver, "ht16k33"))
		return true;
	if (is_ours(driver)) {
		doctor_ok("%#x on bus %d is in use by %s", address, bus, driver);
		return true;
	}
	doctor_problem("%#x on bus %d belongs to another driver, %s", address, bus, driver);
	doctor_cure("give the board another address, if it has jumpers for that, or another bus");
	return true;
}

void doctor_check_address(int bus, int address)
{
	int fd, error;

	if (check_owner(bus, address))
		return;
	fd = open_bus(bus);
	if (fd < 0)
		return;
	error = probe(fd, address);
	close(fd);
	if (!error) {
		doctor_ok("a chip answers at %#x on bus %d", address, bus);
	} else if (error == ENXIO || error == EREMOTEIO || error == EIO) {
		doctor_problem("nothing answers at %#x on bus %d", address, bus);
		doctor_cure("check power, SDA and SCL, and any address jumpers");
	} else if (error == EOPNOTSUPP) {
		doctor_problem("bus %d has no harmless way to look at %#x", bus, address);
		doctor_cure("load the board's driver, which says whether it answers");
	} else {
		doctor_problem("bus %d does not work: %s", bus, strerror(error));
		doctor_cure("check SDA and SCL for a short, and every board on the bus for power");
	}
}
