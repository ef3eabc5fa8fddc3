/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files that face user space offer to each other, and to register.c. */
#ifndef LINEDISP_USER_H
#define LINEDISP_USER_H

#include <linux/fs.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/sysfs.h>

#include "../display/display.h"

/* In sysfs.c: the attributes of any zone, the further ones on pixels, and those of a display */
extern const struct attribute_group *linedisp_zone_groups[];
extern const struct attribute_group *linedisp_pixel_groups[], *linedisp_grey_groups[];
extern const struct attribute_group *linedisp_display_groups[];
extern const struct attribute_group linedisp_contents_group;
extern const struct attribute_group linedisp_pixels_group, linedisp_levels_group;
extern const struct attribute_group linedisp_layer_group, linedisp_font_group;
extern const struct attribute_group linedisp_settings_group, linedisp_sharing_group;

/* Zones */
struct linedisp_zone *linedisp_zone_add(struct linedisp *display,
					const struct linedisp_zone_entry *entry, kgid_t group);
void linedisp_zone_remove(struct linedisp_zone *zone);
void linedisp_zone_clean_up(struct linedisp_zone *zone);
void linedisp_zones_remove(struct linedisp *display);

/* The device nodes */
extern const struct file_operations linedisp_fops;
int linedisp_nodes_init(const struct file_operations *fops);
void linedisp_nodes_exit(void);
int linedisp_nodes_add(struct linedisp *display);
void linedisp_nodes_remove(struct linedisp *display);
int linedisp_nodes_add_zone(struct linedisp_zone *zone);
void linedisp_nodes_remove_zone(struct linedisp_zone *zone);
struct linedisp_zone *linedisp_nodes_get(const struct inode *inode);

/* Text on its way into the layer, and out again */
#define LINEDISP_NOT_UTF8 \
	"not UTF-8: convert it with 'iconv -f ENCODING -t UTF-8', where ENCODING is its own, such as WINDOWS-1252 or UTF-16"

int linedisp_begin_write(struct linedisp_zone *zone, struct linedisp_writer *writer);
int linedisp_apply_write(struct linedisp_zone *zone, struct linedisp_writer *writer);
void linedisp_explain_refusal(struct linedisp_zone *zone, int error);

int linedisp_set_message(struct linedisp_zone *zone, const u8 *bytes, size_t len);
size_t linedisp_get_message(struct linedisp_zone *zone, char *text, size_t size);

/* The first settings */
int linedisp_read_properties(struct linedisp *display);
int linedisp_read_label(struct linedisp *display, struct device *dev);
int linedisp_read_font(struct linedisp *display, struct device *dev);

/* Fonts from the firmware folder */
struct linedisp_font_file *linedisp_font_file_get(struct device *dev, const char *name,
						  const struct linedisp_font **font,
						  struct linedisp_refusal *refusal);
bool linedisp_font_file_comes_first(const char *name);
struct linedisp_font_file *linedisp_font_file_share(struct linedisp_font_file *file);
void linedisp_font_file_put(struct linedisp_font_file *file);

/* debugfs */
void linedisp_debugfs_init(void);
void linedisp_debugfs_exit(void);
int linedisp_debugfs_add(struct linedisp *display);

#define LINEDISP_INDICATOR_NAME_SIZE	32

/* The lone LEDs of the second board are "colon-2" and so on. */
static inline char *linedisp_indicator_name(char name[LINEDISP_INDICATOR_NAME_SIZE],
					    const struct linedisp_shape *shape, unsigned int index)
{
	const char *base = shape->indicators[index % shape->num_indicators].name;
	unsigned int board = index / shape->num_indicators;

	if (board)
		snprintf(name, LINEDISP_INDICATOR_NAME_SIZE, "%s-%u", base, board + 1);
	else
		snprintf(name, LINEDISP_INDICATOR_NAME_SIZE, "%s", base);
	return name;
}

#ifdef CONFIG_LINEDISP_LEDS
int linedisp_leds_add(struct linedisp *display);
#else
static inline int linedisp_leds_add(struct linedisp *display)
{
	return 0;
}
#endif

/* Without a monitor the first framebuffer becomes the console, so there is none unasked. */
static inline bool linedisp_fb_requested(struct linedisp *display)
{
	return device_property_present(display->dev.parent, "linedisp,framebuffer");
}

#ifdef CONFIG_LINEDISP_FB
int linedisp_fb_add(struct linedisp *display);
void linedisp_fb_flush(struct linedisp *display);
#else
static inline int linedisp_fb_add(struct linedisp *display)
{
	return 0;
}

static inline void linedisp_fb_flush(struct linedisp *display)
{
}
#endif

/* Defines NAME_show(), which prints @value under the lock. It may use `zone` and `display`. */
#define LINEDISP_SHOW(name, format, value)							\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf)	\
{												\
	struct linedisp_zone *zone = to_zone(dev);						\
	struct linedisp *display = zone->display;						\
												\
	guard(mutex)(&display->lock);								\
	return sysfs_emit(buf, format "\n", value);						\
}

/* What a write of new contents returns. Without an @error, it waits until they are shown. */
static inline ssize_t linedisp_end_write(struct linedisp_zone *zone, int error, size_t count)
{
	if (!error)
		error = linedisp_show(zone, MAX_SCHEDULE_TIMEOUT);
	return error ? error : (ssize_t)count;
}

/* The same for a setting. */
static inline ssize_t linedisp_end_store(struct linedisp_zone *zone, int error, size_t count)
{
	if (!error)
		error = linedisp_show_setting(zone);
	return error ? error : (ssize_t)count;
}

#endif
