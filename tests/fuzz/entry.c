// SPDX-License-Identifier: GPL-2.0-only
/* libFuzzer's way in. */
#include "fuzz.h"

size_t fuzz_steps;

__attribute__((no_sanitize("coverage"))) void __wrap___sanitizer_cov_trace_pc(void)
{
	fuzz_steps++;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	fuzz((struct input){ data, size });
	return 0;
}
