# SPDX-License-Identifier: GPL-2.0-only

ifneq ($(KBUILD_EXTMOD),)
include $(src)/compat/Makefile.config
endif
include $(src)/compat/Makefile.features

obj-$(CONFIG_LINEDISP_CORE) += linedisp_core.o
linedisp_core-y := core/register.o \
	$(addprefix core/text/,alert.o cell.o compose.o escape.o hexreg.o line.o number.o parse.o \
		text.o unicode.o writer.o) \
	$(addprefix core/font/,bitmap.o builtin.o font_3x5.o font_5x7.o font_6x14.o psf.o \
		segment_map.o) \
	$(addprefix core/layer/,face.o handover.o layer.o layout.o message.o pen.o scroll.o \
		wave.o) \
	$(addprefix core/output/,alerts.o digit_map.o mounting.o output.o render.o settings.o \
		zone_list.o) \
	$(addprefix core/display/,light.o notify.o outage.o request.o throttle.o worker.o) \
	$(addprefix core/user/,debugfs.o file.o font.o font_file.o label.o message.o nodes.o \
		properties.o sysfs.o sysfs_contents.o sysfs_layer.o sysfs_pixels.o \
		sysfs_settings.o sysfs_sharing.o zone.o) \
	$(addprefix core/backend/,custom.o delay.o image.o params.o ram.o)
linedisp_core-$(CONFIG_GPIOLIB) += \
	$(addprefix core/backend/,gpio_chip.o params_gpio.o pin.o pin_group.o pin_owner.o \
		pin_sharing.o)
linedisp_core-$(subst m,y,$(CONFIG_I2C)) += $(addprefix core/backend/,i2c_chips.o i2c_driver.o)
linedisp_core-$(CONFIG_LINEDISP_KEYS) += core/backend/keys.o
linedisp_core-$(CONFIG_LINEDISP_LEDS) += core/user/leds.o
linedisp_core-$(CONFIG_LINEDISP_FB) += core/user/fb.o

# A module can't have the name of one of its files; modprobe takes either spelling.
obj-$(CONFIG_HT16K33_SEG) += ht16k33-seg.o
ht16k33-seg-y := ht16k33_seg.o $(addprefix drivers/ht16k33/,boards.o keys.o)
ht16k33-seg-$(CONFIG_LINEDISP_KERNEL_NODES) += drivers/ht16k33/kernel_nodes.o

obj-$(CONFIG_HT1632C_SPI) += ht1632c-spi.o
ht1632c-spi-y := ht1632c_spi.o $(addprefix drivers/ht1632c/,boards.o frame.o wire.o)
ht1632c-spi-$(CONFIG_SPI_MASTER) += drivers/ht1632c/spi.o

obj-$(CONFIG_SEG_MUX) += seg-mux.o
seg-mux-y := $(addprefix drivers/mux/,seg_mux.o boards.o fields.o lines.o scan.o shifter.o \
	wiring.o)

obj-$(CONFIG_TM1637_SEG) += tm1637_seg.o
tm1637_seg-y := $(addprefix drivers/tm1637/,tm1637_seg.o boards.o)

obj-$(CONFIG_TM1638_SEG) += tm1638_seg.o
tm1638_seg-y := $(addprefix drivers/tm1638/,tm1638_seg.o boards.o)

obj-$(CONFIG_MAX7219_SPI) += max7219_spi.o
max7219_spi-y := $(addprefix drivers/max7219/,max7219_spi.o boards.o)

obj-$(CONFIG_TM1640_SEG) += tm1640_seg.o
tm1640_seg-y := $(addprefix drivers/tm1640/,tm1640_seg.o boards.o)

obj-$(CONFIG_TM1650_SEG) += tm1650_seg.o
tm1650_seg-y := $(addprefix drivers/tm1650/,tm1650_seg.o boards.o)

obj-$(CONFIG_IS31FL3730_I2C) += is31fl3730_i2c.o
is31fl3730_i2c-y := $(addprefix drivers/is31fl3730/,is31fl3730_i2c.o boards.o)

obj-$(CONFIG_IS31FL3731_I2C) += is31fl3731_i2c.o
is31fl3731_i2c-y := $(addprefix drivers/is31fl3731/,is31fl3731_i2c.o boards.o)
