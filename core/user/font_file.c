// SPDX-License-Identifier: GPL-2.0-only
/* Fonts from the firmware folder, shared between the displays that use them. */
#include <linux/firmware.h>
#include <linux/namei.h>
#include <linux/overflow.h>
#include <linux/path.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include "../font/psf.h"
#include "user.h"

#define USUAL_PLACE	"/lib/firmware/"
#define FOLDER		"linedisp/"
#define SUFFIX		".psf"
#define CURE		"install the font with 'linedisp font FILE'"

struct linedisp_font_file {
	struct list_head node;
	unsigned int users;
	char name[LINEDISP_FONT_NAME_SIZE];
	struct linedisp_psf psf;
	size_t size;
	u8 bytes[];
};

/* Keeps to one the fonts that are being read, and covers the next two. */
static DEFINE_MUTEX(load_lock);
static struct ratelimit_state miss_limit =
	RATELIMIT_STATE_INIT_FLAGS(miss_limit, DEFAULT_RATELIMIT_INTERVAL, DEFAULT_RATELIMIT_BURST,
				   RATELIMIT_MSG_ON_RELEASE);
static bool too_many_misses;

/* Covers the list and the users. */
static DEFINE_MUTEX(files_lock);
static LIST_HEAD(files);

static void free_file(struct linedisp_font_file *file)
{
	kvfree(file->psf.index);
	kvfree(file);
}

static struct linedisp_font_file *parse(const char *name, const struct firmware *firmware,
					struct linedisp_refusal *refusal)
{
	struct linedisp_font_file *file;
	struct linedisp_refusal fault;
	void *index;

	file = kvzalloc(struct_size(file, bytes, firmware->size), GFP_KERNEL);
	if (!file)
		return ERR_PTR(-ENOMEM);

	strscpy(file->name, name, sizeof(file->name));
	file->psf.font.name = file->name;
	file->size = firmware->size;
	memcpy(file->bytes, firmware->data, file->size);
	if (linedisp_psf_parse(&file->psf, file->bytes, file->size, &fault)) {
		free_file(file);
		return ERR_PTR(linedisp_refuse(refusal, "%.120s; " CURE, fault.text));
	}

	index = kvzalloc(linedisp_psf_index_size(&file->psf), GFP_KERNEL);
	if (!index) {
		free_file(file);
		return ERR_PTR(-ENOMEM);
	}
	linedisp_psf_build_index(&file->psf, index);

	file->users = 1;
	guard(mutex)(&files_lock);
	list_add(&file->node, &files);
	return file;
}

/* The name alone would hide a file that has been replaced. */
static struct linedisp_font_file *get_same(const char *name, const struct firmware *firmware)
{
	struct linedisp_font_file *file;

	guard(mutex)(&files_lock);
	list_for_each_entry(file, &files, node) {
		if (!strcmp(file->name, name) && file->size == firmware->size &&
		    !memcmp(file->bytes, firmware->data, file->size)) {
			file->users++;
			return file;
		}
	}
	return NULL;
}

static int explain(int error, const char *path, struct linedisp_refusal *refusal)
{
	switch (error) {
	case -ENOMEM:
	case -EINTR:
		return error;
	case -ENOENT:
		linedisp_refuse(refusal, "not built in, and no firmware file %s; " CURE, path);
		return error;
	case -EFBIG:
		return linedisp_refuse(refusal, "too large: over %d MiB; use a smaller font",
				       LINEDISP_PSF_MAX_MIB);
	case -EINVAL:
		return linedisp_refuse(refusal, "%s is empty, or not a file; " CURE, path);
	default:
		return linedisp_refuse(refusal, "cannot read %s (error %d); " CURE, path, error);
	}
}

static bool exists(const char *name)
{
	struct path path;

	if (kern_path(name, LOOKUP_FOLLOW, &path))
		return false;

	path_put(&path);
	return true;
}

/* Users could install a font of this name before it was built in, and theirs must stay. */
bool linedisp_font_file_comes_first(const char *name)
{
	return sysfs_streq(name, "3x5") && exists(USUAL_PLACE FOLDER "3x5" SUFFIX);
}

/*
 * The loader logs each file that it can't find. So while names keep missing, it is
 * only asked for those that are in the usual place.
 */
static int request(const struct firmware **firmware, struct device *dev, const char *full_path,
		   void *buffer)
{
	int ret;

	if (too_many_misses)
		too_many_misses = !__ratelimit(&miss_limit);
	if (too_many_misses && !exists(full_path))
		return -ENOENT;

	/* Without a buffer of ours, the loader would read a file of any size into memory. */
	ret = request_firmware_into_buf(firmware, full_path + strlen(USUAL_PLACE), dev, buffer,
					LINEDISP_PSF_MAX_SIZE);
	if (ret == -ENOENT)
		too_many_misses = !__ratelimit(&miss_limit);
	return ret;
}

static struct linedisp_font_file *load(struct device *dev, const char *name, void *buffer,
				       struct linedisp_refusal *refusal)
{
	char path[sizeof(USUAL_PLACE FOLDER SUFFIX) + LINEDISP_FONT_NAME_SIZE];
	const struct firmware *firmware;
	struct linedisp_font_file *file;
	int ret;

	snprintf(path, sizeof(path), USUAL_PLACE FOLDER "%s" SUFFIX, name);
	ret = request(&firmware, dev, path, buffer);
	if (ret)
		return ERR_PTR(explain(ret, path + strlen(USUAL_PLACE), refusal));

	file = get_same(name, firmware);
	if (!file)
		file = parse(name, firmware, refusal);
	release_firmware(firmware);
	return file;
}

/* Fills in @refusal for -ENOENT, a file that isn't there, and for -EINVAL. */
struct linedisp_font_file *linedisp_font_file_get(struct device *dev, const char *name,
						  const struct linedisp_font **font,
						  struct linedisp_refusal *refusal)
{
	char checked[LINEDISP_FONT_NAME_SIZE];
	struct linedisp_font_file *file;
	void *buffer;

	if (linedisp_parse_font_name(checked, name, refusal))
		return ERR_PTR(-EINVAL);
	if (!IS_REACHABLE(CONFIG_FW_LOADER)) {
		linedisp_refuse(refusal, "this kernel lacks CONFIG_FW_LOADER; use a built-in font");
		return ERR_PTR(-EINVAL);
	}

	if (mutex_lock_killable(&load_lock))
		return ERR_PTR(-EINTR);

	buffer = vmalloc(LINEDISP_PSF_MAX_SIZE);
	file = buffer ? load(dev, checked, buffer, refusal) : ERR_PTR(-ENOMEM);
	vfree(buffer);
	mutex_unlock(&load_lock);

	if (!IS_ERR(file))
		*font = &file->psf.font;
	return file;
}

/* Another reference to @file, which may be NULL. */
struct linedisp_font_file *linedisp_font_file_share(struct linedisp_font_file *file)
{
	guard(mutex)(&files_lock);
	if (file)
		file->users++;
	return file;
}

/* @file may be NULL. */
void linedisp_font_file_put(struct linedisp_font_file *file)
{
	if (!file)
		return;

	guard(mutex)(&files_lock);
	if (--file->users)
		return;
	list_del(&file->node);
	free_file(file);
}
