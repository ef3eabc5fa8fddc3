// SPDX-License-Identifier: GPL-2.0-only
/* Fonts from the firmware folder, shared between the displays that use them. */
#include <linux/cleanup.h>
#include <linux/err.h>
#include <linux/firmware.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include "../font/psf.h"
#include "font_file.h"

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

/* It covers the list and the users, and keeps to one the fonts that are being read. */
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
	u32 *index;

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

	index = kvcalloc(linedisp_psf_index_entries(&file->psf), sizeof(*index), GFP_KERNEL);
	if (!index) {
		free_file(file);
		return ERR_PTR(-ENOMEM);
	}
	linedisp_psf_build_index(&file->psf, index);
	list_add(&file->node, &files);
	return file;
}

/* The name alone would hide a file that has been replaced. */
static struct linedisp_font_file *find_same(const char *name, const struct firmware *firmware)
{
	struct linedisp_font_file *file;

	list_for_each_entry(file, &files, node) {
		if (!strcmp(file->name, name) && file->size == firmware->size &&
		    !memcmp(file->bytes, firmware->data, file->size))
			return file;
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

static struct linedisp_font_file *load(struct device *dev, const char *name, void *buffer,
				       struct linedisp_refusal *refusal)
{
	char path[sizeof(FOLDER SUFFIX) + LINEDISP_FONT_NAME_SIZE];
	const struct firmware *firmware;
	struct linedisp_font_file *file;
	int ret;

	/* Without a buffer of ours, the loader would read a file of any size into memory. */
	snprintf(path, sizeof(path), FOLDER "%s" SUFFIX, name);
	ret = request_firmware_into_buf(&firmware, path, dev, buffer, LINEDISP_PSF_MAX_SIZE);
	if (ret)
		return ERR_PTR(explain(ret, path, refusal));

	file = find_same(name, firmware) ?: parse(name, firmware, refusal);
	if (!IS_ERR(file))
		file->users++;
	release_firmware(firmware);
	return file;
}

/* Fills in @refusal for -ENOENT, a file that isn't there, and for -EINVAL. */
struct linedisp_font_file *linedisp_font_file_get(struct device *dev, const char *name,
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

	guard(mutex)(&files_lock);
	buffer = vmalloc(LINEDISP_PSF_MAX_SIZE);
	if (!buffer)
		return ERR_PTR(-ENOMEM);

	file = load(dev, checked, buffer, refusal);
	vfree(buffer);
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

const struct linedisp_font *linedisp_font_in(const struct linedisp_font_file *file)
{
	return &file->psf.font;
}
