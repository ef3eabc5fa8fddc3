/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's API for the fuzzers, which count steps. */
#ifndef FUZZ_KERNEL_H
#define FUZZ_KERNEL_H

#include "compat/user/kernel.h"

/* The C library's loops are steps too. */
#define counted(size)		({ extern size_t fuzz_steps; size_t n_ = (size); \
				   fuzz_steps += n_ / 8; n_; })
#define memcpy(to, from, size)	memcpy(to, from, counted(size))
#define memcmp(a, b, size)	memcmp(a, b, counted(size))
#define memchr(at, byte, size)	memchr(at, byte, counted(size))
#define memset(to, byte, size)	memset(to, byte, counted(size))

#endif
