// SPDX-License-Identifier: GPL-2.0-only
/* The lines of the doctor's report. */
#include <stdarg.h>
#include <stdio.h>

#include "doctor.h"

static int problems;

static __printf(2, 0) void report(const char *label, const char *format, va_list args)
{
	printf("%-9s", label);
	vprintf(format, args);
	putchar('\n');
}

void doctor_problem(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report("problem:", format, args);
	va_end(args);
	problems++;
}

void doctor_cure(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report("cure:", format, args);
	va_end(args);
}

void doctor_ok(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report("ok:", format, args);
	va_end(args);
}

bool doctor_found_problems(void)
{
	return problems;
}
