// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: agent PORT
 *
 * Process 1 of the VM. It makes system calls for the host, one at a time, which under
 * emulation is far quicker than starting a program for each. agent.py is the other end.
 */
#define _GNU_SOURCE
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#define DATA_SIZE	(4 << 20)
#define KMSG_RECORD	8192
#define PAUSES_PER_POLL	100
#define PORT_DRIVER	"/sys/bus/virtio/drivers/virtio_console/"

enum op {
	OP_OPEN, OP_CLOSE, OP_READ, OP_WRITE, OP_SEEK, OP_FSYNC, OP_IOCTL, OP_POLL,
	OP_MMAP, OP_MUNMAP, OP_PEEK, OP_POKE, OP_READ_FILE, OP_WRITE_FILE,
	OP_SPAWN, OP_WAIT, OP_KILL, OP_SLEEP, OP_CLOCK, OP_LOG, OP_RESET,
};

struct request {
	uint32_t op;
	uint32_t size;		/* of the data that follows */
	int64_t timeout_ms;	/* after which a blocked call gets EINTR */
	int64_t arg[3];
};

struct reply {
	int64_t result;		/* or -errno */
	int64_t size;		/* of the data that follows */
};

/* Reply and data are adjacent, to go out in one write. */
static struct {
	struct reply head;
	char data[DATA_SIZE + 1];
} out;
static char in[DATA_SIZE + 1];
static const char *port_path;
static int port, kmsg;
static bool holds_clock;

static bool connected(void)
{
	struct pollfd state = { .fd = port };

	return poll(&state, 1, 0) <= 0;
}

static void tell_port_driver(const char *path)
{
	int fd = open(path, O_WRONLY);

	if (fd < 0 || dprintf(fd, "virtio0") < 0)
		err(1, "%s", path);
	close(fd);
}

/*
 * The port is away for a moment after a suspend. Linux 7 can miss the host's word that it is
 * back, and only a new probe has that repeated.
 */
static void await_port(void)
{
	int tries, fd;

	for (tries = 1; !connected(); tries++) {
		usleep(10000);
		if (tries % 20 || connected())
			continue;
		/* Lets go of the port, and keeps its number. */
		dup3(kmsg, port, O_CLOEXEC);
		tell_port_driver(PORT_DRIVER "unbind");
		tell_port_driver(PORT_DRIVER "bind");
		while ((fd = open(port_path, O_RDWR)) < 0)
			usleep(10000);
		dup3(fd, port, O_CLOEXEC);
		close(fd);
	}
}

/*
 * A clock that counts instructions leaps ahead when the guest idles. PAUSE counts as one and
 * takes QEMU long, so next to no time passes here, however slow the host is.
 */
static void hold_clock_until_called(void)
{
#ifdef __x86_64__
	struct pollfd request = { .fd = port, .events = POLLIN };

	while (!poll(&request, 1, 0))
		for (int i = 0; i < PAUSES_PER_POLL; i++)
			__builtin_ia32_pause();
#endif
}

static void receive(void *buffer, size_t size)
{
	while (size) {
		ssize_t got;

		if (holds_clock)
			hold_clock_until_called();
		got = read(port, buffer, size);
		if (got <= 0) {
			await_port();
			continue;
		}
		buffer += got;
		size -= got;
	}
}

static void send_reply(void)
{
	size_t size = sizeof(out.head) + out.head.size;
	const char *next = (const char *)&out;

	await_port();
	while (size) {
		ssize_t sent = write(port, next, size);

		if (sent < 0)
			err(1, "cannot reply");
		next += sent;
		size -= sent;
	}
}

static int64_t with_data(int64_t size)
{
	out.head.size = size > 0 ? size : 0;
	return size;
}

static int64_t close_after(int fd, int64_t result)
{
	int error = errno;

	if (close(fd) && result >= 0)
		return -1;
	errno = error;
	return result;
}

static int64_t read_file(const char *path, off_t offset)
{
	int fd = open(path, O_RDONLY);
	ssize_t size = 0, got;

	if (fd < 0)
		return -1;
	if (offset)
		lseek(fd, offset, SEEK_SET);
	/* Small pieces, since sysctl and debugfs files allocate as much as is asked for. */
	do {
		got = read(fd, out.data + size, 65536);
		size += got;
	} while (got > 0 && size <= DATA_SIZE - 65536);
	return close_after(fd, got < 0 ? -1 : with_data(size));
}

/* The content follows the path's terminator. Even an empty one is written. */
static int64_t write_file(const char *path, size_t size, int flags)
{
	int fd = open(path, flags, 0755);
	size_t done = strlen(path) + 1;
	ssize_t sent;

	if (fd < 0)
		return -1;
	do {
		sent = write(fd, path + done, size - done);
		done += sent;
	} while (sent > 0 && done < size);
	return close_after(fd, sent);
}

static void redirect(int fd, int job, int flags)
{
	char path[32];

	snprintf(path, sizeof(path), "/run/%d.%d", job, fd);
	dup2(open(path, flags | O_CREAT | O_CLOEXEC, 0666), fd);
}

