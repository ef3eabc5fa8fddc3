// SPDX-License-Identifier: GPL-2.0-only
/* A pixel board as a framebuffer. It lives until its last file and mapping are gone. */
#include <linux/bitfield.h>
#include <linux/console.h>
#include <linux/fb.h>
#include <linux/module.h>
#include <linux/refcount.h>
#include <linux/string.h>
#include <linux/vmalloc.h>
#include <linux/vt_kern.h>

#include "user.h"

#define DEFAULT_REFRESH_HZ	30

/* A colour counts from half its range up. */
#define RED_LIT			BIT(23)
#define GREEN_LIT		BIT(15)
#define BLUE_LIT		BIT(7)

struct linedisp_fb {
	struct linedisp *display;
	struct fb_deferred_io defio;
	int width;
	int height;
	bool bitmap;
};

static u8 pixel_color(const struct linedisp_fb *fb, const void *screen, unsigned int n)
{
	u32 rgb;

	if (fb->bitmap)
		return ((const u8 *)screen)[n / 8] >> n % 8 & 1;

	rgb = ((const u32 *)screen)[n];
	if (fb->display->shape.dimmable)
		return max3((u8)(rgb >> 16), (u8)(rgb >> 8), (u8)rgb);
	if (!fb->display->shape.bicolor)
		return rgb & (RED_LIT | GREEN_LIT | BLUE_LIT) ? LINEDISP_RED : LINEDISP_OFF;
	return (rgb & RED_LIT ? LINEDISP_RED : 0) | (rgb & GREEN_LIT ? LINEDISP_GREEN : 0);
}

static int take_picture(struct fb_info *info)
{
	struct linedisp_fb *fb = info->par;
	unsigned int n;
	u8 *pixels;

	guard(mutex)(&fb->display->lock);
	pixels = linedisp_layer_new_image(fb->display->whole.layer, fb->width, fb->height);
	if (!pixels)
		return -ENOMEM;

	for (n = 0; n < fb->width * fb->height; n++)
		pixels[n] = pixel_color(fb, info->screen_buffer, n);
	linedisp_output_raise(&fb->display->output, fb->display->whole.layer);
	return 0;
}

static void linedisp_fb_deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct linedisp_fb *fb = info->par;

	/* On older kernels fsync() gets here though nothing was drawn. */
	if (list_empty(pages))
		return;

	if (!take_picture(info))
		linedisp_request(fb->display, LINEDISP_REQ_NOW);
}

/* Comes before any other write: what a mapping holds is older, and must not land on top. */
void linedisp_fb_flush(struct linedisp *display)
{
	if (!READ_ONCE(display->fb))
		return;

	guard(mutex)(&display->fb_lock);
	if (display->fb)
		flush_delayed_work(&display->fb->deferred_work);
}

static ssize_t linedisp_fb_write(struct fb_info *info, const char __user *buf, size_t count,
				 loff_t *pos)
{
	struct linedisp_fb *fb = info->par;
	ssize_t written = fb_sys_write(info, buf, count, pos);

	if (written <= 0)
		return written;

	return linedisp_end_write(&fb->display->whole, take_picture(info), written);
}

/*
 * Only the console draws. It takes this screen where there is no other, and its
 * cursor would overwrite every message. Refusing it in fb_open() is not safe.
 */
static void no_fillrect(struct fb_info *info, const struct fb_fillrect *rect) { }
static void no_copyarea(struct fb_info *info, const struct fb_copyarea *area) { }
static void no_imageblit(struct fb_info *info, const struct fb_image *image) { }

/* The console opens us, with its lock held, just before it leaves the screen that it had. */
static int linedisp_fb_open(struct fb_info *info, int user)
{
#ifdef CONFIG_FRAMEBUFFER_CONSOLE
	struct vc_data *console = user ? NULL : vc_cons[fg_console].d;

	if (console && console->vc_sw != &dummy_con)
		dev_warn(info->device,
			 "fb%d takes the console off its screen: boot with fbcon=map:%d to keep it there\n",
			 info->node, info->node + 1);
#endif
	return 0;
}

/* On success the backlight class does the blanking, and only a bitmap has such a device. */
static int linedisp_fb_blank(int mode, struct fb_info *info)
{
	struct linedisp_fb *fb = info->par;

	return fb->bitmap ? 0 : -EINVAL;
}

static void free_info(struct fb_info *info)
{
	struct linedisp_fb *fb = info->par;

	put_device(&fb->display->dev);
	vfree(info->screen_buffer);
	framebuffer_release(info);
}

