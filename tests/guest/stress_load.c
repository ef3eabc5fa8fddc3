// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: stress_load TALLY_FILE
 *
 * Keeps every interface of linedisp0 busy until killed, while the display comes and goes.
 * TALLY_FILE holds a struct tally for each kind of user, for the test to read at any time.
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#define NODE		"/dev/linedisp0"
#define CLASS		"/sys/class/linedisp/linedisp0/"
#define ZONE		"/sys/class/linedisp/linedisp0.a/"
#define BACKLIGHT	"/sys/class/leds/linedisp0::backlight/"
#define FRAMEBUFFER	"/dev/fb0"
#define STATS		"/sys/kernel/debug/linedisp/linedisp0/stats"

#define PAUSE_US	20000
#define COUNT(array)	(sizeof(array) / sizeof((array)[0]))

struct tally {
	char name[16];
	uint32_t served;	/* turns that worked */
	uint32_t orphaned;	/* times that the display went while the file was open */
	uint32_t odd_errno;	/* the last error that a vanishing display doesn't explain */
};

struct user {
	const char *name;
	const char *path;
	int flags;
	/* Returns a negative value, with errno set, on failure. */
	int (*turn)(int fd, unsigned int n);
	struct tally *tally;
};

static int put(const char *path, const char *value)
{
	int fd = open(path, O_WRONLY);
	int result;

	if (fd < 0)
		return -1;
	result = write(fd, value, strlen(value));
	close(fd);
	return result;
}

static int write_number(int fd, unsigned int n)
{
	return dprintf(fd, "%u\n", n % 10000);
}

/* Every other turn leaves half a line for close() to show. */
static int write_scrolling(int fd, unsigned int n)
{
	return dprintf(fd, n % 2 ? " rest\n" : "\033[5mscrolls\033[6m along\033[0m %u\ntail", n);
}

static int read_again(int fd, unsigned int n)
{
	char buffer[4096];

	return pread(fd, buffer, sizeof(buffer), 0);
}

static int poll_and_read(int fd, unsigned int n)
{
	struct pollfd watch = { .fd = fd, .events = POLLPRI };

	return poll(&watch, 1, 50) < 0 ? -1 : read_again(fd, n);
}

static int change_setting(int fd, unsigned int n)
{
	static const char *const settings[][2] = {
		{ CLASS "scroll_step_ms", "20" },	{ CLASS "blink_rate", "10" },
		{ CLASS "rotate", "180" },		{ CLASS "brightness", "3" },
		{ CLASS "resync_ms", "100" },		{ CLASS "hex0", "0x1234" },
		{ CLASS "style1", "255 20 0 20" },	{ CLASS "blink_rate", "2" },
		{ CLASS "rotate", "0" },		{ CLASS "segments", "1 2" },
		{ CLASS "message", "through sysfs" },	{ CLASS "align", "center" },
	};
	const char *const *setting = settings[n % COUNT(settings)];

	return put(setting[0], setting[1]);
}

/* Zone a is mostly kept and moved, and sometimes removed. */
static int change_zones(int fd, unsigned int n)
{
	static const char *const layouts[][2] = {
		{ "a=2+0 b=2+2", "a=8x8+0+0 b=8x8+8+0" },
		{ "c=1+0 a=3+1", "c=4x4+0+0 a=12x5+4+3" },
		{ "a=4+0", "a=16x8+0+0" },
		{ "a=1+3 b=1+0", "a=9x7+7+1 b=1x1+0+0" },
		{ "\n", "\n" },
	};
	const char *const *layout = layouts[n % COUNT(layouts)];

	return dprintf(fd, "%s", layout[!access(CLASS "pixels", F_OK)]);
}

static int use_zone_attributes(int fd, unsigned int n)
{
	static const char *const settings[][2] = {
		{ ZONE "scroll_step_ms", "20" },	{ ZONE "segments", "1" },
		{ ZONE "message", "through sysfs" },	{ ZONE "align", "center" },
	};
	const char *const *setting = settings[n % COUNT(settings)];

	return read_again(fd, n) < 0 ? -1 : put(setting[0], setting[1]);
}

