// SPDX-License-Identifier: GPL-2.0-only
/* Reading a line as glyphs and cells. */
#include <linux/bits.h>
#include <linux/compiler.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "compose.h"
#include "escape.h"
#include "reader.h"

#define SEGMENT_D	BIT(3)

static void skip(struct linedisp_reader *reader, size_t len)
{
	reader->rest.bytes += len;
	reader->rest.len -= len;
}

/* Returns true if the escape was a glyph. */
static bool read_escape(struct linedisp_reader *reader, bool first)
{
	struct linedisp_escape escape;

	escape = linedisp_parse_escape(reader->rest.bytes, reader->rest.len, &reader->ink);
	skip(reader, escape.len);

	if (escape.kind == LINEDISP_ESCAPE_COLUMN && first)
		reader->column = max_t(unsigned int, escape.value, 1);
	if (escape.kind != LINEDISP_ESCAPE_PATTERN)
		return false;

	reader->next = (struct linedisp_glyph){ escape.value, reader->ink, .raw = true };
	return true;
}

/* Takes the accents that make one character with @letter, and returns that. */
static u32 read_accents(struct linedisp_reader *reader, u32 letter)
{
	while (reader->rest.len && reader->rest.bytes[0] >= LINEDISP_LEAST_ACCENT_BYTE) {
		u32 accent, composed;
		size_t len = linedisp_decode(reader->rest.bytes, reader->rest.len, &accent);

		composed = linedisp_compose(letter, accent);
		if (!composed)
			break;
		letter = composed;
		skip(reader, len);
	}
	return letter;
}

/* Fills in the spelling. Returns the character, if a font may draw it in place of that. */
static u32 read_character(struct linedisp_reader *reader)
{
	const u8 *spelling = reader->spelling;
	u32 codepoint;

	skip(reader, linedisp_decode(reader->rest.bytes, reader->rest.len, &codepoint));
	if (reader->alphabet.letters)
		codepoint = read_accents(reader, codepoint);
	linedisp_spell(codepoint, reader->alphabet.ligatures, reader->spelling);

	if (!reader->alphabet.letters || linedisp_is_plain(codepoint))
		return 0;
	return spelling[0] > ' ' && !spelling[1] ? codepoint : 0;
}

static noinline bool fetch_spelled(struct linedisp_reader *reader, bool first)
{
	u32 letter = 0;

	while (!reader->spelling[0]) {
		if (!reader->rest.len)
			return false;

		if (reader->rest.bytes[0] != LINEDISP_ESC)
			letter = read_character(reader);
		else if (read_escape(reader, first))
			return true;
	}

	reader->next = (struct linedisp_glyph){ reader->spelling[0], reader->ink };
	reader->next.letter = letter;
	memmove(reader->spelling, reader->spelling + 1, sizeof(reader->spelling) - 1);
	return true;
}

/* Most text is plain ASCII with no accent after it, which needs no decoding. */
static bool fetch_glyph(struct linedisp_reader *reader, bool first)
{
	const struct linedisp_text *rest = &reader->rest;

	if (reader->spelling[0] || !rest->len || !linedisp_is_plain(rest->bytes[0]) ||
	    (rest->len > 1 && rest->bytes[1] >= LINEDISP_LEAST_ACCENT_BYTE))
		return fetch_spelled(reader, first);

	reader->next = (struct linedisp_glyph){ rest->bytes[0], reader->ink };
	skip(reader, 1);
	return true;
}

/* Without an @alphabet, every character is spelled. */
void linedisp_reader_init(struct linedisp_reader *reader, struct linedisp_text text,
			  const struct linedisp_alphabet *alphabet)
{
	*reader = (struct linedisp_reader){ .rest = text, .end = UINT_MAX };
	if (alphabet)
		reader->alphabet = *alphabet;
	reader->more = fetch_glyph(reader, true);
}

void linedisp_skip_glyph(struct linedisp_reader *reader)
{
	reader->more = ++reader->index < reader->end && fetch_glyph(reader, false);
}