/* Runs in a session of its own, with file descriptor N on /run/JOB.N. */
static int64_t spawn(const char *command, int job)
{
	pid_t pid = vfork();

	if (pid)
		return pid;
	setsid();
	redirect(STDIN_FILENO, job, O_RDONLY);
	redirect(STDOUT_FILENO, job, O_WRONLY | O_APPEND);
	redirect(STDERR_FILENO, job, O_WRONLY | O_APPEND);
	execl("/bin/sh", "sh", "-c", command, NULL);
	_exit(127);
}

static int64_t wait_for(pid_t pid, int options)
{
	int status;

	pid = waitpid(pid, &status, options);
	if (!pid)
		errno = EAGAIN;
	return pid > 0 ? status : -1;
}

static int64_t poll_one(int fd, short events, int timeout_ms)
{
	struct pollfd wanted = { .fd = fd, .events = events };

	return poll(&wanted, 1, timeout_ms) < 0 ? -1 : wanted.revents;
}

static int64_t ioctl_buffer(int fd, unsigned long request, size_t size)
{
	memcpy(out.data, in, with_data(size));
	return ioctl(fd, request, out.data);
}

static int64_t clock_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static int64_t read_log(void)
{
	ssize_t size = 0, got;

	while (size < DATA_SIZE - KMSG_RECORD) {
		got = read(kmsg, out.data + size, KMSG_RECORD);
		if (got > 0)
			size += got;
		else if (errno != EPIPE)
			break;
	}
	return with_data(size);
}

/* Ends every other process, and closes what the host opened. */
static int64_t reset(void)
{
	kill(-1, SIGKILL);
	close_range(kmsg + 1, ~0U, 0);
	while (wait(NULL) > 0)
		;
	return errno == ECHILD ? 0 : -1;
}

static int64_t serve(const struct request *request)
{
	int64_t a = request->arg[0], b = request->arg[1], c = request->arg[2];

	switch (request->op) {
	case OP_OPEN:
		return open(in, a | O_CLOEXEC, 0644);
	case OP_CLOSE:
		return close(a);
	case OP_READ:
		return with_data(read(a, out.data, b < DATA_SIZE ? b : DATA_SIZE));
	case OP_WRITE:
		return write(a, in, request->size);
	case OP_SEEK:
		return lseek(a, b, c);
	case OP_FSYNC:
		return fsync(a);
	case OP_IOCTL:
		return request->size ? ioctl_buffer(a, b, request->size) : ioctl(a, b, c);
	case OP_POLL:
		return poll_one(a, b, c);
	case OP_MMAP:
		return (intptr_t)mmap(NULL, b, PROT_READ | PROT_WRITE, MAP_SHARED, a, c);
	case OP_MUNMAP:
		return munmap((void *)a, b);
	case OP_PEEK:
		memcpy(out.data, (void *)a, b);
		return with_data(b);
	case OP_POKE:
		memcpy((void *)a, in, request->size);
		return 0;
	case OP_READ_FILE:
		return read_file(in, a);
	case OP_WRITE_FILE:
		return write_file(in, request->size, a);
	case OP_SPAWN:
		return spawn(in, a);
	case OP_WAIT:
		return wait_for(a, b);
	case OP_KILL:
		return kill(a, b);
	case OP_SLEEP:
		return usleep(a);
	case OP_CLOCK:
		return clock_ns();
	case OP_LOG:
		return read_log();
	case OP_RESET:
		return reset();
	}
	errno = EINVAL;
	return -1;
}

static void interrupt(int number)
{
	(void)number;
}

static void set_alarm(int64_t ms)
{
	struct itimerval timer = { .it_value = { ms / 1000, ms % 1000 * 1000 } };

	setitimer(ITIMER_REAL, &timer, NULL);
}

int main(int argc, char **argv)
{
	struct sigaction on_alarm = { .sa_handler = interrupt };
	struct request request;
	struct termios raw;

	if (argc != 2)
		errx(2, "usage: agent PORT");
	port_path = argv[1];
	holds_clock = getenv("AGENT_HOLDS_CLOCK");
	port = open(port_path, O_RDWR | O_NOCTTY | O_CLOEXEC);
	kmsg = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (port < 0 || kmsg < 0)
		err(1, "cannot open %s and /dev/kmsg", port_path);
	if (!tcgetattr(port, &raw)) {
		cfmakeraw(&raw);
		tcsetattr(port, TCSANOW, &raw);
	}
	sigaction(SIGALRM, &on_alarm, NULL);

	/* The first reply answers nothing: it says that the machine is up. */
	for (;;) {
		send_reply();
		receive(&request, sizeof(request));
		receive(in, request.size);
		in[request.size] = '\0';
		out.head.size = 0;
		set_alarm(request.timeout_ms);
		out.head.result = serve(&request);
		if (out.head.result == -1)
			out.head.result = -errno;
		set_alarm(0);
	}
}
