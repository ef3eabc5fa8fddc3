// SPDX-License-Identifier: GPL-2.0-only
/* An open device node. */
#include <linux/errno.h>
#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "display.h"
#include "message.h"
#include "nodes.h"

#define CHUNK_SIZE	256
#define READ_SIZE	(LINEDISP_MAX_LINE + 1)

/* A process that is exiting can't be killed, so close must not wait for ever. */
#define CLOSE_TIMEOUT	HZ

/**
 * struct linedisp_file - one open file
 * @display: its display, of which it holds a reference
 * @lock: covers the rest, against threads that share the file
 * @lines: what it has written, if it may write
 * @message: the message as it was when reading began, if it may read
 * @message_len: the length of that
 */
struct linedisp_file {
	struct linedisp *display;
	struct mutex lock; /* see above */
	struct linedisp_lines *lines;
	char *message;
	size_t message_len;
};

static void free_file(struct linedisp_file *opened)
{
	if (opened->display)
		put_device(&opened->display->dev);
	mutex_destroy(&opened->lock);
	kvfree(opened->lines);
	kfree(opened->message);
	kfree(opened);
}

static int fill_file(struct linedisp_file *opened, const struct inode *inode, fmode_t mode)
{
	if (mode & FMODE_WRITE) {
		opened->lines = kvzalloc(sizeof(*opened->lines), GFP_KERNEL_ACCOUNT);
		if (!opened->lines)
			return -ENOMEM;
	}
	if (mode & FMODE_READ) {
		opened->message = kmalloc(READ_SIZE, GFP_KERNEL_ACCOUNT);
		if (!opened->message)
			return -ENOMEM;
	}

	opened->display = linedisp_nodes_get(inode);
	return opened->display ? 0 : -ENODEV;
}

static int linedisp_open(struct inode *inode, struct file *file)
{
	struct linedisp_file *opened;
	int ret;

	opened = kzalloc(sizeof(*opened), GFP_KERNEL_ACCOUNT);
	if (!opened)
		return -ENOMEM;
	mutex_init(&opened->lock);

	ret = fill_file(opened, inode, file->f_mode);
	if (ret)
		free_file(opened);
	else
		file->private_data = opened;
	return ret;
}

static int show(struct file *file, long timeout)
{
	struct linedisp_file *opened = file->private_data;

	if (!(file->f_flags & O_NONBLOCK))
		return linedisp_show(opened->display, timeout);

	linedisp_kick(opened->display);
	return 0;
}

static int linedisp_close(struct inode *inode, struct file *file)
{
	struct linedisp_file *opened = file->private_data;
	struct linedisp *display = opened->display;
	int ret;

	if (opened->lines && !linedisp_is_gone(display)) {
		linedisp_begin_write(display, opened->lines);
		ret = linedisp_lines_close(opened->lines);
		if (ret)
			linedisp_explain_refusal(display, ret);
		else if (linedisp_apply_write(display, opened->lines))
			show(file, CLOSE_TIMEOUT);
	}

	free_file(opened);
	return 0;
}

/* Skips to the write's last byte, which tells whether the refused line has ended. */
static u8 last_byte(struct iov_iter *from, u8 last_read)
{
	u8 byte;

	if (!iov_iter_count(from))
		return last_read;

	iov_iter_advance(from, iov_iter_count(from) - 1);
	return copy_from_iter(&byte, 1, from) ? byte : 0;
}

static int take_bytes(struct linedisp_lines *lines, struct iov_iter *from)
{
	u8 chunk[CHUNK_SIZE], last_read = 0;
	int ret = 0;

	while (!ret && iov_iter_count(from)) {
		size_t len = copy_from_iter(chunk, sizeof(chunk), from);

		if (len)
			last_read = chunk[len - 1];
		ret = len ? linedisp_lines_feed(lines, chunk, len) : -EFAULT;
		if (fatal_signal_pending(current))
			ret = -EINTR;
		cond_resched();
	}

	ret = ret ?: linedisp_lines_end(lines);
	if (ret)
		linedisp_lines_refuse(lines, ret, last_byte(from, last_read));
	return ret;
}

static int lock_file(struct linedisp_file *opened)
{
	if (linedisp_is_gone(opened->display))
		return -ENODEV;
	return mutex_lock_killable(&opened->lock);
}

/* With an iterator, the pieces of a writev() count as one write. */
static ssize_t linedisp_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct linedisp_file *opened = iocb->ki_filp->private_data;
	struct linedisp *display = opened->display;
	size_t count = iov_iter_count(from);
	bool changed;
	int ret;

	ret = lock_file(opened);
	if (ret)
		return ret;

	linedisp_begin_write(display, opened->lines);
	ret = take_bytes(opened->lines, from);
	changed = !ret && linedisp_apply_write(display, opened->lines);
	mutex_unlock(&opened->lock);

	linedisp_explain_refusal(display, ret);
	if (changed)
		ret = show(iocb->ki_filp, MAX_SCHEDULE_TIMEOUT);
	return ret ?: count;
}

static ssize_t linedisp_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	struct linedisp_file *opened = file->private_data;
	ssize_t ret;

	ret = lock_file(opened);
	if (ret)
		return ret;

	if (!*pos || !opened->message_len)
		opened->message_len = linedisp_get_message(opened->display, opened->message,
							   READ_SIZE);
	ret = simple_read_from_buffer(buf, count, pos, opened->message, opened->message_len);

	mutex_unlock(&opened->lock);
	return ret;
}

static __poll_t linedisp_poll(struct file *file, poll_table *table)
{
	struct linedisp_file *opened = file->private_data;

	poll_wait(file, &opened->display->worker.wait, table);
	return linedisp_is_gone(opened->display) ? EPOLLHUP | EPOLLERR : DEFAULT_POLLMASK;
}

/* Lets a writer with O_NONBLOCK learn that its message has arrived. */
static int linedisp_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct linedisp_file *opened = file->private_data;

	return linedisp_show(opened->display, MAX_SCHEDULE_TIMEOUT);
}

const struct file_operations linedisp_fops = {
	.owner = THIS_MODULE,
	.open = linedisp_open,
	.release = linedisp_close,
	.write_iter = linedisp_write_iter,
	.read = linedisp_read,
	.poll = linedisp_poll,
	.fsync = linedisp_fsync,
	.llseek = default_llseek,
};
