// SPDX-License-Identifier: GPL-2.0-only
/* The linedisp command: what echo can't do for an LED display. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/commands.h"
#include "lib/util.h"

static const struct command {
	const char *name;
	int (*run)(struct args *args);
	const char *usage;
	const char *summary;
} commands[] = {
	{ "boards", cmd_boards, " [BOARD [PARAMETER=VALUE...]]",
	  "List the boards and the products that each serves, or draw BOARD's wiring." },
	{ "setup", cmd_setup, " [--yes] [--print] [--config FILE] [BOARD [PARAMETER=VALUE...]]",
	  "Ask which board you have, show its wiring, add it to config.txt and start it." },
	{ "list", cmd_list, "",
	  "List the displays." },
	{ "show", cmd_show, " [--watch]",
	  "Draw what the display shows now." },
	{ "write", cmd_write, " [--wait] [TEXT...]",
	  "Show TEXT, or standard input; --wait until each line has been seen." },
	{ "number", cmd_number, " [--decimals N] [--unit TEXT] [VALUE]",
	  "Show VALUE, or each line of standard input, rounded to fit." },
	{ "bar", cmd_bar, " [PERCENT]",
	  "Fill that share of the display, or each one that standard input has." },
	{ "image", cmd_image, " [--invert] [--fit] [--once] [FILE]",
	  "Show a PNG, GIF, PBM, PGM or PPM image on a pixel board; --fit scales it." },
	{ "font", cmd_font, " [--name NAME] [--height ROWS] FILE",
	  "Install and select a BDF, PCF, TTF, OTF or PSF font on a pixel board." },
	{ "clock", cmd_clock, " [--hours 12|24] [--seconds] [--no-blink] [--once]",
	  "Show the local time until stopped." },
	{ "test", cmd_test, " [--step-ms N] [--wait]",
	  "Light segments, digits and corners in turn, and name them." },
	{ "learn", cmd_learn, "",
	  "Find an unknown board's wiring by asking what is lit." },
	{ "doctor", cmd_doctor, " [--bus N] [--addr ADDRESS] [--config FILE]",
	  "Say why there is no display, and the cure. Probes only ADDRESS; or reads only FILE." },
};

static _Noreturn void finish(int status)
{
	if (fflush(stdout) || ferror(stdout))
		die("cannot write to standard output: %s", strerror(errno));
	exit(status);
}

static _Noreturn void exit_with_help(void)
{
	puts("Usage: linedisp [-d DISPLAY] COMMAND [OPTION...]\n\nCommands:");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %s%s\n      %s\n", commands[i].name, commands[i].usage,
		       commands[i].summary);
	puts("\nOptions:\n"
	     "  -d, --display DISPLAY  1, linedisp1, its node or label (default: the first)\n"
	     "  -h, --help             this text; man linedisp has the details\n"
	     "      --version          the version\n"
	     "\nPlain text needs no command: echo 12:34 > /dev/linedisp");
	finish(EXIT_SUCCESS);
}

static _Noreturn void exit_with_version(void)
{
	puts("linedisp " VERSION);
	finish(EXIT_SUCCESS);
}

int main(int argc, char **argv)
{
	struct args args = {
		.words = argv + 1,
		.count = argc > 0 ? argc - 1 : 0,
		.exit_with_help = exit_with_help,
		.exit_with_version = exit_with_version,
	};

	args_parse_command(&args);
	if (!strcmp(args.command, "help"))
		exit_with_help();
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(args.command, commands[i].name))
			finish(commands[i].run(&args));
	die_usage("unknown command '%s'", args.command);
}
