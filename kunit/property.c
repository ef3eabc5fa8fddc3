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
	static const char *const fonts[] = { "seg7", "5x7", "6x14" };
	const struct display_kind *kind = &display_kinds[pick(&settings, DISPLAY_KINDS)];

	display_init(display, kind->board, kind->count);
	display->scene.align = pick(&settings, LINEDISP_ALIGN_CENTER + 1);
	linedisp_scene_set_rotate(&display->scene, 90 * pick(&settings, 4));
	display_set_font(display, fonts[pick(&settings, ARRAY_SIZE(fonts))]);
	display->scene.scroll_mode = pick(&settings, LINEDISP_SCROLL_BOUNCE + 1);
	display->scene.scroll_direction = pick(&settings, LINEDISP_RIGHTWARDS + 1);
	display_write(display, "8.8\n", 4);
	display_close(display);
}

static void set_up_both(struct trial *trial)
{
	set_up(&trial->a, trial->settings);
	set_up(&trial->b, trial->settings);
}

/* Moves @piece, which starts out as zeros, on to the next write. */
static bool next_write(const struct trial *trial, struct linedisp_text *piece)
{
	size_t start = piece->bytes ? piece->bytes + piece->len - trial->stream.bytes : 0;
	size_t last = start;

	if (start == trial->stream.len)
		return false;

	while (last + 1 < trial->stream.len && !(trial->cuts & BIT(last % 32)))
		last++;
	*piece = (struct linedisp_text){ trial->stream.bytes + start, last + 1 - start };
	return true;
}

static bool has_blank_line(struct linedisp_text stream)
{
	struct linedisp_reader reader;
	size_t i, start = 0;

	for (i = 0; i < stream.len; i++) {
		u8 byte = stream.bytes[i];

		if (byte != '\n' && byte != '\r' && byte != '\f')
			continue;

		linedisp_reader_init(&reader,
				     (struct linedisp_text){ stream.bytes + start, i - start },
				     NULL);
		if (!reader.more && !reader.column)
			return true;

		i += byte == '\r' && i + 1 < stream.len && stream.bytes[i + 1] == '\n';
		start = i + 1;
	}
	return false;
}

/* Whether the last write held spaces that would pass for an empty line. */
static bool had_only_spaces(const struct linedisp_writer *writer)
{
	const struct linedisp_line *line = &writer->line;
	size_t len = linedisp_whole_chars(line->bytes, line->len);

	return writer->write.wiped || linedisp_line_content(line, len) == LINEDISP_CONTENT_SPACES;
}

static enum verdict compare(struct trial *trial)
{
	const struct linedisp_scene *a = &trial->a.scene, *b = &trial->b.scene;

	if (a->text_len != b->text_len || memcmp(a->text, b->text, a->text_len))
		return PROPERTY_BROKEN;
	return display_same(&trial->a, &trial->b) ? PROPERTY_HOLDS : PROPERTY_BROKEN;
}

/* The exceptions: a blank line on its own clears, and a refused line's start may have shown. */
enum verdict splitting_changes_nothing(struct trial *trial)
{
	const struct linedisp_draft *draft = &trial->a.writer.draft;
	struct linedisp_text piece = {};
	bool cleared = false, wiped = false;

	set_up_both(trial);
	if (display_write(&trial->b, trial->stream.bytes, trial->stream.len) ||
	    display_close(&trial->b))
		return PROPERTY_DOES_NOT_APPLY;

	while (next_write(trial, &piece)) {
		if (display_write(&trial->a, piece.bytes, piece.len))
			return PROPERTY_BROKEN;
		if (draft->has_text && !draft->len) {
			cleared = true;
			wiped |= had_only_spaces(&trial->a.writer);
		}
	}
	if (display_close(&trial->a))
		return PROPERTY_BROKEN;

	if (wiped || (cleared && has_blank_line(trial->stream)))
		return PROPERTY_DOES_NOT_APPLY;
	return compare(trial);
}

static void turn_over(struct display *display)
{
	linedisp_scene_set_rotate(&display->scene, (display->scene.mounting.rotate + 180) % 360);
}

enum verdict rotating_twice_changes_nothing(struct trial *trial)
{
	set_up_both(trial);
	display_write(&trial->a, trial->stream.bytes, trial->stream.len);
	display_write(&trial->b, trial->stream.bytes, trial->stream.len);

	turn_over(&trial->a);
	display_render(&trial->a, 0);
	turn_over(&trial->a);
	return compare(trial);
}

/* The second display gets the writes before the refused one, and no more. */
enum verdict a_refusal_changes_nothing(struct trial *trial)
{
	struct linedisp_text piece = {};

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
