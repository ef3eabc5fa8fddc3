// SPDX-License-Identifier: GPL-2.0-only
/* The linedisp command: what echo can't do for an LED display. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/commands.h"
#include "lib/words.h"

static const struct command {
	const char *name;
	int (*run)(struct args *args);
	const char *usage;
	const char *summary;
	const char *details;
} commands[] = {
	{ "boards", cmd_boards, " [BOARD [PARAMETER=VALUE...]]",
	  "List the boards and the products that each serves, or draw BOARD's wiring." },
	{ "setup", cmd_setup, " [--yes] [--print] [--config FILE] [BOARD [PARAMETER=VALUE...]]",
	  "Ask which board you have, show its wiring, add it to config.txt and start it.",
	  "  --yes          ask nothing\n"
	  "  --print        only print the lines\n"
	  "  --config FILE  change only FILE, and start nothing\n" },
	{ "list", cmd_list, "",
	  "List the displays and their zones." },
	{ "show", cmd_show, " [--watch]",
	  "Draw what the display shows now.",
	  "  --watch  draw it again whenever it changes\n" },
	{ "write", cmd_write, " [--wait] [TEXT...]",
	  "Show TEXT, or standard input.",
	  "  --wait  show every line in turn, each until it has been seen\n" },
	{ "alert", cmd_alert, " [--for SECONDS] [--wait] [TEXT...]",
	  "Cover the display with TEXT for a while, or with each line of standard input.",
	  "  --for SECONDS  for at least this long: 1 to 3600 (default: 3)\n"
	  "  --wait         return when the alert has ended\n" },
	{ "clear", cmd_clear, "",
	  "Blank the display." },
	{ "set", cmd_set, " [--save] [--load] [NAME=VALUE...]",
	  "Print the settings, or change them, as in: linedisp set brightness=4",
	  "  --save  also keep them in /etc/linedisp.conf; NAME= removes one from there\n"
	  "  --load  apply what that file has, as udev does when a display appears\n" },
	{ "number", cmd_number, " [--decimals N] [--unit TEXT] [--colon] [VALUE]",
	  "Show VALUE, or each line of standard input, rounded to fit.",
	  "  --decimals N  show N decimals where they fit\n"
	  "  --unit TEXT   show TEXT after the number\n"
	  "  --colon       on a board without points, use the colon as the decimal point\n" },
	{ "bar", cmd_bar, " [PERCENT]",
	  "Fill that share of the display, or each one that standard input has." },
	{ "image", cmd_image, " [--invert] [--fit] [--threshold PERCENT] [--dither]\n"
	  "        [--once] [FILE]",
	  "Show a PNG, JPEG, GIF, WebP, BMP, PBM, PGM or PPM image on a pixel board.",
	  "  --invert             show the negative\n"
	  "  --fit                scale it to the display\n"
	  "  --threshold PERCENT  light what is brighter than this, whatever the picture\n"
	  "  --dither             show shades as patterns of dots, as a photograph needs\n"
	  "  --once               play an animation only once\n"
	  "\nA board that can dim its pixels shows grey, except with --threshold or --dither.\n" },
	{ "font", cmd_font, " [--name NAME] [--height ROWS] FONT",
	  "Select seg7, 3x5, 5x7 or 6x14 on a pixel board, or install a font file.",
	  "  --name NAME    what to call a BDF, PCF, TTF, OTF, PSF or hex file once installed\n"
	  "  --height ROWS  convert it to at most this many rows\n" },
	{ "clock", cmd_clock,
	  " [--hours 12|24] [--seconds] [--no-blink]\n"
	  "        [--format FORMAT] [--every SECONDS] [--night FROM-TO=LEVEL] [--once]",
	  "Show the local time until stopped.",
	  "  --hours 12|24          the default is 24\n"
	  "  --seconds              show seconds too\n"
	  "  --no-blink             keep the colon steady\n"
	  "  --format FORMAT        any format of strftime, such as %d.%m; several take turns\n"
	  "  --every SECONDS        the length of a turn (default: 5)\n"
	  "  --night FROM-TO=LEVEL  the brightness between two times, as in 22:00-07:00=1\n"
	  "  --once                 show the time and exit\n" },
	{ "test", cmd_test, " [--step-ms N] [--wait]",
	  "Light segments, digits and corners in turn, and name them.",
	  "  --step-ms N  the time for each step (default: 2000)\n"
	  "  --wait       wait for Enter after each step\n" },
	{ "learn", cmd_learn, "",
	  "Find an unknown board's wiring by asking what is lit." },
	{ "doctor", cmd_doctor, " [--bus N] [--addr ADDRESS] [--config FILE]",
	  "Say why there is no display, and the cure.",
	  "  --bus N         the I2C bus (default: 1)\n"
	  "  --addr ADDRESS  look for a chip at this address; without it, nothing is sent\n"
	  "  --config FILE   check only this config.txt\n" },
};

static const struct command *find_command(const char *name)
{
	char *names[ARRAY_SIZE(commands) + 1] = { };
	const char *meant;

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		if (!strcmp(name, commands[i].name))
			return &commands[i];
		names[i] = (char *)commands[i].name;
	}

	meant = nearest_word(name, names, 2);
	if (meant)
		die_usage("unknown command '%s' (did you mean %s?)", name, meant);
	die_usage("unknown command '%s'", name);
}

static _Noreturn void finish(int status)
{
	if (fflush(stdout) || ferror(stdout))
		die("cannot write to standard output: %s", strerror(errno));
	exit(status);
}

static void print_commands(void)
{
	puts("Usage: linedisp [-d DISPLAY] COMMAND [OPTION...]\n\nCommands:");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %s%s\n      %s\n", commands[i].name, commands[i].usage,
		       commands[i].summary);
	puts("\nOptions:\n"
	     "  -d, --display DISPLAY  a number, node or label, or a zone such as 0.news\n"
	     "  -h, --help             this text; after a command, that command's help\n"
	     "      --version          the version\n"
	     "\nPlain text needs no command: echo 12:34 > /dev/linedisp");
}

/* Of the command with that @name; without one, of them all. */
static _Noreturn void exit_with_help(const char *name)
{
	const struct command *command = name ? find_command(name) : NULL;

	if (command)
		printf("Usage: linedisp [-d DISPLAY] %s%s\n\n%s\n\n%s%sman linedisp has more.\n",
		       name, command->usage, command->summary, command->details ?: "",
		       command->details ? "\n" : "");
	else
		print_commands();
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
		exit_with_help(args.count && *args.words[0] != '-' ? args.words[0] : NULL);
	finish(find_command(args.command)->run(&args));
}