/* They are ended long before the queue is full. */
static int queue_alerts(int fd, unsigned int n)
{
	if (n % 4)
		return put(CLASS "alerts", "0");
	return dprintf(fd, "\033[1wan alert that scrolls\n\033[w%u\n", n);
}

static int change_trigger(int fd, unsigned int n)
{
	static const char *const triggers[] = { "timer", "heartbeat", "none" };

	return dprintf(fd, "%s", triggers[n % COUNT(triggers)]);
}

/* The mapping is drawn on after a pause too, by when its device may be gone. */
static int draw_mapped(int fd, unsigned int n)
{
	uint8_t *map = mmap(NULL, 1, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);

	if (map == MAP_FAILED)
		return -1;
	memset(map, n, 8);
	usleep(3 * PAUSE_US);
	memset(map, ~n, 8);
	munmap(map, 1);
	return pwrite(fd, &n, 1, 0);
}

static struct user users[] = {
	{ "writer", NODE, O_WRONLY, write_number },
	{ "nonblocking", "/dev/linedisp", O_WRONLY | O_NONBLOCK, write_number },
	{ "scroller", NODE, O_WRONLY, write_scrolling },
	{ "reader", NODE, O_RDONLY, read_again },
	{ "node-poller", NODE, O_RDONLY, poll_and_read },
	{ "status-poller", CLASS "status", O_RDONLY, poll_and_read },
	{ "segments", CLASS "segments", O_RDONLY, read_again },
	{ "stats", STATS, O_RDONLY, read_again },
	{ "settings", CLASS "status", O_RDONLY, change_setting },
	{ "zones", CLASS "zones", O_WRONLY, change_zones },
	{ "zone-writer", NODE ".a", O_WRONLY, write_scrolling },
	{ "zone-settings", ZONE "segments", O_RDONLY, use_zone_attributes },
	{ "alerts", NODE, O_WRONLY, queue_alerts },
	{ "zone-alerts", NODE ".a", O_WRONLY, queue_alerts },
	{ "trigger", BACKLIGHT "trigger", O_WRONLY, change_trigger },
	{ "framebuffer", FRAMEBUFFER, O_RDWR, draw_mapped },
};

static void note_error(struct user *user)
{
	/* A removed debugfs file gives EIO. */
	if (errno == EIO && !strcmp(user->path, STATS))
		return;
	/* A display that is just coming or going may seem to have no pixels. */
	if (errno == EINVAL && !strcmp(user->name, "zones"))
		return;
	/* An LED that is on its way out takes no trigger. */
	if (errno == EBUSY && !strcmp(user->name, "trigger"))
		return;
	if (errno != ENODEV && errno != ENOENT && errno != ENXIO)
		user->tally->odd_errno = errno;
}

static void *keep_using(void *argument)
{
	struct user *user = argument;

	for (unsigned int n = 0;; usleep(PAUSE_US)) {
		int fd = open(user->path, user->flags);

		if (fd < 0) {
			note_error(user);
			continue;
		}
		for (; user->turn(fd, n++) >= 0; usleep(PAUSE_US))
			user->tally->served++;
		note_error(user);
		user->tally->orphaned++;
		close(fd);
	}
	return NULL;
}

int main(int argc, char **argv)
{
	size_t size = COUNT(users) * sizeof(struct tally);
	struct tally *tallies;
	int fd;

	if (argc != 2)
		errx(2, "usage: stress_load TALLY_FILE");
	fd = open(argv[1], O_RDWR | O_CREAT | O_TRUNC, 0600);
	if (fd < 0 || ftruncate(fd, size))
		err(1, "%s", argv[1]);
	tallies = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	if (tallies == MAP_FAILED)
		err(1, "mmap");

	/* Together, the users get about as much of the CPU as whoever removes the display. */
	if (nice(10) < 0)
		err(1, "nice");

	for (size_t i = 0; i < COUNT(users); i++) {
		pthread_t thread;

		users[i].tally = &tallies[i];
		snprintf(tallies[i].name, sizeof(tallies[i].name), "%s", users[i].name);
		errno = pthread_create(&thread, NULL, keep_using, &users[i]);
		if (errno)
			err(1, "pthread_create");
	}
	return pause();
}
