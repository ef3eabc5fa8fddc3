// SPDX-License-Identifier: GPL-2.0-only
/* The pins of Raspberry Pi's own overlays and parameters. */
#include <string.h>

#include "../lib/words.h"
#include "foreign.h"
#include "header.h"
#include "values.h"

#define I2S "18 19 20 21"

/*
 * Patterns of names, and what those use: GPIOs, parameters with their default GPIOs, and the
 * header's buses. The first match counts.
 */
static const struct known {
	const char *names, *uses;
} on_a_pi_5[] = {
	{ "i2c2 i2c2-pi5 uart2*", "4 5" },
	{ "i2c3*", "6 7" },
	{ "uart1*", "0 1" },
	{ "uart3*", "8 9" },
	{ "uart4*", "12 13" },
	{ "spi2-*", "1 2 3 cs0_pin=0" },
	{ "spi3-*", "5 6 7 cs0_pin=4" },
}, known_overlays[] = {
	{ "i2c-gpio i2c-rtc-gpio", "i2c_gpio_sda=23 i2c_gpio_scl=24" },
	{ "i2c1 i2c1-pi5 i2c-*", "i2c" },
	{ "i2c0 i2c0-pi5 uart2", "0 1" },
	{ "i2c3 uart3", "4 5" },
	{ "i2c4 uart4", "8 9" },
	{ "i2c5 uart5 audremap", "12 13" },
	{ "i2c6", "22 23" },
	{ "uart0 uart0-pi5 uart1 disable-bt miniuart-bt", "14 15" },
	{ "spi0-0cs", "spi" },
	{ "spi0-1cs*", "spi cs0_pin=8" },
	{ "spi0-2cs", "spi cs0_pin=8 cs1_pin=7" },
	{ "spi1-1cs", "19 20 21 cs0_pin=18" },
	{ "spi1-2cs", "19 20 21 cs0_pin=18 cs1_pin=17" },
	{ "spi1-3cs", "19 20 21 cs0_pin=18 cs1_pin=17 cs2_pin=16" },
	{ "spi3-1cs", "1 2 3 cs0_pin=0" },
	{ "spi3-2cs", "1 2 3 cs0_pin=0 cs1_pin=24" },
	{ "spi4-1cs", "5 6 7 cs0_pin=4" },
	{ "spi4-2cs", "5 6 7 cs0_pin=4 cs1_pin=25" },
	{ "spi5-1cs*", "13 14 15 cs0_pin=12" },
	{ "spi5-2cs*", "13 14 15 cs0_pin=12 cs1_pin=26" },
	{ "spi6-1cs", "19 20 21 cs0_pin=18" },
	{ "spi6-2cs", "19 20 21 cs0_pin=18 cs1_pin=27" },
	{ "w1-gpio* dht11", "gpiopin=4" },
	{ "gpio-ir gpio-ir-tx pwm-ir-tx", "gpio_pin=18" },
	{ "gpio-shutdown", "gpio_pin=3" },
	{ "gpio-poweroff", "gpiopin=26" },
	{ "gpio-fan", "gpiopin=12" },
	{ "gpio-key", "gpio=3" },
	{ "gpio-led", "gpio=19" },
	{ "gpio-hog", "gpio=26" },
	{ "gpio-charger pwm-gpio pwm-pio", "gpio=4" },
	{ "pps-gpio", "gpiopin=18" },
	{ "pwm", "pin=18" },
	{ "pwm-2chan", "pin=18 pin2=19" },
	{ "pwm-gpio-fan", "fan_gpio=18" },
	{ "rotary-encoder", "pin_a=4 pin_b=17" },
	{ "sdio", "22 23 24 25 26 27" },
	{ "enc28j60", "spi int_pin=25" },
	{ "mcp2515-can?", "spi interrupt=25" },
	{ "pitft* piscreen* ads7846 tpm-slb9670 w5500 ssd13*-spi sh1106-spi", "spi" },
	{ "googlevoicehat-soundcard", I2S " 16" },
	{ "hifiberry-* iqaudio-* justboom-* allo-* audioinjector-* max98357a wm8960-*", I2S },
	{ "i2s-dac i2s-master-dac rpi-dac* rpi-codeczero rpi-digiampplus", I2S },
}, known_parameters[] = {
	{ "i2c i2c1 i2c_arm", "i2c" },
	{ "i2c0 i2c_vc", "0 1" },
	{ "spi", "spi" },
	{ "i2s", I2S },
	{ "enable_uart uart0 uart0_console", "14 15" },
};

