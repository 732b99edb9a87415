// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/lcd
 */

#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/jiffies.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uio.h>

#include "auxlcd.h"
#include "text/render.h"

#define ATOMIC_WRITE	SZ_4K

/**
 * struct auxlcd_file - an open file; under the display's lock
 * @lcd: the display
 * @writer: its state as a writer
 * @length: of @text; 0 if it is yet to be rendered
 * @text: the rows as they were when a read last began at offset 0
 */
struct auxlcd_file {
	struct auxlcd *lcd;
	struct auxlcd_writer writer;
	size_t length;
	u8 text[AUXLCD_TEXT_SIZE];
};

static DEFINE_IDA(auxlcd_ids);

static void end_greeting(struct auxlcd *lcd)
{
	if (!lcd->greeting)
		return;

	lcd->greeting = false;
	auxlcd_screen_clear(&lcd->screen);
	auxlcd_hold(lcd);
}

/* misc_deregister() waits for this, so the bound device's reference is still held. */
static int auxlcd_open(struct inode *inode, struct file *file)
{
	struct auxlcd *lcd = container_of(file->private_data, struct auxlcd, misc);
	struct auxlcd_file *self = kzalloc(sizeof(*self), GFP_KERNEL_ACCOUNT);

	if (!self)
		return -ENOMEM;

	guard(mutex)(&lcd->lock);
	if (lcd->closed) {
		kfree(self);
		return -ENODEV;
	}

	/*
	 * In stream mode, opening for writing clears the boot message, as in mainline's
	 * driver. In message mode the screen stays as it is until the file is written to or
	 * closed.
	 */
	if (file->f_mode & FMODE_WRITE && lcd->screen.write_mode == AUXLCD_STREAM)
		end_greeting(lcd);

	INIT_LIST_HEAD(&self->writer.node);
	auxlcd_terminal_open(&self->writer.terminal, &lcd->screen,
			     (file->f_flags & O_APPEND ? AUXLCD_APPEND : 0) |
			     (file->f_flags & O_TRUNC ? AUXLCD_TRUNCATE : 0));

	kref_get(&lcd->ref);
	self->lcd = lcd;
	file->private_data = self;

	return 0;
}

static int auxlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct auxlcd_file *self = file->private_data;
	struct auxlcd *lcd = self->lcd;
	u32 ticket;

	scoped_guard(mutex, &lcd->lock) {
		if (lcd->closed)
			return -ENODEV;
		auxlcd_terminal_sync(&self->writer.terminal, &lcd->screen);
		ticket = auxlcd_commit(lcd);
	}

	return auxlcd_wait(lcd, ticket);
}

static void finish_writing(struct auxlcd_file *self, bool wait)
{
	struct auxlcd *lcd = self->lcd;
	u32 ticket;

	scoped_guard(mutex, &lcd->lock) {
		list_del(&self->writer.node);
		if (lcd->closed)
			return;
		auxlcd_terminal_close(&self->writer.terminal, &lcd->screen);
		if (auxlcd_awaits_text(lcd)) {
			auxlcd_hold(lcd);
			return;
		}
		ticket = auxlcd_commit(lcd);
	}

	if (wait)
		auxlcd_wait(lcd, ticket);
}

static int auxlcd_release(struct inode *inode, struct file *file)
{
	struct auxlcd_file *self = file->private_data;

	/* A killed task has taken its signal by now, so nothing would end its wait. */
	if (file->f_mode & FMODE_WRITE)
		finish_writing(self, !(file->f_flags & O_NONBLOCK || current->flags & PF_SIGNALED));

	auxlcd_put(self->lcd);
	kfree(self);

	return 0;
}

/* The display is locked. */
static void note_change(struct auxlcd_file *self)
{
	if (self->writer.terminal.utf8.length)
		list_move_tail(&self->writer.node, &self->lcd->unfinished);
	else
		list_del_init(&self->writer.node);

	auxlcd_hold(self->lcd);
	self->length = 0;
}

static int write_chunk(struct auxlcd_file *self, const u8 *bytes, size_t count)
{
	struct auxlcd_terminal *terminal = &self->writer.terminal;
	struct auxlcd *lcd = self->lcd;

	guard(mutex)(&lcd->lock);
	if (lcd->closed)
		return -ENODEV;
	end_greeting(lcd);

	/*
	 * A write that begins by clearing the screen shows that the screen before it is
	 * complete, so commit that one now. Otherwise the timer that is running for its
	 * commit (lcd->hold) could fire after this write, and show the new screen half
	 * drawn.
	 */
	if (lcd->hold.active && time_after(jiffies, lcd->hold.since) && !lcd->screen.blank &&
	    !auxlcd_awaits_text(lcd) &&
	    auxlcd_terminal_starts_over(terminal, &lcd->screen, bytes, count))
		auxlcd_commit(lcd);

	auxlcd_terminal_write(terminal, &lcd->screen, bytes, count);
	note_change(self);

	return 0;
}

