// SPDX-License-Identifier: GPL-2.0-only
/* Font files and their names, and then text that scrolls in such a font. */
#include "core/font/psf.h"
#include "fuzz.h"
#include "kunit/display.h"

#define HEADER_WORDS	8
#define LONGEST_TEXT	200
#define SOUND_BITS	(1 << HEADER_WORDS)

/* Chance would hardly find a header, so some of its words are made sound. */
static void mend_header(u8 *file, size_t size, unsigned int sound, struct input *input)
{
	u32 width = 1 + choose(input, LINEDISP_MAX_FONT_WIDTH), height = 1 + choose(input, 17);
	u32 words[HEADER_WORDS] = {
		0x864ab572, 0, 32, 1, choose(input, 5), (width + 7) / 8 * height, height, width,
	};

	for (unsigned int i = 0; i < HEADER_WORDS && size >= sizeof(words); i++) {
		words[i] = htole32(words[i]);
		if (sound & BIT(i))
			memcpy(file + 4 * i, &words[i], 4);
	}
}

/* Each character outside a sequence must have a whole glyph, no later than this one. */
static void check_index(const struct linedisp_psf *psf)
{
	size_t glyph_size = psf->font.height * psf->font.stride, glyph = 0;
	bool in_sequence = false;
	const u8 *bitmap;
	u32 codepoint;

	for (const u8 *at = psf->table; at < psf->end;) {
		if (*at >= 0xfe) {
			in_sequence = *at == 0xfe;
			glyph += *at++ == 0xff;
			continue;
		}
		at += utf8_to_utf32(at, psf->end - at, &codepoint);
		bitmap = psf->font.find(&psf->font, codepoint).rows;
		assert(in_sequence || (bitmap && bitmap <= psf->glyphs + glyph * glyph_size));
		assert(!bitmap || (bitmap >= psf->glyphs && bitmap + glyph_size <= psf->table));
	}
	assert(glyph == psf->count);
}

/* The table is the text, since it has the font's own characters. */
static void scroll_in(const struct linedisp_psf *psf, unsigned int way)
{
	static struct display display;
	struct linedisp_refusal refusal;
	u64 now = 0;

	display_init(&display, "sure-3216", 1);
	display.layer->scroll.mode = way / 2;
	display.layer->scroll.direction = way % 2;
	if (linedisp_layer_set_font(display.layer, &psf->font, &refusal)) {
		assert(psf->font.height > 16 && !display.layer->face.font);
		return;
	}

	for (const u8 *at = psf->table; at < psf->end && at < psf->table + LONGEST_TEXT; at++) {
		if (*at < 0xfe)
			display_write(&display, at, 1);
	}
	for (int frame = 0; frame < 3; frame++, now += 700)
		display_render(&display, now);
	display_write(&display, "\033[1G1.:", 7);
	display_render(&display, now);
}

static void try_name(struct input input)
{
	char name[LINEDISP_FONT_NAME_SIZE], *text = as_string(input);
	struct linedisp_refusal refusal;

	if (!linedisp_parse_font_name(name, text, &refusal))
		assert(*name && sysfs_streq(text, name) && !strpbrk(name, "/.\n% "));
	free(text);
}

void fuzz(struct input input)
{
	unsigned int sound = ~choose(&input, SOUND_BITS), way = choose(&input, 6);
	struct linedisp_psf *psf = calloc(1, sizeof(*psf));
	struct linedisp_refusal refusal = {};
	struct input shape = input;
	void *index = NULL;
	u8 *file;

	input.size -= min_t(size_t, input.size, 3);
	file = memcpy(malloc(input.size), input.data, input.size);
	mend_header(file, input.size, sound, &shape);
	try_name(input);

	if (linedisp_psf_parse(psf, file, input.size, &refusal)) {
		assert(*refusal.text);
	} else {
		index = calloc(1, linedisp_psf_index_size(psf));
		linedisp_psf_build_index(psf, index);
		check_index(psf);
		scroll_in(psf, way);
	}
	free(index);
	free(file);
	free(psf);
}
