// SPDX-License-Identifier: GPL-2.0-only
/* An open device node. */
#include <linux/atomic.h>
#include <linux/jhash.h>
#include <linux/jiffies.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "user.h"

#define CHUNK_SIZE	256
#define READ_SIZE	(LINEDISP_MAX_LINE + 1)

/* A signal can cut a write short, but not this near to either end. */
#define UNBROKEN_SIZE	SZ_64K

/* The part of an exit code that names the signal which killed a process. */
#define EXIT_SIGNAL	0x7f

/* A process that is exiting can't be killed, so close must not wait for ever. */
#define CLOSE_TIMEOUT	HZ

/* An empty line that follows text sooner than this belongs to it. */
#define SAME_TEXT	msecs_to_jiffies(50)

/* The owner of a line whose writer was killed. */
#define KILLED		ERR_PTR(-EINTR)

/*
 * One open file. @lock covers all but @owner and @text_at, against threads that share
 * the file. A page fault may keep it held for any time, so every wait for it is killable.
 */
struct linedisp_file {
	struct linedisp_zone *zone;
	struct mutex lock;		/* see above */
	struct linedisp_writer *writer;	/* if it may write */
	unsigned long writes;
	unsigned long text_at;		/* the jiffy in which the last write of text returned */
	size_t failed_len;		/* of the last write, if it was taken but not shown; or 0 */
	u32 failed_hash;		/* of its bytes */
	fl_owner_t owner;		/* the last write's file table, or KILLED; only compared */
	bool just_wrote;		/* there has been no read or seek since */
	bool rewound;			/* there has been a seek to 0 since */
	char *message;			/* if it may read: as it was when reading began */
	size_t message_len;
};

static void free_file(struct linedisp_file *opened)
{
	if (opened->zone)
		put_device(opened->zone->dev);
	mutex_destroy(&opened->lock);
	linedisp_writer_free(opened->writer);
	kfree(opened->message);
	kfree(opened);
}

static int fill_file(struct linedisp_file *opened, const struct inode *inode, fmode_t mode)
{
	if (mode & FMODE_WRITE) {
		opened->writer = linedisp_writer_alloc();
		if (!opened->writer)
			return -ENOMEM;
	}
	if (mode & FMODE_READ) {
		opened->message = kmalloc(READ_SIZE, GFP_KERNEL_ACCOUNT);
		if (!opened->message)
			return -ENOMEM;
	}

	opened->zone = linedisp_nodes_get(inode);
	return opened->zone ? 0 : -ENODEV;
}

static int linedisp_open(struct inode *inode, struct file *file)
{
	struct linedisp_file *opened;
	int ret;

	opened = kzalloc(sizeof(*opened), GFP_KERNEL_ACCOUNT);
	if (!opened)
		return -ENOMEM;
	mutex_init(&opened->lock);
	opened->text_at = jiffies - SAME_TEXT - 1;

	ret = fill_file(opened, inode, file->f_mode);
	if (ret)
		free_file(opened);
	else
		file->private_data = opened;
	return ret;
}

/* Other processes may still have the file open, so this can't wait for the last close. */
static int linedisp_flush(struct file *file, fl_owner_t closer)
{
	struct linedisp_file *opened = file->private_data;

	if (current->flags & PF_EXITING && current->exit_code & EXIT_SIGNAL)
		cmpxchg(&opened->owner, closer, KILLED);
	return 0;
}

/* What a killed process left of a line is not shown, and nobody else goes on with it. */
static int begin_write(struct linedisp_file *opened)
{
	if (xchg(&opened->owner, current->files) == KILLED)
		linedisp_writer_abandon(opened->writer);
	return linedisp_begin_write(opened->zone, opened->writer);
}

enum next_step { RETURNS, ASKS, WAITS };

/* What the write that has just been applied does about a frame. Alerts need only be queued. */
static enum next_step next_step(const struct file *file)
{
	const struct linedisp_file *opened = file->private_data;
	const struct linedisp_draft *draft = &opened->writer->draft;

	if (draft->queued)
		return ASKS;
	if (linedisp_draft_is_empty(draft))
		return RETURNS;
	return file->f_flags & O_NONBLOCK ? ASKS : WAITS;
}

static void show_last_line(struct file *file)
{
	struct linedisp_file *opened = file->private_data;
	struct linedisp_zone *zone = opened->zone;
	int ret;

	ret = begin_write(opened);
	if (!ret)
		ret = linedisp_writer_close(opened->writer);
	if (!ret)
		ret = linedisp_apply_write(zone, opened->writer);
	linedisp_explain_refusal(zone, ret);
	if (ret)
		return;

	if (next_step(file) == ASKS)
		linedisp_request(zone->display, LINEDISP_REQ_NOW);
	else if (next_step(file) == WAITS)
		linedisp_show(zone, CLOSE_TIMEOUT);
}

