/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_FILE_TYPE_H
#define TOOLS_FILE_TYPE_H

#include <stddef.h>

/* Says what a file with this @start is, and that it is not what is @wanted, such as "a font". */
const char *file_type_mismatch(const void *start, size_t size, const char *wanted);

#endif
