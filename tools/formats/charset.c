// SPDX-License-Identifier: GPL-2.0-only
/* From the numbers of an X11 font's glyphs to Unicode. */
#include <endian.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "../lib/words.h"
#include "charset.h"

/* The sets that iconv knows by another name. As EUC, a set has both top bits set. */
static const struct {
	const char *registry;
	const char *name;
	uint16_t high_bits;
} aliases[] = {
	{ "JISX0208", "EUC-JP", 0x8080 },
	{ "GB2312", "EUC-CN", 0x8080 },
	{ "KSC5601", "EUC-KR", 0x8080 },
	{ "JISX0201", "SHIFT_JIS" },
	{ "BIG5", "BIG5" },
	{ "ISO646", "ASCII" },
};

static bool open_converter(struct charset *charset, const char *registry, const char *encoding)
{
	char *joined = format_string("%s-%s", registry, encoding);
	const char *name = strcasecmp(registry, "microsoft") ? joined : encoding;

	for (size_t i = 0; i < ARRAY_SIZE(aliases); i++) {
		if (!strncasecmp(registry, aliases[i].registry, strlen(aliases[i].registry))) {
			name = aliases[i].name;
			charset->high_bits = aliases[i].high_bits;
		}
	}
	charset->converter = iconv_open("UCS-4BE", name);
	charset->converts = charset->converter != (iconv_t)-1;
	free(joined);
	return charset->converts;
}

const char *charset_open(struct charset *charset, const char *registry, const char *encoding)
{
	*charset = (struct charset){ 0 };
	/* Font editors leave it out, or vague, and number the glyphs as Unicode does. */
	if (!*registry || !*encoding || !strcasecmp(registry, "FontSpecific") ||
	    !strcasecmp(registry, "ISO10646") || !strcasecmp(registry, "Unicode") ||
	    (!strcasecmp(registry, "ISO8859") && !strcmp(encoding, "1")) ||
	    open_converter(charset, registry, encoding))
		return NULL;

	return lasting_format("its character set %.64s-%.64s is unknown here; use a Unicode font",
			      registry, encoding);
}

void charset_close(struct charset *charset)
{
	if (charset->converts)
		iconv_close(charset->converter);
}

uint32_t charset_to_unicode(const struct charset *charset, uint32_t number)
{
	uint16_t bytes = htobe16(number | charset->high_bits);
	size_t in_size = number > UINT8_MAX ? 2 : 1, out_size = sizeof(uint32_t);
	uint32_t code = 0;
	char *in = (char *)(&bytes + 1) - in_size, *out = (char *)&code;

	if (!charset->converts)
		return number;

	/* The second call gives up a letter that was held back in case an accent follows. */
	if (iconv(charset->converter, &in, &in_size, &out, &out_size) == (size_t)-1)
		return 0;
	iconv(charset->converter, NULL, NULL, &out, &out_size);
	return be32toh(code);
}