static const char *uses_of(const struct known *table, size_t count, const char *name)
{
	for (size_t i = 0; i < count; i++)
		if (matches_any(name, table[i].names))
			return table[i].uses;
	return NULL;
}

static uint32_t bit_of(long gpio)
{
	return gpio >= 0 && gpio < HEADER_GPIOS ? 1U << gpio : 0;
}

static struct usage usage_of(const char *uses, const struct stanza *stanza)
{
	struct usage usage = { };

	for (char **word = split(uses ?: "", " "); *word; word++) {
		char **parts = split(*word, "=");

		usage.i2c |= !strcmp(*word, "i2c");
		usage.spi |= !strcmp(*word, "spi");
		usage.pins |= bit_of(!parts[1] ? value_number(*word) :
				     stanza_number(stanza, parts[0], value_number(parts[1])));
	}
	return usage;
}

/* In any overlay, a parameter with such a name is a GPIO's number. */
static uint32_t named_pin(const struct setting *setting)
{
	if (!matches_any(setting->name, "*pin *pin[0-9] pin_* *gpio") ||
	    !strcmp(setting->name, "pin_func"))
		return 0;
	return bit_of(number_in_base(setting->value ?: "", 0));
}

struct usage overlay_usage(const struct stanza *stanza, const struct model *model)
{
	const char *uses = uses_of(on_a_pi_5, ARRAY_SIZE(on_a_pi_5), stanza->name);
	struct usage usage;

	if (!uses || !(strstr(stanza->name, "-pi5") || (model && model_reads(model, "pi5"))))
		uses = uses_of(known_overlays, ARRAY_SIZE(known_overlays), stanza->name);
	usage = usage_of(uses, stanza);

	for (const struct setting *each = stanza->settings; each; each = each->next) {
		char **parts = split(each->name, "_");

		if (count_words(parts) == 3 && !strcmp(parts[0], "pins"))
			usage = (struct usage){ bit_of(value_number(parts[1])) |
						bit_of(value_number(parts[2])) };
		if (starts_with(each->name, "spi0-"))
			usage.spi = true;
		/* As in i2c-rtc,ds3231,i2c0. */
		if (starts_with(each->name, "i2c") && !each->value && strcmp(each->name, "i2c1"))
			usage.i2c = false;
		usage.pins |= named_pin(each);
	}
	return usage;
}

/* Of a line such as gpio=4,17-19=op,dh. */
static uint32_t preset_pins(const char *value)
{
	uint32_t pins = 0;

	for (char **range = split(lasting_copy(value, strcspn(value, "=")), ","); *range; range++) {
		char **ends = split(*range, "- ");

		for (int gpio = 0; *ends && gpio < HEADER_GPIOS; gpio++)
			if (gpio >= value_number(ends[0]) &&
			    gpio <= value_number(ends[1] ?: ends[0]))
				pins |= bit_of(gpio);
	}
	return pins;
}

struct usage setting_usage(const struct setting *setting)
{
	const char *uses = uses_of(known_parameters, ARRAY_SIZE(known_parameters), setting->name);

	if (!strcmp(setting->name, "gpio"))
		return (struct usage){ .preset = preset_pins(setting->value ?: "") };
	if (uses && value_number(setting->value ?: "on") > 0)
		return usage_of(uses, NULL);
	return (struct usage){ named_pin(setting) };
}
