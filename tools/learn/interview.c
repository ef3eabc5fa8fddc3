// SPDX-License-Identifier: GPL-2.0-only
/* Lighting patterns on an unknown board, and asking what is lit. */
#include <stdio.h>
#include <string.h>

#include "../lib/ask.h"
#include "../lib/words.h"
#include "interview.h"

/* As many as an overlay's list may have. */
#define MOST_ACROSS 32

/* How far each moves through the questions. */
enum outcome { BACK = -1, AGAIN, ON, STOP };

enum { SIZE_STEP = -2, KIND_STEP };

struct session {
	const struct interview *board;
	struct survey survey;
	struct led_map *map;
	const char *text;	/* the last answer */
};

static enum outcome put(struct session *session, const unsigned char *ram, const char *question)
{
	session->board->light(ram);
	session->text = ask("%s ", question);
	if (!session->text)
		return STOP;
	return nearest_word(session->text, split("u undo back", " "), 0) ? BACK : ON;
}

static enum outcome refuse(const char *problem)
{
	fprintf(stderr, "  No: %s.\n", problem);
	return AGAIN;
}

static enum outcome refuse_number(int most)
{
	return refuse(lasting_format("give a number from 1 to %d", most));
}

static int count_wired(const struct interview *board)
{
	int count = 0;

	for (int i = 0; i < board->size; i++)
		count += __builtin_popcount(board->wired[i]);
	return count;
}

static enum outcome ask_size(struct session *session)
{
	enum outcome outcome = put(session, session->board->wired,
				   "All is lit. How many digits, or pixels across x down (4, or 16x8)?");
	struct shape *shape = &session->survey.shape;
	long across, down;
	char **numbers;

	if (outcome != ON)
		return outcome;

	numbers = split(session->text, " xX*");
	across = numbers[0] ? number_in_base(numbers[0], 10) : 0;
	down = numbers[0] && numbers[1] ? number_in_base(numbers[1], 10) : 7;
	if (across < 1 || down < 1 || count_words(numbers) > 2)
		return refuse("give a number of digits, such as 4, or pixels, such as 8x8");
	if (across > MOST_ACROSS || down > MOST_ACROSS ||
	    across * down > count_wired(session->board))
		return refuse("one chip can't light so many; count only what is lit");

	*shape = (struct shape){ !numbers[1], { across, down, 1 } };
	return ON;
}

static enum outcome ask_kind(struct session *session)
{
	struct shape *shape = &session->survey.shape;
	enum outcome outcome = put(session, session->board->wired, shape->has_digits ?
				   "How many segments has a digit, without its point (7 or 14)?" :
				   "How many colours (1, or 2 for red and green)?");
	long count;

	if (outcome != ON)
		return outcome;

	count = number_in_base(session->text, 10);
	if (shape->has_digits ? count != 7 && count != 14 : count != 1 && count != 2)
		return refuse(shape->has_digits ? "give 7 or 14" : "give 1 or 2");
	if (count * shape->length[ACROSS] * (shape->has_digits ? 1 : shape->length[DOWN]) >
	    count_wired(session->board))
		return refuse("one chip can't light so many");

	shape->length[shape->has_digits ? DOWN : COLOUR] = count + shape->has_digits;
	fprintf(stderr, "\nNow say what each pattern lights:\n%s\n", answer_help(shape));
	return ON;
}

static enum outcome ask_line(struct session *session, int index, int answered)
{
	struct survey *survey = &session->survey;
	struct line *line = &survey->lines[index];
	enum outcome outcome = put(session, line->ram,
				   lasting_format("Pattern %d of %d: what is lit?", index + 1,
						  survey->count));
	struct answer before = line->answer;
	const char *problem;

	if (outcome != ON)
		return outcome;
	if (!strcmp(session->text, "?")) {
		fputs(answer_help(&survey->shape), stderr);
		return AGAIN;
	}

