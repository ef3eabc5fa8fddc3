// SPDX-License-Identifier: GPL-2.0-only
/* The properties, on seeded streams of the pieces that matter to the parsers. */
#include <linux/kernel.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "property.h"
#include "support.h"

#define TRIALS		600
#define MOST_PIECES	14
#define STREAM_SIZE	(2 * LINEDISP_MAX_LINE)

static const char *const pieces[] = {
	"1", "23", "-4", "8", "A", "b", "xyz", " ", ".", ",", ":", "5.", "6:7",
	"9\n", "0\r\n", "E\r", "F\f", "\n", "\r", "\t",
	"\u00b0", "\u00e9", "e\u0301", "\u2026", "\u4e2d", "\U0001f600", "\ufeff", "\u00df",
	"\xe2\x84\n",
	"\e[5m", "\e[6m", "\e[0m", "\e[1;32m", "\e[4z", "\e[201p", "\e[K", "\e(B", "\e]0;x\a", "\e",
	"1\n\e[1G", "2\n\e[3G", "3\n\e[3G:",
	"\b", "\e[2D", "\e[2K", "\e[H", "\e[1G", "\e[1K", "\e[C", "\e7", "\e8", "\e[7m",
	"\e[w", "\n\e[2w",
};

static size_t add_pieces(char *stream, size_t len, struct rnd_state *random)
{
	unsigned int count = 1 + random_below(random, MOST_PIECES);

	while (count--)
		len += sprintf(stream + len, "%s",
			       pieces[random_below(random, ARRAY_SIZE(pieces))]);
	return len;
}

static size_t add_refused_line(char *stream, size_t len, struct rnd_state *random)
{
	switch (random_below(random, 8)) {
	case 0:
		memset(stream + len, '\a', LINEDISP_MAX_LINE + 1);
		return len + LINEDISP_MAX_LINE + 1;
	case 1 ... 3:
		return len + sprintf(stream + len, "\n\377\37612\n");
	default:
		return len + sprintf(stream + len, "\n\e[65G1\n");
	}
}

static void expect_property(struct kunit *test, enum verdict (*property)(struct trial *trial),
			    bool with_refusal)
{
	struct trial *trial = new_zeroed(test, sizeof(*trial));
	char *stream = new_zeroed(test, STREAM_SIZE);
	struct rnd_state random = seeded(7);
	unsigned int n, held = 0;

	free_at_end(test, &trial->a);
	free_at_end(test, &trial->b);
	for (n = 0; n < TRIALS; n++) {
		size_t len = add_pieces(stream, 0, &random);
		enum verdict verdict;

		if (with_refusal)
			len = add_pieces(stream, add_refused_line(stream, len, &random), &random);
		trial->stream = (u8 *)stream;
		trial->len = len;
		trial->settings = prandom_u32_state(&random);
		trial->cuts = prandom_u32_state(&random);
		if (n % 2)
			trial->cuts &= prandom_u32_state(&random) & prandom_u32_state(&random);
		if (len > LINEDISP_MAX_LINE)
			trial->cuts = 0;

		verdict = property(trial);
		KUNIT_ASSERT_NE_MSG(test, verdict, PROPERTY_BROKEN, "settings %u, cuts %#x, %*pE",
				    trial->settings, trial->cuts, (int)len, stream);
		held += verdict == PROPERTY_HOLDS;
		cond_resched();
	}
	KUNIT_EXPECT_GT(test, held, TRIALS / 2);
}

static void splitting_a_stream_into_writes(struct kunit *test)
{
	expect_property(test, splitting_changes_nothing, false);
}

static void rotating_twice(struct kunit *test)
{
	expect_property(test, rotating_twice_changes_nothing, false);
}

static void refusing_a_write(struct kunit *test)
{
	expect_property(test, a_refusal_changes_nothing, true);
}

static struct kunit_case property_cases[] = {
	KUNIT_CASE(splitting_a_stream_into_writes),
	KUNIT_CASE(rotating_twice),
	KUNIT_CASE(refusing_a_write),
	{}
};

static struct kunit_suite property_suite = {
	.name = "linedisp_property",
	.test_cases = property_cases,
};

kunit_test_suite(property_suite);
