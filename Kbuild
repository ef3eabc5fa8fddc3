# SPDX-License-Identifier: GPL-2.0-only

ifneq ($(KBUILD_EXTMOD),)
include $(src)/compat/Makefile.config
include $(src)/compat/Makefile.features
endif

obj-$(CONFIG_LINEDISP_CORE) += linedisp_core.o
linedisp_core-y := $(addprefix core/, \
	canvas.o digits.o escape.o font_5x7.o font_6x14.o hexreg.o layout.o lines.o parse.o \
	pen.o reader.o scene.o typeset.o unicode.o wave.o \
	debugfs.o display.o file.o light.o message.o nodes.o params.o properties.o \
	sysfs.o sysfs_contents.o sysfs_settings.o worker.o)
linedisp_core-$(CONFIG_GPIOLIB) += core/params_gpio.o core/pin.o
linedisp_core-$(CONFIG_LINEDISP_LEDS) += core/leds.o
linedisp_core-$(CONFIG_LINEDISP_FB) += core/fb.o

# A module can't have the name of one of its files; modprobe takes either spelling.
obj-$(CONFIG_HT16K33_SEG) += ht16k33-seg.o
ht16k33-seg-y := ht16k33_seg.o boards/ht16k33.o ht16k33/params.o
ht16k33-seg-$(CONFIG_LINEDISP_KEYS) += ht16k33/keys.o
ht16k33-seg-$(CONFIG_LINEDISP_KERNEL_NODES) += ht16k33/kernel_nodes.o
