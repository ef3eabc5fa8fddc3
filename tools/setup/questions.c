// SPDX-License-Identifier: GPL-2.0-only
/* What linedisp setup asks. */
#include <stdio.h>
#include <string.h>

#include "../lib/ask.h"
#include "../lib/words.h"
#include "../pi/proofread.h"
#include "questions.h"

static const struct question {
	unsigned int traits;
	const char *parameter, *text;
	const char *settled_by;	/* another parameter that answers it */
} questions[] = {
	{ HT16K33, "addr", "Its address, if you have bridged any of the jumpers A0 to A2", "" },
	{ MAX7219, "panels", "How many MAX7219 chips are there in all", "" },
	{ HT1632C, "panels", "How many panels", "cs2" },
	{ BARE, "num_digits", "How many digits", "digit5" },
	{ BARE, "common", "Is each digit's common pin its cathode or its anode", "" },
};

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
			if (number_in_base(answer, 10) == board - boards + 1)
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
	return stanza_get(known, parameter) ?: strcmp(parameter, "common") ? NULL : "cathode";
}

void ask_for_parameters(struct stanza *given, const struct stanza *known)
{
	for (size_t i = 0; i < ARRAY_SIZE(questions); i++) {
		const struct question *each = &questions[i];
		const char *answer;

		if (!(given->overlay->traits & each->traits) ||
		    stanza_get(given, each->parameter) || stanza_get(given, each->settled_by))
			continue;
		do
			answer = answer_to(each->text, usual_value(known, each->parameter));
		while (*answer && !take_answer(given, each->parameter, answer));
	}
}
