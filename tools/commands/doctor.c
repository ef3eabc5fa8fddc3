// SPDX-License-Identifier: GPL-2.0-only
/* linedisp doctor: why there is no display, and the cure. */
#include "../doctor/doctor.h"
#include "../lib/find.h"
#include "../lib/words.h"
#include "../pi/boards.h"
#include "../pi/system.h"
#include "../pi/values.h"
#include "commands.h"

/* Hexadecimal with or without 0x, as i2cdetect prints it. */
static int parse_address(const char *text)
{
	long address = number_in_base(text, 16);
	const char *ranges = "";

	for (const struct overlay *overlay = overlays; overlay->name; overlay++) {
		const struct parameter *addr = parameter_find(overlay, "addr");

		if (!addr)
			continue;
		if (address >= addr->least && address <= addr->most)
			return address;
		ranges = joined(ranges, "; ",
				joined(overlay->chip->name, " ", value_addresses(addr)));
	}
	die_usage("--addr takes a chip's address (%s), not '%s'", ranges, text);
}

static bool check_displays(const char *wanted)
{
	struct display display;

	if (wanted)
		display_find(&display, wanted);
	else if (!display_next(&display, -1))
		return false;
	do
		doctor_check_display(&display);
	while (!wanted && display_next(&display, display.number));
	return true;
}

/* For each chip that may be there, its first such board. */
static void suggest_modprobe(int bus, int address)
{
	const struct chip *last = NULL;

	for (const struct board *board = boards; board->name; board++) {
		if (board->overlay->chip == last || !board_may_take(board, address))
			continue;
		last = board->overlay->chip;
		printf("%9sor try: sudo modprobe %s bus=%d addr=%#lx board=%s\n", "", last->module,
		       bus, board->also_takes ? value_number(board->address) : address,
		       board->value);
	}
}

static void report_no_display(int bus, int address)
{
	const char *usual = boards->address;
	const struct board *board = boards;

	while (address && board[1].name && !board_may_take(board, address))
		board++;

	doctor_problem("no display has been set up");
	if (system_config())
		doctor_cure("run sudo linedisp setup, or do this by hand:");
	doctor_cure_with_line(lasting_format("a line such as dtoverlay=%s,board=%s",
					     board->overlay->name, board->value));
	suggest_modprobe(bus, address ?: value_number(usual));
	if (!address)
		printf("%9sTo look for an I2C board: linedisp doctor --addr %s\n", "", usual);
}

int cmd_doctor(struct args *args)
{
	const char *bus_text = NULL, *address_text = NULL, *config = NULL, *line;
	const struct option_spec options[] = {
		{ "--bus", .value = &bus_text },
		{ "--addr", .value = &address_text },
		{ "--config", .value = &config },
		{ }
	};
	bool asked_about_bus, has_display, has_modules;
	int bus, address;

	args_parse(args, options, 0);
	bus = bus_text ? args_integer("--bus", bus_text, 0, 0xfffff) : HEADER_BUS;
	address = address_text ? parse_address(address_text) : 0;
	asked_about_bus = bus_text || address;
	if (config && (asked_about_bus || args->display))
		die_usage("--config checks only a file, and goes with no other option");
	if (config) {
		doctor_check_lines(config);
		return doctor_found_problems() ? EXIT_FAILURE : EXIT_SUCCESS;
	}

	has_display = check_displays(args->display);
	has_modules = has_display || doctor_check_modules();
	if (!args->display)
		doctor_check_devices(has_modules);
	if (!has_display)
		doctor_check_tree();
	line = doctor_check_config();
	if (asked_about_bus && doctor_check_bus(bus) && address)
		doctor_check_address(bus, address);
	if (!has_display && !doctor_found_problems() && line) {
		doctor_problem("no display has been set up since boot, though %s has one", line);
		doctor_cure("reboot; if that is done, sudo vclog -m has the firmware's complaints");
	} else if (!has_display && !doctor_found_problems()) {
		/* A display on GPIOs needs no I2C, so this is only one cause that there may be. */
		if (!asked_about_bus)
			doctor_check_bus(bus);
		report_no_display(bus, address);
	}
	doctor_check_alias();
	if (doctor_found_problems())
		doctor_quote_log();
	return doctor_found_problems() ? EXIT_FAILURE : EXIT_SUCCESS;
}