static void linedisp_fb_destroy(struct fb_info *info)
{
	cancel_delayed_work_sync(&info->deferred_work);
	fb_deferred_io_cleanup(info);
	free_info(info);
}

static const struct fb_ops linedisp_fb_ops = {
	.owner = THIS_MODULE,
	.fb_open = linedisp_fb_open,
	.fb_read = fb_sys_read,
	.fb_write = linedisp_fb_write,
	.fb_fillrect = no_fillrect,
	.fb_copyarea = no_copyarea,
	.fb_imageblit = no_imageblit,
	.fb_blank = linedisp_fb_blank,
	.fb_mmap = fb_deferred_io_mmap,
	.fb_destroy = linedisp_fb_destroy,
};

/* The line length is in pixels, not bytes, because the kernel's ht16k33 reports it so. */
static void describe_bitmap(struct fb_info *info, const struct linedisp_fb *fb)
{
	strscpy(info->fix.id, fb->display->hw->bitmap_fb, sizeof(info->fix.id));
	info->fix.visual = FB_VISUAL_MONO10;
	info->fix.line_length = fb->width;
	info->var.bits_per_pixel = 1;
	info->var.red.length = 1;
	info->var.green.length = 1;
	info->var.blue.length = 1;
}

static void describe_rgb(struct fb_info *info, const struct linedisp_fb *fb)
{
	strscpy(info->fix.id, dev_name(&fb->display->dev), sizeof(info->fix.id));
	info->fix.visual = FB_VISUAL_TRUECOLOR;
	info->fix.line_length = fb->width * sizeof(u32);
	info->var.bits_per_pixel = 32;
	info->var.red = (struct fb_bitfield){ .offset = 16, .length = 8 };
	info->var.green = (struct fb_bitfield){ .offset = 8, .length = 8 };
	info->var.blue = (struct fb_bitfield){ .offset = 0, .length = 8 };
}

static void describe(struct fb_info *info, struct linedisp *display)
{
	struct linedisp_fb *fb = info->par;
	u32 hz = DEFAULT_REFRESH_HZ;

	fb->display = to_linedisp(get_device(&display->dev));
	fb->bitmap = display->hw->bitmap_fb;
	scoped_guard(mutex, &display->lock) {
		fb->width = display->output.canvas.width;
		fb->height = display->output.canvas.height;
	}

	device_property_read_u32(display->dev.parent, "refresh-rate-hz", &hz);
	fb->defio.delay = HZ / clamp_t(u32, hz, 1, HZ);
	fb->defio.deferred_io = linedisp_fb_deferred_io;

	if (fb->bitmap)
		describe_bitmap(info, fb);
	else
		describe_rgb(info, fb);

	info->var.xres = fb->width;
	info->var.yres = fb->height;
	info->var.xres_virtual = fb->width;
	info->var.yres_virtual = fb->height;
	info->screen_size = fb->width * fb->height * info->var.bits_per_pixel / 8;
	info->fix.smem_len = info->screen_size;
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->flags = FBINFO_VIRTFB;
	info->fbops = &linedisp_fb_ops;
	info->fbdefio = &fb->defio;
}

static void set_fb(struct linedisp *display, struct fb_info *info)
{
	guard(mutex)(&display->fb_lock);
	WRITE_ONCE(display->fb, info);
}

static void remove_fb(void *display)
{
	struct fb_info *info = ((struct linedisp *)display)->fb;

	set_fb(display, NULL);
	unregister_framebuffer(info);
}

int linedisp_fb_add(struct linedisp *display)
{
	struct device *parent = display->dev.parent;
	struct fb_info *info;
	int ret;

	if (!linedisp_fb_requested(display) && !display->hw->bitmap_fb)
		return 0;

	info = framebuffer_alloc(sizeof(struct linedisp_fb), parent);
	if (!info)
		return -ENOMEM;
	describe(info, display);

	info->screen_buffer = vzalloc(PAGE_ALIGN(info->fix.line_length * info->var.yres));
	ret = info->screen_buffer ? fb_deferred_io_init(info) : -ENOMEM;
	if (ret) {
		free_info(info);
		return ret;
	}

	/* If only the console failed to take it, it is registered in spite of the error. */
	ret = register_framebuffer(info);
	if (ret && !refcount_read(&info->count)) {
		linedisp_fb_destroy(info);
		return dev_err_probe(parent, ret, "cannot add a framebuffer: remove another one\n");
	}

	set_fb(display, info);
	return devm_add_action_or_reset(parent, remove_fb, display);
}