static int write_all(struct auxlcd_file *self, struct iov_iter *from, u8 *buffer)
{
	for (;;) {
		size_t count = min_t(size_t, iov_iter_count(from), ATOMIC_WRITE);
		int ret;

		/* A page fault can take for ever, so it is not taken under the lock. */
		if (!copy_from_iter_full(buffer, count, from))
			return -EFAULT;

		ret = write_chunk(self, buffer, count);
		if (ret || !iov_iter_count(from))
			return ret;

		/* Programs do not retry a short write, so only a fatal signal may cause one. */
		if (fatal_signal_pending(current))
			return -EINTR;
		cond_resched();
	}
}

static ssize_t auxlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	size_t count = iov_iter_count(from);
	u8 *buffer;
	int ret;

	if (!count)
		return 0;

	buffer = kmalloc(min_t(size_t, count, ATOMIC_WRITE), GFP_KERNEL);
	if (!buffer)
		return -ENOMEM;

	ret = write_all(iocb->ki_filp->private_data, from, buffer);
	kfree(buffer);

	/* The offset is for reading: a read after a write starts at the first row. */
	iocb->ki_pos = 0;

	if (!ret && iocb->ki_flags & IOCB_DSYNC)
		ret = auxlcd_fsync(iocb->ki_filp, 0, 0, 0);

	return ret ?: count;
}

/*
 * Render the screen as text for read(). Rendering also decides which characters get the
 * controller's glyph slots, and records that in the view. A read must not change what the
 * display shows, so it renders a copy of the view. The display is locked.
 */
static int take_text(struct auxlcd_file *self)
{
	struct auxlcd *lcd = self->lcd;
	struct auxlcd_view *view = kmemdup(&lcd->view, sizeof(*view), GFP_KERNEL);

	if (!view)
		return -ENOMEM;

	auxlcd_take_view(lcd, view, 0);
	self->length = auxlcd_render_text(view, &lcd->screen, self->writer.terminal.raw,
					  self->text);
	kfree(view);

	return 0;
}

static ssize_t auxlcd_read(struct file *file, char __user *buffer, size_t count, loff_t *offset)
{
	struct auxlcd_file *self = file->private_data;
	struct auxlcd *lcd = self->lcd;
	u8 text[AUXLCD_TEXT_SIZE];
	size_t length;

	scoped_guard(mutex, &lcd->lock) {
		if (lcd->closed)
			return -ENODEV;
		if ((!*offset || !self->length) && take_text(self))
			return -ENOMEM;
		length = self->length;
		memcpy(text, self->text, length);
	}

	return simple_read_from_buffer(buffer, count, offset, text, length);
}

/*
 * In message mode, seeking a write-only file to 0 begins a new message, unless the writer
 * appends or is a full-screen program. On a file that can be read, the seek only rewinds for
 * reading.
 */
static loff_t auxlcd_llseek(struct file *file, loff_t offset, int whence)
{
	struct auxlcd_file *self = file->private_data;
	struct auxlcd *lcd = self->lcd;

	if (!offset && whence == SEEK_SET && file->f_mode & FMODE_WRITE &&
	    !(file->f_mode & FMODE_READ)) {
		guard(mutex)(&lcd->lock);
		if (!lcd->closed && auxlcd_terminal_rewind(&self->writer.terminal, &lcd->screen))
			note_change(self);
	}

	return default_llseek(file, offset, whence);
}

static const struct file_operations auxlcd_fops = {
	.owner = THIS_MODULE,
	.open = auxlcd_open,
	.release = auxlcd_release,
	.read = auxlcd_read,
	.write_iter = auxlcd_write_iter,
	.fsync = auxlcd_fsync,
	.llseek = auxlcd_llseek,
};

static int register_from(struct auxlcd *lcd, unsigned int first_id)
{
	int ret;

	lcd->id = ida_alloc_min(&auxlcd_ids, first_id, GFP_KERNEL);
	if (lcd->id < 0)
		return lcd->id;

	if (lcd->id)
		snprintf(lcd->name, sizeof(lcd->name), "lcd%d", lcd->id);
	else
		strscpy(lcd->name, "lcd", sizeof(lcd->name));

	lcd->misc = (struct miscdevice) {
		.minor = lcd->id ? MISC_DYNAMIC_MINOR : LCD_MINOR,
		.name = lcd->name,
		.fops = &auxlcd_fops,
		.parent = lcd->dev,
		.groups = auxlcd_groups,
	};

	ret = misc_register(&lcd->misc);
	if (ret)
		ida_free(&auxlcd_ids, lcd->id);

	return ret;
}

static void unregister_action(void *data)
{
	struct auxlcd *lcd = data;

	misc_deregister(&lcd->misc);
	ida_free(&auxlcd_ids, lcd->id);
}

int devm_auxlcd_chardev_register(struct auxlcd *lcd)
{
	struct kernfs_node *status;
	int ret = register_from(lcd, 0);

	/* Mainline's charlcd may have /dev/lcd for another display. */
	if (ret == -EBUSY && !lcd->id)
		ret = register_from(lcd, 1);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot register the device node\n");

	status = sysfs_get_dirent(lcd->misc.this_device->kobj.sd, "status");
	scoped_guard(mutex, &lcd->lock)
		lcd->worker.status = status;

	return devm_add_action_or_reset(lcd->dev, unregister_action, lcd);
}