static int linedisp_close(struct inode *inode, struct file *file)
{
	struct linedisp_file *opened = file->private_data;

	if (opened->writer && !opened->writer->refusal && !linedisp_zone_is_gone(opened->zone))
		show_last_line(file);

	free_file(opened);
	return 0;
}

/* Returns how many bytes were taken. After a signal that is up to a line end, if one is near. */
static ssize_t take_bytes(struct linedisp_writer *writer, struct iov_iter *from)
{
	u8 chunk[CHUNK_SIZE];
	size_t taken = 0;
	int ret;

	while (iov_iter_count(from)) {
		size_t len = copy_from_iter(chunk, sizeof(chunk), from);
		bool stop = signal_pending(current) && taken >= UNBROKEN_SIZE &&
			    iov_iter_count(from) >= UNBROKEN_SIZE;

		if (!len && writer->write.error)
			break;
		if (!len || fatal_signal_pending(current)) {
			linedisp_writer_undo(writer);
			return len ? -EINTR : -EFAULT;
		}

		if (stop && linedisp_whole_lines(chunk, len)) {
			iov_iter_revert(from, len - linedisp_whole_lines(chunk, len));
			len = linedisp_whole_lines(chunk, len);
		}
		linedisp_writer_feed(writer, chunk, len);
		taken += len;
		if (stop) {
			linedisp_writer_cut_short(writer);
			break;
		}

		/* Of a refused write only the end matters: whether its line goes on. */
		if (writer->write.error && iov_iter_count(from) > CHUNK_SIZE)
			iov_iter_advance(from, iov_iter_count(from) - CHUNK_SIZE);
		cond_resched();
	}

	ret = linedisp_writer_end(writer);
	if (ret)
		return ret;
	return taken;
}

/* Of the next @len bytes, which stay where they are. */
static u32 hash_bytes(struct iov_iter *from, size_t len)
{
	size_t before = iov_iter_count(from), copied;
	u8 chunk[CHUNK_SIZE];
	u32 hash = 0;

	do {
		copied = copy_from_iter(chunk, min(len, sizeof(chunk)), from);
		hash = jhash(chunk, copied, hash);
		len -= copied;
		cond_resched();
	} while (copied && len && !fatal_signal_pending(current));

	iov_iter_revert(from, before - iov_iter_count(from));
	return hash;
}

/* @from is just past the @len bytes of the write that failed. */
static void note_failure(struct linedisp_file *opened, struct iov_iter *from, size_t len)
{
	iov_iter_revert(from, len);
	opened->failed_hash = hash_bytes(from, len);
	opened->failed_len = len;
	linedisp_writer_failed(opened->writer);
}

/* Most programs go on after a failed write, so it stays in its line unless it comes again. */
static void undo_if_retried(struct linedisp_file *opened, struct iov_iter *from)
{
	size_t len = opened->failed_len;

	if (len && len <= iov_iter_count(from) && hash_bytes(from, len) == opened->failed_hash)
		linedisp_writer_undo(opened->writer);
	opened->failed_len = 0;
}

/* Puts a write in the zone's layer. Returns how many bytes were taken. */
static ssize_t take_write(struct linedisp_file *opened, struct iov_iter *from, bool at_start)
{
	ssize_t taken;
	int ret;

	undo_if_retried(opened, from);
	ret = begin_write(opened);
	if (ret)
		return ret;

	if (at_start || opened->rewound)
		linedisp_writer_rewind(opened->writer);
	opened->rewound = false;
	opened->writer->write.follows_text = jiffies - READ_ONCE(opened->text_at) <= SAME_TEXT;
	taken = take_bytes(opened->writer, from);
	if (taken < 0)
		return taken;

	ret = linedisp_apply_write(opened->zone, opened->writer);
	if (ret == -ENOBUFS)
		note_failure(opened, from, taken);
	else if (ret)
		linedisp_writer_undo(opened->writer);
	return ret ? ret : taken;
}

static int lock_file(struct linedisp_file *opened)
{
	if (linedisp_zone_is_gone(opened->zone))
		return -ENODEV;
	return mutex_lock_killable(&opened->lock);
}

