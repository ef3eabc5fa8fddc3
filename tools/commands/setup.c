// SPDX-License-Identifier: GPL-2.0-only
/* linedisp setup: from a bare Pi to text on a display. */
#include <errno.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../lib/file.h"
#include "../lib/words.h"
#include "../pi/header.h"
#include "../pi/wiring.h"
#include "../setup/edit.h"
#include "../setup/plan.h"
#include "../setup/questions.h"
#include "../setup/start.h"
#include "commands.h"

/* Without a @path there is no file. Debian's need not be there yet. */
static void load(struct plan *plan, const char *path, bool to_write)
{
	const char *error = NULL;

	plan->config = (struct config){ path, "" };
	if (path && (!plan->is_debian || !access(path, F_OK)))
		error = config_load(&plan->config, path);
	if (error)
		die("%s: %s", path, error);
	if (path && to_write && access(dirname(lasting_format("%s", path)), W_OK))
		die("cannot change %s: %s", path,
		    errno == EACCES ? "run this with sudo" : strerror(errno));
}

static void choose_board(struct plan *plan, struct args *args, bool may_ask)
{
	bool is_named = args->count && !strchr(args->words[0], '=');

	if (!is_named && !may_ask)
		die_usage("setup --yes needs a board; linedisp boards lists them");
	plan->board = is_named ? board_find(args->words[0]) : ask_for_board();
	if (!plan->board)
		die("%s", board_hint(args->words[0]));
	plan_take_parameters(plan, args->words + is_named, args->count - is_named);
}

static _Noreturn void die_without_config(const struct plan *plan)
{
	const char *command = start_command(plan, HEADER_BUS);

	if (!command)
		die("this machine has no config.txt; --config names one");
	die("this machine has no config.txt, so it loads no overlays; try: sudo %s", command);
}

static void show_plan(const struct plan *plan)
{
	long address = stanza_number(plan->display, "addr", FIRST_ADDRESS);

	wiring_draw(stdout, plan->board, plan->display);
	if (address != FIRST_ADDRESS && !plan->board->presets)
		printf("For the address %#lx, bridge the board's jumpers%s%s%s.\n", address,
		       address & 1 ? " A0" : "", address & 2 ? " A1" : "",
		       address & 4 ? " A2" : "");
	if (!edit_is_needed(plan))
		return;

	printf("\nFor %s", plan->config.path);
	if (plan->old)
		printf(", in place of line %d", plan->old->line->number);
	puts(":");
	for (char **line = split(edit_lines(plan, false), "\n"); *line; line++)
		printf("    %s\n", *line);
}

static bool write_lines(const struct plan *plan)
{
	const char *backup;

	if (!edit_is_needed(plan)) {
		printf("\n%s has this display already.\n", plan->config.path);
		return false;
	}
	if (plan->asks && !ask_yes("Write that"))
		die("nothing has changed");
	backup = edit_file(plan);
	if (backup)
		printf("Written. The old file is %s.\n", backup);
	return true;
}

static void take_effect(const struct plan *plan, bool has_changed)
{
	const char *obstacle;

	if (plan->is_debian && (has_changed || !file_has_line(ROOT_DIR "/", PI_CONFIG, "dtoverlay=",
							      plan->display->name)) &&
	    !run_program(DEBIAN_REWRITE))
		die("Debian has not put the lines into config.txt; run: sudo " DEBIAN_REWRITE);
	if (!has_changed && start_is_running(plan))
		return;

	obstacle = start_display(plan, has_changed);
	if (obstacle)
		printf("Reboot, and then try: echo 12:34 > /dev/linedisp\n%s\n", obstacle);
}

int cmd_setup(struct args *args)
{
	static struct plan plan;
	bool yes = false, print = false, has_changed;
	const char *path = NULL, *own = system_config();
	const struct option_spec options[] = {
		{ "--yes", .flag = &yes },
		{ "--print", .flag = &print },
		{ "--config", .value = &path },
		{ }
	};

	args_parse(args, options, -1);
	plan.is_debian = !path && system_is_debian();
	load(&plan, path ?: own ? joined(ROOT_DIR, "", own) : NULL, !print);
	plan.asks = !yes && plan.config.path && !print;
	choose_board(&plan, args, !yes);
	plan_display(&plan);

	if (print) {
		puts(edit_lines(&plan, false));
		return EXIT_SUCCESS;
	}
	if (!plan.config.path)
		die_without_config(&plan);
	show_plan(&plan);
	has_changed = write_lines(&plan);
	if (!path)
		take_effect(&plan, has_changed);
	return EXIT_SUCCESS;
}