	problem = answer_parse(&survey->shape, session->text, &line->answer) ?:
		  survey_check(survey, index, answered);
	if (problem)
		line->answer = before;
	return problem ? refuse(problem) : ON;
}

/* Where the answers don't add up, any pattern can be answered anew. */
static enum outcome mend(struct session *session)
{
	const char *problem = survey_map(&session->survey, session->map);
	int count = session->survey.count;
	enum outcome outcome;
	long number;

	if (!problem)
		return ON;

	fprintf(stderr, "That doesn't add up: %s.\n", problem);
	outcome = put(session, session->board->wired, "Which pattern should be shown again?");
	if (outcome != ON)
		return outcome;
	number = number_in_base(session->text, 10);
	if (number < 1 || number > count)
		return refuse_number(count);

	do
		outcome = ask_line(session, number - 1, count);
	while (outcome == AGAIN);
	return outcome == STOP ? STOP : AGAIN;
}

static enum outcome ask_bit(struct session *session, int bit)
{
	unsigned char ram[MOST_RAM_BITS / 8] = { };
	enum outcome outcome;

	ram[bit / 8] = 1 << bit % 8;
	do
		outcome = put(session, ram, "Is a dot of the colon lit (y or n)?");
	while (outcome == ON && yes_or_no(session->text) < 0);
	return outcome;
}

/* Two dots that share no line have four crossings, of which two are theirs. */
static enum outcome find_colon(struct session *session)
{
	struct led_map *map = session->map;
	int colon = colon_led(&map->shape), bits[MOST_RAM_BITS];
	int count = survey_crossings(&session->survey, colon, bits);

	map->bits[colon] = NO_BIT;
	map->second_dot = NO_BIT;
	for (int i = 0; i < count && map->second_dot == NO_BIT; i++) {
		bool is_taken = false;
		enum outcome outcome;

		for (int led = 0; led < count_leds(&map->shape); led++)
			is_taken |= map->bits[led] == bits[i];
		outcome = count > 2 && !is_taken ? ask_bit(session, bits[i]) : ON;
		if (outcome != ON)
			return outcome;
		if (is_taken || (count > 2 && !yes_or_no(session->text)))
			continue;
		if (map->bits[colon] == NO_BIT)
			map->bits[colon] = bits[i];
		else
			map->second_dot = bits[i];
	}
	return ON;
}

static enum outcome ask_colon(struct session *session)
{
	struct led_map *map = session->map;
	enum outcome outcome = find_colon(session);
	long digit;

	if (outcome != ON || map->bits[colon_led(&map->shape)] == NO_BIT)
		return outcome;

	outcome = put(session, session->board->wired, "How many digits are left of the colon?");
	if (outcome != ON)
		return outcome;
	digit = number_in_base(session->text, 10);
	if (digit < 1 || digit > map->shape.length[ACROSS])
		return refuse_number(map->shape.length[ACROSS]);
	map->colon_after = digit - 1;
	return ON;
}

static enum outcome ask_last(struct session *session)
{
	enum outcome outcome = mend(session);

	return outcome == ON ? ask_colon(session) : outcome;
}

/* The lines are the steps from 0 on. */
static enum outcome take_step(struct session *session, int step)
{
	if (step == SIZE_STEP)
		return ask_size(session);
	if (step == KIND_STEP)
		return ask_kind(session);
	return step < session->survey.count ? ask_line(session, step, step) : ask_last(session);
}

bool interview_run(const struct interview *interview, struct led_map *map)
{
	static struct session session;

	session = (struct session){ interview, .map = map };
	survey_init(&session.survey, interview->wired, interview->size);
	for (int step = SIZE_STEP; step <= session.survey.count;) {
		enum outcome outcome = take_step(&session, step);

		if (outcome == STOP)
			return false;
		if (outcome != BACK || step != SIZE_STEP)
			step += outcome;
	}
	return true;
}
