# SPDX-License-Identifier: GPL-2.0-only

ifneq ($(KBUILD_EXTMOD),)
include $(src)/compat/Makefile.config
include $(src)/compat/Makefile.features
endif

obj-$(CONFIG_LINEDISP_CORE) += linedisp_core.o
linedisp_core-y := $(addprefix core/, \
	canvas.o digits.o escape.o flow.o font_5x7.o font_6x14.o hexreg.o layout.o line.o lines.o \
	number.o parse.o pen.o reader.o scene.o scroll.o typeset.o unicode.o wave.o \
	debugfs.o delay.o display.o file.o light.o message.o nodes.o outage.o pace.o params.o \
	properties.o remainder.o sysfs.o sysfs_contents.o sysfs_settings.o ticket.o worker.o)
linedisp_core-$(CONFIG_GPIOLIB) += core/params_gpio.o core/pin.o core/pin_owner.o core/pins.o
linedisp_core-$(CONFIG_LINEDISP_LEDS) += core/leds.o
linedisp_core-$(CONFIG_LINEDISP_FB) += core/fb.o

# A module can't have the name of one of its files; modprobe takes either spelling.
obj-$(CONFIG_HT16K33_SEG) += ht16k33-seg.o
ht16k33-seg-y := ht16k33_seg.o boards/ht16k33.o drivers/ht16k33/params.o
ht16k33-seg-$(CONFIG_LINEDISP_KEYS) += drivers/ht16k33/keys.o
ht16k33-seg-$(CONFIG_LINEDISP_KERNEL_NODES) += drivers/ht16k33/kernel_nodes.o

obj-$(CONFIG_HT1632C_SPI) += ht1632c-spi.o
ht1632c-spi-y := ht1632c_spi.o boards/ht1632c.o boards/ht1632c_frame.o \
	drivers/ht1632c/params.o drivers/ht1632c/wire.o
ht1632c-spi-$(CONFIG_SPI_MASTER) += drivers/ht1632c/spi.o

obj-$(CONFIG_SEG_MUX) += seg-mux.o
seg-mux-y := seg_mux.o boards/mux.o \
	$(addprefix drivers/mux/,lines.o params.o scan.o shifter.o wiring.o)
