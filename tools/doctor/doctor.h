/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_DOCTOR_H
#define TOOLS_DOCTOR_H

#include <stdbool.h>

#include "../lib/display.h"
#include "../lib/util.h"
#include "../pi/header.h"

/* A finding is a problem, followed by its cure. */
__printf(1, 2) void doctor_problem(const char *format, ...);
__printf(1, 2) void doctor_cure(const char *format, ...);
__printf(1, 2) void doctor_ok(const char *format, ...);
bool doctor_found_problems(void);
/* The cure is a new line for config.txt, wherever this system keeps those. */
void doctor_cure_with_line(const char *line);
const char *doctor_line_for_i2c(void);

/* Checks a config.txt. Returns where it has a display for this machine, or NULL. */
const char *doctor_check_lines(const char *path);
/* Likewise for this machine's, and that the display's lines reach config.txt and stay there. */
const char *doctor_check_config(void);
/* Checks that the device tree has what the overlays need. */
void doctor_check_tree(void);
void doctor_check_alias(void);
void doctor_check_display(const struct display *display);
/* Returns whether the modules are there for the running kernel. */
bool doctor_check_modules(void);
/* Checks the devices that the kernel was told of, and that have not become a display. */
void doctor_check_devices(bool has_modules);
bool doctor_check_bus(int bus);
/* The only check that sends anything: one read from @address, or only that address. */
void doctor_check_address(int bus, int address);
/* Prints the drivers' last complaints in the kernel log, where that can be read. */
void doctor_quote_log(void);

#endif