/* The display keeps the text of a write that failed. @from is just past its @len bytes. */
static int await_frame(struct linedisp_file *opened, unsigned long write, struct iov_iter *from,
		       size_t len)
{
	int ret = linedisp_show_freezably(opened->zone);

	if (!ret || mutex_lock_killable(&opened->lock))
		return ret;

	if (opened->writes == write)
		note_failure(opened, from, len);
	mutex_unlock(&opened->lock);
	return ret;
}

/* The file leaves offset 0 all the same, or the rest of a refused line would start a new one. */
static int fail_write(struct file *file, int error)
{
	struct linedisp_file *opened = file->private_data;

	linedisp_explain_refusal(opened->zone, error);
	if (mutex_lock_killable(&opened->lock))
		return error;

	if (!file->f_pos)
		file->f_pos = 1;
	mutex_unlock(&opened->lock);
	return error;
}

/*
 * With an iterator, the pieces of a writev() count as one write. The offset
 * moves on only to tell the next write from one that starts again at 0.
 */
static ssize_t linedisp_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct file *file = iocb->ki_filp;
	struct linedisp_file *opened = file->private_data;
	struct linedisp_zone *zone = opened->zone;
	unsigned long write;
	enum next_step step;
	bool has_text;
	ssize_t taken;
	int ret;

	if (!iov_iter_count(from) && !linedisp_zone_is_gone(zone))
		return 0;

	ret = lock_file(opened);
	if (ret)
		return ret;

	taken = take_write(opened, from, !iocb->ki_pos);
	step = next_step(file);
	has_text = linedisp_wrote_text(opened->writer);
	write = ++opened->writes;
	opened->just_wrote = true;
	mutex_unlock(&opened->lock);

	if (taken < 0)
		ret = taken;
	else if (step == ASKS)
		linedisp_request(zone->display, LINEDISP_REQ_NOW);
	else if (step == WAITS)
		ret = await_frame(opened, write, from, taken);

	/* From the write's end, since its program could not go on before. */
	if (has_text)
		WRITE_ONCE(opened->text_at, jiffies);

	if (ret)
		return fail_write(file, ret);
	iocb->ki_pos += taken;
	return taken;
}

/* A read that follows a write starts at the beginning of the message. */
static ssize_t linedisp_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	struct linedisp_file *opened = file->private_data;
	loff_t at = *pos;
	ssize_t ret;

	ret = lock_file(opened);
	if (ret)
		return ret;

	if (opened->just_wrote && at == file->f_pos)
		at = 0;
	if (!at || !opened->message_len)
		opened->message_len = linedisp_get_message(opened->zone, opened->message,
							   READ_SIZE);

	ret = simple_read_from_buffer(buf, count, &at, opened->message, opened->message_len);
	if (ret > 0) {
		opened->just_wrote = false;
		*pos = at;
	}

	mutex_unlock(&opened->lock);
	return ret;
}

/* A stream ends where it has got to, so that appending never starts a new line. */
static loff_t linedisp_llseek(struct file *file, loff_t offset, int whence)
{
	struct linedisp_file *opened = file->private_data;
	loff_t pos;

	if (mutex_lock_killable(&opened->lock))
		return -EINTR;

	pos = generic_file_llseek_size(file, offset, whence, OFFSET_MAX, file->f_pos);
	if (pos >= 0 && (offset || whence == SEEK_SET)) {
		opened->just_wrote = false;
		opened->rewound = !pos;
	}

	mutex_unlock(&opened->lock);
	return pos;
}

static __poll_t linedisp_poll(struct file *file, poll_table *table)
{
	struct linedisp_file *opened = file->private_data;

	poll_wait(file, &opened->zone->display->worker.wait, table);
	return linedisp_zone_is_gone(opened->zone) ? EPOLLHUP | EPOLLERR : DEFAULT_POLLMASK;
}

/* Returns once this file's alerts have ended, and the hardware has the newest frame. */
static int linedisp_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct linedisp_file *opened = file->private_data;
	unsigned long alert = opened->writer ? READ_ONCE(opened->writer->draft.last_alert) : 0;
	int ret = alert ? linedisp_await_alert(opened->zone, alert) : 0;

	return ret ? ret : linedisp_show_freezably(opened->zone);
}

const struct file_operations linedisp_fops = {
	.owner = THIS_MODULE,
	.open = linedisp_open,
	.flush = linedisp_flush,
	.release = linedisp_close,
	.write_iter = linedisp_write_iter,
	.read = linedisp_read,
	.poll = linedisp_poll,
	.fsync = linedisp_fsync,
	.llseek = linedisp_llseek,
};
