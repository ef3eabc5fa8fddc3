/* SPDX-License-Identifier: GPL-2.0-only */
/* As much of the kernel's API as the pure sources use, for building them in user space. */
#ifndef LINEDISP_USER_KERNEL_H
#define LINEDISP_USER_KERNEL_H

#include <assert.h>
#include <ctype.h>
#include <endian.h>
#include <errno.h>
#include <iconv.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define s8	int8_t
#define u8	uint8_t
#define u16	uint16_t
#define u32	uint32_t
#define u64	uint64_t
#define __le32	uint32_t

#define U8_MAX		UINT8_MAX
#define U16_MAX		UINT16_MAX
#define U32_MAX		UINT32_MAX
#define U64_MAX		UINT64_MAX
#define MSEC_PER_SEC	1000L
#define NSEC_PER_SEC	1000000000L
#define SZ_32K		0x8000

#define noinline		__attribute__((__noinline__))
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		((u64)1 << (n))
#define GENMASK(high, low)	(BIT((high) + 1) - BIT(low))
#define GENMASK_ULL(high, low)	((~0ULL >> (63 - (high))) & (~0ULL << (low)))
#define DIV_ROUND_UP(n, d)	({ typeof(d) d_ = (d); ((n) + d_ - 1) / d_; })
#define FIELD_GET(mask, value)	({ u64 mask_ = (mask); ((value) & mask_) >> __ffs(mask_); })
#define __ffs(word)		__builtin_ctzl(word)
#define __fls(word)		(LONG_WIDTH - 1 - __builtin_clzl(word))
#define __ffs64(word)		__builtin_ctzll(word)
#define fls64(word)		(64 - __builtin_clzll(word))
#define le32_to_cpu(value)	le32toh(value)
#define be16_to_cpu(value)	be16toh(value)
#define cpu_to_be16(value)	htobe16(value)
#define hex_asc_upper_lo(value)	("0123456789ABCDEF"[(value) & 15])

#define min(a, b)		({ __auto_type p_ = (a); __auto_type q_ = (b); p_ < q_ ? p_ : q_; })
#define max(a, b)		({ __auto_type r_ = (a); __auto_type s_ = (b); r_ > s_ ? r_ : s_; })
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define clamp(value, low, high)	min(max(value, low), high)
#define swap(a, b) \
	({ __auto_type a_ = &(a); __auto_type b_ = &(b); __auto_type t_ = *a_; \
	   *a_ = *b_; *b_ = t_; })

#define container_of(pointer, type, member) ((type *)((char *)(pointer) - offsetof(type, member)))

#define __inline_bsearch	bsearch
#define kzalloc(size, ...)	calloc(1, size)
#define kvmalloc(size, ...)	malloc(size)
#define __vmalloc(size, ...)	malloc(size)
#define kfree			free
#define kvfree			free

#define kernel_ulong_t		unsigned long
#define MODULE_DEVICE_TABLE(...)
#define spi_device_id		i2c_device_id

struct i2c_device_id {
	const char *name;
	kernel_ulong_t driver_data;
};

struct of_device_id {
	const char *compatible;
	const void *data;
};

/* The kernel's character classes are those of Latin-1. */
#undef isspace
#define isspace(c)		is_latin1_space(c)

static inline bool is_latin1_space(u8 c)
{
	return c == ' ' || (c >= '\t' && c <= '\r') || c == 0xa0;
}

static inline int utf8_to_utf32(const u8 *bytes, int len, u32 *codepoint)
{
	static iconv_t converter;
	size_t left = min(len, 4), room = sizeof(*codepoint);
	char *in = (char *)bytes, *out = (char *)codepoint;

	if (!converter)
		converter = iconv_open("UTF-32LE", "UTF-8");
	iconv(converter, &in, &left, &out, &room);
	return room ? -EILSEQ : in - (char *)bytes;
}

static inline int utf32_to_utf8(u32 codepoint, u8 *bytes, int most)
{
	static iconv_t converter;
	size_t left = sizeof(codepoint), room = most;
	char *in = (char *)&codepoint, *out = (char *)bytes;

	if (!converter)
		converter = iconv_open("UTF-8", "UTF-32LE");
	iconv(converter, &in, &left, &out, &room);
	return left ? -EILSEQ : out - (char *)bytes;
}

static inline u64 div_u64(u64 dividend, u32 divisor)
{
	return dividend / divisor;
}

static inline u64 div_u64_rem(u64 dividend, u32 divisor, u32 *remainder)
{
	*remainder = dividend % divisor;
	return dividend / divisor;
}

static inline const char *skip_spaces(const char *text)
{
	while (isspace(*text))
		text++;
	return text;
}

static inline bool sysfs_streq(const char *given, const char *name)
{
	size_t len = strlen(name);

	return !strncmp(given, name, len) && (!given[len] || !strcmp(given + len, "\n"));
}

static inline int kstrtou32(const char *text, unsigned int base, u32 *value)
{
	unsigned long long number;
	char *end;

	text += *text == '+';
	if (!isxdigit((u8)*text))
		return -EINVAL;

	number = strtoull(text, &end, base);
	if (end == text || !sysfs_streq(end, ""))
		return -EINVAL;
	if (number > U32_MAX)
		return -ERANGE;

	*value = number;
	return 0;
}

#endif
