/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_UTIL_H
#define TOOLS_UTIL_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#ifndef __printf
#define __printf(string, first) __attribute__((__format__(__printf__, string, first)))
#endif
#define NOT_UTF8 \
	"the text is not UTF-8; convert it with 'iconv -f ENCODING -t UTF-8', " \
	"where ENCODING is its own, such as WINDOWS-1252 or UTF-16"

#define BYTE_ORDER_MARK "\ufeff"

#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))

enum { EXIT_USAGE = 2 };

/* Each prints one line on standard error; the last two end the program. */
__printf(1, 2) void complain(const char *format, ...);
__printf(1, 2) _Noreturn void die(const char *format, ...);
__printf(1, 2) _Noreturn void die_usage(const char *format, ...);

/* Both return a string that the caller frees. */
__printf(1, 0) char *format_list(const char *format, va_list args);
__printf(1, 2) char *format_string(const char *format, ...);
/* As realloc(), but it never fails. */
void *resize(void *memory, size_t size);
bool starts_with(const char *text, const char *prefix);
/* The same for @size bytes that need not end in a NUL. */
bool bytes_start_with(const void *data, size_t size, const char *prefix);

/* Lets SIGINT, SIGTERM, SIGHUP and SIGPIPE end a command's loop, so that it can tidy up. */
void catch_stop_signals(void);
/* Waits for input on @fd (-1: none) or @ms (-1: for ever). Returns false when told to stop. */
bool wait_unless_stopped(int fd, int ms);

#endif
