// SPDX-License-Identifier: GPL-2.0-only
/* Linked into the command: runs $SECOND_DRAFT while its second temporary file exists. */
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>

int __wrap_mkostemp64(char *name, int flags)
{
	static int drafts;
	int fd = mkostemps(name, 0, flags);
	FILE *shell;

	/* Not system(), which would ignore SIGINT meanwhile. */
	if (++drafts == 2) {
		shell = popen(getenv("SECOND_DRAFT"), "w");
		pclose(shell);
	}
	return fd;
}
