/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TOOLS_FILE_H
#define TOOLS_FILE_H

#include <stdbool.h>
#include <sys/stat.h>
#include <sys/types.h>

/* Tests on a machine without the drivers build with a folder of their own. */
#ifndef ROOT_DIR
#define ROOT_DIR ""
#endif

struct file_bytes {
	const void *data;	/* NULL if there is no file */
	size_t size;
};

/* These take the path as a folder and a name in it. They fail with errno set. */

int file_open(const char *dir, const char *name, int flags);
/* Returns how many bytes it read, at most @size, or -1. */
ssize_t file_read(const char *dir, const char *name, void *data, size_t size);
/* Reads a string, less its last line end. On failure @text is empty. */
bool file_read_text(const char *dir, const char *name, char *text, size_t size);
bool file_write(const char *dir, const char *name, const void *data, size_t size);
/*
 * All or nothing, even if the power fails. Makes the folder. The file gets the owner and mode of
 * @like; without that, everyone may read it. If it no longer holds @old, that is ESTALE.
 */
bool file_rewrite(const char *dir, const char *name, struct file_bytes new,
		  const struct file_bytes *old, const struct stat *like);
bool file_exists(const char *dir, const char *name);
/* Whether a line begins with @start and contains @part. */
bool file_has_line(const char *dir, const char *name, const char *start, const char *part);
/* The last part of the path that a link leads to; empty without one. */
void file_link_name(const char *dir, const char *name, char *text, size_t size);

/*
 * As file_rewrite(), for a file that users edit too. A link stays a link, the owner and mode
 * stay, and any @old contents are kept as @backup. Anything but a plain file is EINVAL.
 */
bool file_update(const char *path, struct file_bytes new, struct file_bytes old,
		 const char *backup);
/* Waits for flock() on a file, or on its folder if it is missing. Returns what to close, or -1. */
int file_lock(const char *path);

/* Reads until @size bytes or the end of the file. */
ssize_t read_fully(int fd, void *data, size_t size);
bool write_fully(int fd, const void *data, size_t size);

#endif