/* The glyphs from index @start up to, but without, @end. */
struct linedisp_reader linedisp_excerpt(struct linedisp_reader reader, unsigned int start,
					unsigned int end)
{
	reader.end = min(reader.end, end);
	reader.more &= reader.index < end;
	while (reader.more && reader.index < start)
		linedisp_skip_glyph(&reader);
	return reader;
}

struct linedisp_bookmark linedisp_bookmark(const struct linedisp_reader *reader)
{
	struct linedisp_bookmark bookmark = {
		.next = reader->next,
		.index = reader->index,
		.rest_len = reader->rest.len,
		.ink = reader->ink,
		.pointless = reader->pointless,
	};

	memcpy(bookmark.spelling, reader->spelling, sizeof(bookmark.spelling));
	return bookmark;
}

/* The reader that @start was when it had got to @bookmark. */
struct linedisp_reader linedisp_reader_at(const struct linedisp_reader *start,
					  const struct linedisp_bookmark *bookmark)
{
	struct linedisp_reader reader = *start;

	skip(&reader, reader.rest.len - bookmark->rest_len);
	reader.next = bookmark->next;
	reader.index = bookmark->index;
	reader.ink = bookmark->ink;
	reader.pointless = bookmark->pointless;
	memcpy(reader.spelling, bookmark->spelling, sizeof(reader.spelling));
	return reader;
}

struct linedisp_mark linedisp_read_mark(struct linedisp_reader *reader)
{
	struct linedisp_mark mark = { reader->next.code, reader->next.ink };

	linedisp_skip_glyph(reader);
	return mark;
}

/* Takes the next glyph as a cell of its own, even if it is a mark. */
struct linedisp_cell linedisp_read_glyph(struct linedisp_reader *reader, u16 point_bit)
{
	struct linedisp_glyph glyph = reader->next;
	struct linedisp_cell cell = { .glyph = glyph };

	if (glyph.raw && glyph.code >= 2 * point_bit) {
		cell.glyph = (struct linedisp_glyph){ LINEDISP_CHAR_UNKNOWN, glyph.ink };
	} else if (glyph.raw) {
		cell = linedisp_raw_cell(glyph.code, point_bit);
		cell.glyph.ink = glyph.ink;
		cell.point.ink = glyph.ink;
	}

	linedisp_skip_glyph(reader);
	return cell;
}

/* Takes all the rest likewise, into @cells, which are blank and have room for it. */
void linedisp_read_glyphs(struct linedisp_reader *reader, struct linedisp_cell *cells,
			  u16 point_bit)
{
	for (; reader->more; cells++) {
		if (reader->next.raw) {
			*cells = linedisp_read_glyph(reader, point_bit);
		} else {
			cells->glyph = reader->next;
			linedisp_skip_glyph(reader);
		}
	}
}

/* Takes the next glyph, and the marks after it for which @place has an LED. */
struct linedisp_cell linedisp_read_cell(struct linedisp_reader *reader,
					const struct linedisp_grid *grid, unsigned int place)
{
	bool has_point = grid->points & BIT_ULL(place);
	bool has_colon = grid->colons & BIT_ULL(place);
	struct linedisp_cell cell = LINEDISP_BLANK_CELL;

	if (!linedisp_is_mark(linedisp_next_char(reader))) {
		cell = linedisp_read_glyph(reader, grid->point_bit);
	} else if (!has_point || reader->pointless) {
		cell.glyph.code = SEGMENT_D;
		cell.glyph.ink = linedisp_read_mark(reader).ink;
	}

	while (linedisp_is_mark(linedisp_next_char(reader))) {
		if (reader->next.code == ':' && has_colon && !cell.colon.code)
			cell.colon = linedisp_read_mark(reader);
		else if (has_point && !cell.point.code)
			cell.point = linedisp_read_mark(reader);
		else
			break;
	}

	reader->pointless = !has_point;
	return cell;
}
