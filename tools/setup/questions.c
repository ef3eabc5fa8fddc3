// SPDX-License-Identifier: GPL-2.0-only
/* What linedisp setup asks. */
#include "../lib/ask.h"
#include "../lib/words.h"
#include "../pi/proofread.h"
#include "questions.h"

static const char *answer_to(const char *question, const char *usual)
{
	const char *answer = ask(usual ? "%s? [%s] " : "%s? ", question, usual);

	if (!answer)
		die("no answer, so nothing has changed; --yes asks nothing");
	return answer;
}

const struct board *ask_for_board(void)
{
	boards_print(stderr, true);
	for (;;) {
		const char *answer = answer_to("\nWhich is your board, by number or name", NULL);

		for (const struct board *board = boards; board->name; board++)
			if (board->products && number_in_base(answer, 10) == board - boards + 1)
				return board;
		if (board_find(answer))
			return board_find(answer);
		complain("%s", board_hint(answer));
	}
}

bool ask_yes(const char *question)
{
	for (;;) {
		const char *answer = answer_to(question, "Y/n");

		if (!*answer || yes_or_no(answer) >= 0)
			return !*answer || yes_or_no(answer);
	}
}

/* Returns whether the answer was good. */
static bool take_answer(struct stanza *given, const char *parameter, const char *answer)
{
	struct stanza *tried = stanza_new(given->name, NULL);

	proofread_setting(tried, parameter, answer, NULL);
	for (const struct mistake *each = tried->mistakes; each; each = each->next) {
		if (!each->only_form) {
			complain("%s", each->problem);
			return false;
		}
	}
	proofread_setting(given, parameter, answer, NULL);
	return true;
}

/* What holds if the user only presses Enter; NULL for the first address that is free. */
static const char *usual_value(const struct stanza *known, const char *parameter)
{
	if (!strcmp(parameter, "panels"))
		return lasting_format("%d", stanza_boards(known));
	if (!strcmp(parameter, "num_digits"))
		return lasting_format("%d", stanza_digit_lines(known));
	return strcmp(parameter, "addr") ? stanza_value(known, parameter) :
					   stanza_get(known, parameter);
}

/* A pin beyond the usual ones says how many there are. */
static bool is_counted(const struct stanza *given, const char *counter)
{
	for (const struct parameter *each = NULL; parameter_next(given->overlay, &each);)
		if (each->counter && !strcmp(each->counter, counter) && !each->usual &&
		    stanza_get(given, each->name))
			return true;
	return false;
}

static bool is_fixed(const struct stanza *given, const struct parameter *parameter)
{
	return parameter->kind == VALUE_ADDRESS && board_has_fixed_address(stanza_board(given));
}

void ask_for_parameters(struct stanza *given, const struct stanza *known)
{
	for (const struct parameter *each = NULL; parameter_next(given->overlay, &each);) {
		const char *answer;

		if (!each->question || stanza_get(given, each->name) ||
		    is_counted(given, each->name) || is_fixed(given, each))
			continue;
		do
			answer = answer_to(each->question, usual_value(known, each->name));
		while (*answer && !take_answer(given, each->name, answer));
	}
}
