// SPDX-License-Identifier: GPL-2.0-only
/* Whole files, such as those of sysfs. */
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "file.h"
#include "util.h"

ssize_t read_fully(int fd, void *data, size_t size)
{
	size_t done = 0;

	while (done < size) {
		ssize_t got = read(fd, (char *)data + done, size - done);

		if (got < 0)
			return -1;
		if (!got)
			break;
		done += got;
	}
	return done;
}

bool write_fully(int fd, const void *data, size_t size)
{
	for (size_t done = 0; done < size;) {
		ssize_t sent = write(fd, (const char *)data + done, size - done);

		if (sent < 0)
			return false;
		done += sent;
	}
	return true;
}

int file_open(const char *dir, const char *name, int flags)
{
	char *path = format_string("%s/%s", dir, name);
	int fd = open(path, flags | O_CLOEXEC);

	free(path);
	return fd;
}

static void close_keeping_errno(int fd)
{
	int error = errno;

	if (fd >= 0)
		close(fd);
	errno = error;
}

ssize_t file_read(const char *dir, const char *name, void *data, size_t size)
{
	int fd = file_open(dir, name, O_RDONLY);
	ssize_t got = fd < 0 ? -1 : read_fully(fd, data, size);

	close_keeping_errno(fd);
	return got;
}

bool file_read_text(const char *dir, const char *name, char *text, size_t size)
{
	ssize_t got = file_read(dir, name, text, size - 1);

	if (got > 0 && text[got - 1] == '\n')
		got--;
	text[got < 0 ? 0 : got] = '\0';
	return got >= 0;
}

bool file_write(const char *dir, const char *name, const void *data, size_t size)
{
	int fd = file_open(dir, name, O_WRONLY);
	bool done = fd >= 0 && write_fully(fd, data, size);

	close_keeping_errno(fd);
	return done;
}

static bool make_folder(const char *dir)
{
	char *parent;
	bool made;

	if (!access(dir, F_OK))
		return true;

	parent = format_string("%s", dir);
	made = make_folder(dirname(parent)) && !mkdir(dir, 0755) && !chmod(dir, 0755);
	free(parent);
	return made;
}

/* FAT gives all its files one owner and mode, and refuses any other. */
static bool set_access(int fd, const struct stat *like)
{
	struct stat now;

	if (!like)
		return !fchmod(fd, 0644);
	if (fstat(fd, &now))
		return false;
	if ((now.st_uid != like->st_uid || now.st_gid != like->st_gid) &&
	    fchown(fd, like->st_uid, like->st_gid) && errno != EPERM)
		return false;
	return now.st_mode == like->st_mode || !fchmod(fd, like->st_mode & 07777) || errno == EPERM;
}

static void sync_folder(const char *dir)
{
	int fd = file_open(dir, ".", O_RDONLY);

	if (fd >= 0)
		fsync(fd);
	close_keeping_errno(fd);
}

static bool holds(const char *dir, const char *name, const struct file_bytes *bytes)
{
	char *now = resize(NULL, bytes->size + 1);
	ssize_t size = file_read(dir, name, now, bytes->size + 1);
	bool same = bytes->data ? size == (ssize_t)bytes->size && !memcmp(now, bytes->data, size) :
				  size < 0;

	free(now);
	errno = ESTALE;
	return same;
}

bool file_rewrite(const char *dir, const char *name, struct file_bytes new,
		  const struct file_bytes *old, const struct stat *like)
{
	char *path = format_string("%s/%s", dir, name);
	char *draft = format_string("%s/.%s.XXXXXX", dir, name);
	sigset_t all, before;
	int fd, error;
	bool done;

	/* Ctrl-C takes effect once the draft is gone. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	fd = make_folder(dir) ? mkostemp(draft, O_CLOEXEC) : -1;
	done = fd >= 0 && write_fully(fd, new.data, new.size) && set_access(fd, like) &&
	       !fsync(fd) && (!old || holds(dir, name, old)) && !rename(draft, path);
	error = errno;

	if (fd >= 0)
		close(fd);
	if (fd >= 0 && !done)
		unlink(draft);
	if (done)
		sync_folder(dir);
	sigprocmask(SIG_SETMASK, &before, NULL);
	free(draft);
	free(path);
	errno = error;
	return done;
}

static bool replace_path(const char *path, struct file_bytes new, const struct file_bytes *old,
			 const struct stat *like)
{
	char *dir = format_string("%s", path), *name = format_string("%s", path);
	bool done = file_rewrite(dirname(dir), basename(name), new, old, like);

	free(dir);
	free(name);
	return done;
}

bool file_update(const char *path, struct file_bytes new, struct file_bytes old,
		 const char *backup)
{
	char target[PATH_MAX];
	struct stat before;

	if (!realpath(path, target) || stat(target, &before))
		return replace_path(path, new, &old, NULL);

	errno = S_ISREG(before.st_mode) ? ESTALE : EINVAL;
	return S_ISREG(before.st_mode) && old.data && replace_path(backup, old, NULL, &before) &&
	       replace_path(target, new, &old, &before);
}

static bool is_file_at(int fd, const char *path)
{
	struct stat opened, named;

	return !fstat(fd, &opened) && !stat(path, &named) && opened.st_dev == named.st_dev &&
	       opened.st_ino == named.st_ino;
}

int file_lock(const char *path)
{
	char *copy = format_string("%s", path);
	const char *folder = dirname(copy);
	int fd;

	/* Whoever had the lock before may have put another file there. */
	for (;;) {
		/* NFS, as on a Pi that boots from the network, locks only what may be written. */
		fd = open(access(path, F_OK) ? folder : path,
			  (access(path, W_OK) ? O_RDONLY : O_RDWR) | O_CLOEXEC);
		if (fd < 0 || flock(fd, LOCK_EX)) {
			close_keeping_errno(fd);
			fd = -1;
		}
		if (fd < 0 || is_file_at(fd, access(path, F_OK) ? folder : path))
			break;
		close(fd);
	}
	free(copy);
	return fd;
}

bool file_exists(const char *dir, const char *name)
{
	int fd = file_open(dir, name, O_PATH);

	close_keeping_errno(fd);
	return fd >= 0;
}

bool file_has_line(const char *dir, const char *name, const char *start, const char *part)
{
	char *path = format_string("%s/%s", dir, name), *line = NULL;
	FILE *file = fopen(path, "re");
	bool found = false;
	size_t size;

	while (file && !found && getline(&line, &size, file) > 0)
		found = starts_with(line, start) && strstr(line, part);
	if (file)
		fclose(file);
	free(line);
	free(path);
	return found;
}

void file_link_name(const char *dir, const char *name, char *text, size_t size)
{
	char *link = format_string("%s/%s", dir, name);
	char *target = realpath(link, NULL);

	snprintf(text, size, "%s", target ? strrchr(target, '/') + 1 : "");
	free(target);
	free(link);
}
