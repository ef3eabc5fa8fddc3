// SPDX-License-Identifier: GPL-2.0-only
/* linedisp setup: from a bare Pi to text on a display. */
#include <errno.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../lib/file.h"
#include "../lib/words.h"
#include "../pi/card.h"
#include "../pi/header.h"
#include "../pi/values.h"
#include "../pi/wiring.h"
#include "../setup/edit.h"
#include "../setup/plan.h"
#include "../setup/questions.h"
#include "../setup/start.h"
#include "commands.h"

/* Without a @path there is no file. Debian's need not be there yet. */
static struct config load(const struct plan *plan, const char *path)
{
	struct config config = { path, "", .folder = NO_FOLDER };
	const char *error = NULL;

	if (path && plan->is_debian && access(path, F_OK))
		config_from_text(&config, path, "");
	else if (path)
		error = config_load(&config, path);
	if (error)
		die("%s: %s", path, error);
	return config;
}

static void check_writable(const char *path)
{
	if (access(dirname(lasting_format("%s", path)), W_OK))
		die("cannot change %s: %s", path,
		    errno == EACCES ? "run this with sudo" : strerror(errno));
}

static void make_plan(struct plan *plan)
{
	const char *cure;

	plan_display(plan);
	cure = card_lacks(&plan->config, plan->display->name);
	if (cure)
		complain("the firmware will not find %s; %s",
			 card_overlay(&plan->config, plan->display->name), cure);
	if (plan->unread)
		complain("see for yourself which pins these overlays take, as %s: %s",
			 "their files or the Pi's tree could not be read", plan->unread);
	for (const struct config_line *line = plan->config.lines; line; line = line->next)
		if (line->unread && line->is_read)
			complain("%s, line %d: see for yourself which pins that file takes: %s",
				 line->path, line->number, line->unread);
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

static void explain_address(const struct plan *plan)
{
	const char *own = plan->board->address, *jumpers = "";
	char **names = split(plan->board->overlay->chip->jumpers ?: "", " ");
	long address = stanza_number(plan->display, "addr", 0);

	if (!address || address == value_number(own) || plan->board->presets)
		return;

	for (int bit = 0; names[bit]; bit++)
		if (address >> bit & 1)
			jumpers = joined(jumpers, " ", names[bit]);
	if (*jumpers)
		printf("For the address %#lx, bridge the board's jumpers %s.\n", address, jumpers);
	else
		printf("The board comes with the address %s. Its maker says how to get %#lx.\n",
		       own, address);
}

static void show_plan(const struct plan *plan)
{
	wiring_draw(stdout, plan->board, plan->display);
	explain_address(plan);
	if (!edit_is_needed(plan))
		return;

	printf("\nFor %s", plan->config.path);
	if (plan->old)
		printf(", in place of line %d", plan->old->line->number);
	else
		printf(", as a new display");
	puts(":");
	for (char **line = split(edit_lines(plan, false), "\n"); *line; line++)
		printf("    %s\n", *line);
}

static int lock_or_die(const char *path)
{
	int fd = file_lock(path);

	if (fd < 0)
		die("cannot lock %s: %s", path, strerror(errno));
	return fd;
}

/* Returns false if the file is no longer the one that the plan is for. */
static bool write_lines(const struct plan *plan)
{
	struct config now = load(plan, plan->config.path);
	const char *backup;

	if (!config_same(&plan->config, &now) || !edit_file(plan, &backup))
		return false;

	if (plan->old)
		printf("Written: changed the display of line %d.", plan->old->line->number);
	else
		printf("Written: added a display.");
	puts(backup ? lasting_format(" The old file is %s.", backup) : "");
	return true;
}

/* Returns whether it changed the file. That is never locked while a question waits. */
static bool update_file(struct plan *plan)
{
	const char *path = plan->config.path;

	for (;;) {
		int fd = plan->asks ? -1 : lock_or_die(path);
		bool written;

		plan->config = load(plan, path);
		make_plan(plan);
		show_plan(plan);
		if (!edit_is_needed(plan)) {
			printf("\n%s has this display already.\n", path);
			close(fd);
			return false;
		}
		if (plan->asks && !ask_yes("Write that"))
			die("nothing has changed");
		if (plan->asks)
			fd = lock_or_die(path);
		written = write_lines(plan);
		close(fd);
		if (written)
			return true;
		printf("\n%s has changed meanwhile, so here is a new plan.\n\n", path);
	}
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
	plan.config = load(&plan, path ?: own ? joined(ROOT_DIR, "", own) : NULL);
	if (plan.config.path && !print)
		check_writable(plan.config.path);
	plan.asks = !yes && plan.config.path && !print;
	choose_board(&plan, args, !yes);

	if (print || !plan.config.path) {
		make_plan(&plan);
		if (!print)
			die_without_config(&plan);
		puts(edit_lines(&plan, false));
		return EXIT_SUCCESS;
	}
	has_changed = update_file(&plan);
	if (!path)
		take_effect(&plan, has_changed);
	return EXIT_SUCCESS;
}
