// SPDX-License-Identifier: GPL-2.0-only
/* Rules that hold for any stream of bytes. */
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "property.h"

static unsigned int pick(unsigned int *settings, unsigned int choices)
{
	unsigned int choice = *settings % choices;

	*settings /= choices;
	return choice;
}

/* A font or an angle that the board doesn't have is refused, and the default stays. */
static void set_up(struct display *display, unsigned int settings)
{
	static const char *const fonts[] = { "seg7", "3x5", "5x7", "6x14" };
	const struct display_kind *kind = &display_kinds[pick(&settings, DISPLAY_KINDS)];

	display_init(display, kind->board, kind->count);
	display->layer->align = pick(&settings, LINEDISP_ALIGN_CENTER + 1);
	linedisp_output_rotate(&display->output, 90 * pick(&settings, 4));
	display_set_font(display, fonts[pick(&settings, ARRAY_SIZE(fonts))]);
	display->layer->scroll.mode = pick(&settings, LINEDISP_SCROLL_BOUNCE + 1);
	display->layer->scroll.direction = pick(&settings, LINEDISP_RIGHTWARDS + 1);
	display_write(display, "8.8\n", 4);
	display_close(display);
}

static void set_up_both(struct trial *trial)
{
	set_up(&trial->a, trial->settings);
	set_up(&trial->b, trial->settings);
}

struct piece {
	const u8 *bytes;
	size_t len;
};

/* Moves @piece, which starts out as zeros, on to the next write. */
static bool next_write(const struct trial *trial, struct piece *piece)
{
	size_t start = piece->bytes ? piece->bytes + piece->len - trial->stream : 0;
	size_t last = start;

	if (start == trial->len)
		return false;

	while (last + 1 < trial->len && !(trial->cuts & BIT(last % 32)))
		last++;
	*piece = (struct piece){ trial->stream + start, last + 1 - start };
	return true;
}

/* Whether a line, as its edits leave it, has only spaces and is not positioned. */
static bool has_blank_line(const struct trial *trial)
{
	struct linedisp_writer *writer = linedisp_writer_alloc();
	const u8 *at;
	bool found = false;

	linedisp_writer_begin(writer, &trial->a.layer->face.grid);
	for (at = trial->stream; at < trial->stream + trial->len; at++) {
		if (linedisp_is_line_end(*at) && !(*at == '\n' && writer->progress.after_cr))
			found |= !linedisp_line_has_text(&writer->line) && !writer->line.column;
		linedisp_writer_feed(writer, at, 1);
	}
	linedisp_writer_free(writer);
	return found;
}

/* Whether the last write held spaces that would pass for an empty line. */
static bool had_only_spaces(const struct linedisp_writer *writer)
{
	const struct linedisp_line *line = &writer->line;

	return writer->write.holds == LINEDISP_HOLDS_WIPE ||
	       (line->text.count && !linedisp_line_has_text(line));
}

static enum verdict compare(struct trial *trial)
{
	if (display_same_text(&trial->a, &trial->b) && display_same(&trial->a, &trial->b) &&
	    trial->a.output.alerts.queue.count == trial->b.output.alerts.queue.count)
		return PROPERTY_HOLDS;
	return PROPERTY_BROKEN;
}

/*
 * The exceptions: a blank line clears if it comes before all text or after an edit, as do
 * spaces over a meter's value. And the start of a refused line may have been shown.
 */
enum verdict splitting_changes_nothing(struct trial *trial)
{
	struct piece piece = {};
	bool cleared = false, wiped = false;

	set_up_both(trial);
	if (display_write(&trial->b, trial->stream, trial->len) || display_close(&trial->b))
		return PROPERTY_DOES_NOT_APPLY;

	trial->a.hurries = true;
	while (next_write(trial, &piece)) {
		if (display_write(&trial->a, piece.bytes, piece.len))
			return PROPERTY_BROKEN;
		if (trial->a.writer->draft.has_text && !trial->a.layer->message.text.len &&
		    !trial->a.writer->write.follows_text) {
			cleared = true;
			wiped |= had_only_spaces(trial->a.writer);
		}
	}
	if (display_close(&trial->a))
		return PROPERTY_BROKEN;

	if (wiped || (cleared && has_blank_line(trial)))
		return PROPERTY_DOES_NOT_APPLY;
	return compare(trial);
}

static void turn_over(struct display *display)
{
	linedisp_output_rotate(&display->output, (display->output.mounting.rotate + 180) % 360);
}

enum verdict rotating_twice_changes_nothing(struct trial *trial)
{
	set_up_both(trial);
	display_write(&trial->a, trial->stream, trial->len);
	display_write(&trial->b, trial->stream, trial->len);

	turn_over(&trial->a);
	display_render(&trial->a, 0);
	turn_over(&trial->a);
	return compare(trial);
}

/* The second display gets the writes before the refused one, and no more. */
enum verdict a_refusal_changes_nothing(struct trial *trial)
{
	struct piece piece = {};

	set_up_both(trial);
	while (next_write(trial, &piece)) {
		if (display_write(&trial->a, piece.bytes, piece.len)) {
			display_close(&trial->a);
			return compare(trial);
		}
		display_write(&trial->b, piece.bytes, piece.len);
	}
	return PROPERTY_DOES_NOT_APPLY;
}
