// SPDX-License-Identifier: GPL-2.0-only
/* linedisp image: a picture file on a pixel board. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../formats/pnm.h"
#include "../lib/display.h"
#include "../lib/file.h"
#include "../lib/util.h"
#include "commands.h"
#include "snapshot.h"

/* The largest image that the parser takes, written at its most wasteful, is just over half this. */
#define MAX_FILE_SIZE (2 << 20)

static void load(const char *path, bool invert, struct pnm_image *image)
{
	static char data[MAX_FILE_SIZE + 1];
	bool is_stdin = !strcmp(path, "-");
	int fd = is_stdin ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
	ssize_t size = fd < 0 ? -1 : read_fully(fd, data, sizeof(data));
	const char *error;

	if (size < 0)
		error = strerror(errno);
	else if (size > MAX_FILE_SIZE)
		error = "the file is over 2 MiB; scale the image to the display";
	else
		error = pnm_parse(data, size, invert, image);
	if (error)
		die("%s: %s", is_stdin ? "standard input" : path, error);
}

int cmd_image(struct args *args)
{
	static struct pnm_image image;
	static struct picture frame;
	bool invert = false;
	const struct option_spec options[] = { { "--invert", .flag = &invert }, { } };
	struct display display;
	int left, top;

	args_parse(args, options, 1);
	display_find(&display, args->display);
	if (!display_has(&display, "pixels"))
		die("%s has digits, not pixels, and cannot show an image", display.name);
	load(args->count ? args->words[0] : "-", invert, &image);

	snapshot_blank(&display, &frame);
	if (image.width > frame.width || image.height > frame.height)
		die("the image is %dx%d; scale it to %s's %dx%d", image.width, image.height,
		    display.name, frame.width, frame.height);
	left = (frame.width - image.width) / 2;
	top = (frame.height - image.height) / 2;
	for (int y = 0; y < image.height; y++) {
		for (int x = 0; x < image.width; x++) {
			uint8_t colour = image.pixels[y * image.width + x];

			frame.pixels[(top + y) * frame.width + left + x] =
				frame.bicolour ? colour : !!colour;
		}
	}
	display_set(&display, "pixels", frame.pixels, frame.width * frame.height);
	return EXIT_SUCCESS;
}
