// SPDX-License-Identifier: GPL-2.0-only
/* Who has which pin, I2C address and SPI select, and the cure for a clash. */
#include <string.h>

#include "../lib/words.h"
#include "claims.h"
#include "foreign.h"
#include "header.h"
#include "parameters.h"
#include "values.h"
#include "wiring.h"

#define I2C_PINS	0x00cU
#define SPI_PINS	0xe00U
#define SPI_SELECTS	0x180U
#define UART_PINS	0xc000U

/* Those that no bus has come first. 0 to 3, 14 and 15 are never handed out. */
#define SPARE_PINS	"17 27 22 23 24 25 5 6 13 26 16 12 19 20 21 18 4 10 11 8 9 7"
#define SPARE_ADDRESSES	"0x70 0x71 0x72 0x73 0x74 0x75 0x76 0x77"

struct claim {
	const char *what;	/* "GPIO 5" */
	const char *owner;
	const char *bus;	/* whose devices share it; or NULL */
	const char *channel;	/* of a multiplexer, which hides it from the others; or NULL */
	const struct config_line *line;
	const struct stanza *display;
	bool is_soft;
	struct claim *next;
};

static void add(struct claims *claims, struct claim claim)
{
	struct claim *copy = lasting(sizeof(claim));

	*copy = claim;
	*(claims->last ? &claims->last->next : &claims->first) = copy;
	claims->last = copy;
}

static const char *pin_name(long gpio)
{
	return lasting_format("GPIO %ld", gpio);
}

static const char *address_name(const struct stanza *stanza, long address)
{
	const char *bus = stanza_get(stanza, "soft_bus") ?: stanza_get(stanza, "bus");

	return lasting_format("the address %#lx on bus %s", address, bus ?: "1");
}

static void add_pins(struct claims *claims, struct claim claim, uint32_t pins)
{
	for (int gpio = 0; gpio < HEADER_GPIOS; gpio++) {
		if (pins >> gpio & 1) {
			claim.what = pin_name(gpio);
			add(claims, claim);
		}
	}
}

static void add_usage(struct claims *claims, struct usage usage, const char *owner,
		      const struct config_line *line, uint32_t selects)
{
	struct claim own = { .owner = owner, .line = line, .bus = usage.spi ? "SPI" : NULL };
	struct claim preset = { .owner = owner, .line = line, .is_soft = true };
	struct claim i2c = { .owner = "I2C", .line = line, .bus = "I2C" };
	struct claim spi = { .owner = "SPI", .line = line, .bus = "SPI" };

	add_pins(claims, own, usage.pins);
	add_pins(claims, preset, usage.preset);
	add_pins(claims, i2c, usage.i2c ? I2C_PINS : 0);
	add_pins(claims, spi, usage.spi ? SPI_PINS | selects : 0);
}

void claims_add_debian(struct claims *claims)
{
	add_usage(claims, (struct usage){ UART_PINS, .i2c = true }, "the serial port", NULL, 0);
}

static bool differ(const char *one, const char *other)
{
	return one && other && strcmp(one, other);
}

static const struct claim *rival_of(const struct claims *claims, const struct claim *wish,
				    bool soft_too)
{
	const struct config_line *condition = wish->line ? wish->line->condition : NULL;

	for (const struct claim *each = claims->first; each; each = each->next) {
		/* Lines under [gpio4=0] and under [gpio4=1] never meet. */
		if (condition && each->line && each->line->condition &&
		    differ(each->line->condition->text, condition->text))
			continue;
		if (!strcmp(each->what, wish->what) && (soft_too || !each->is_soft) &&
		    !(each->bus && wish->bus && !strcmp(each->bus, wish->bus)) &&
		    !differ(each->channel, wish->channel))
			return each;
	}
	return NULL;
}

/* A parameter of a display, and what it would claim with @value. */
static struct claim wish_of(const struct stanza *display, const char *parameter, const char *value)
{
	struct claim wish = { .owner = display->name, .line = stanza_line_of(display, parameter),
			      .display = display };

	if (starts_with(parameter, "addr")) {
		wish.what = address_name(display, value_number(value));
		wish.channel = stanza_get(display, "channel");
	} else if (!strcmp(parameter, "spidev")) {
		wish.what = joined("the SPI select", " ", value);
	} else {
		wish.what = pin_name(value_number(value));
	}
	return wish;
}

/* The parameters that claim something, with their values or defaults; NULL for a missing pin. */
static struct setting *places_of(const struct stanza *display)
{
	const struct overlay *overlay = display->overlay;
	struct stanza places = { };
	const struct wire *wire;
	const char *name;
	int gpio;

	for (int i = 0; (wire = overlay_wire(overlay, i)); i++)
		if (wire->parameter && wiring_gpio(display, wire, &gpio))
			stanza_add(&places, wire->parameter,
				   gpio == NO_GPIO ? NULL : lasting_format("%d", gpio), NULL);
	for (int i = 0; (name = series_item(overlay, "addr", i)); i++)
		if (!i || i < stanza_count(display, "addr"))
			stanza_add(&places, name, stanza_get(display, name) ?:
				   lasting_format("%#x", FIRST_ADDRESS + i), NULL);
	if (overlay->traits & ON_SPI)
		stanza_add(&places, "spidev", stanza_get(display, "spidev") ?: "0.0", NULL);
	return places.settings;
}

static void add_places(struct claims *claims, const struct stanza *display, bool is_soft)
{
	for (const struct setting *each = places_of(display); each; each = each->next) {
		struct claim claim = wish_of(display, each->name, each->value ?: "");

		claim.is_soft = is_soft;
		add(claims, claim);
	}
}

static struct usage bus_of(const struct stanza *display)
{
	bool usual = wiring_has_usual_bus(display), on_spi = display->overlay->traits & ON_SPI;

	return (struct usage){ .i2c = usual && !on_spi, .spi = usual && on_spi };
}

static void add_foreign(struct claims *claims, const struct stanza *stanza,
			const struct model *model, uint32_t selects)
{
	struct usage usage = overlay_usage(stanza, model);

	add_usage(claims, usage, stanza->name, stanza->line, selects);
	if (usage.i2c && (stanza_get(stanza, "addr") || !strcmp(stanza->name, "i2c-mux")))
		add(claims, (struct claim){
			address_name(stanza, stanza_number(stanza, "addr", FIRST_ADDRESS)),
			stanza->name, .line = stanza->line });
}

void claims_add(struct claims *claims, const struct stanza *stanzas, const struct model *model,
		const struct stanza *except, bool settled)
{
	uint32_t selects = SPI_SELECTS;

	/* These overlays give the bus selects of their own. */
	for (const struct stanza *each = stanzas; each; each = each->next)
		if (starts_with(each->name, "spi0-"))
			selects = 0;

	for (const struct setting *each = stanzas->settings; each; each = each->next)
		if (each == stanza_find(stanzas, each->name) || !strcmp(each->name, "gpio"))
			add_usage(claims, setting_usage(each), each->name, each->line, selects);

	for (const struct stanza *each = stanzas->next; each; each = each->next) {
		if (!each->overlay) {
			add_foreign(claims, each, model, selects);
		} else if (each != except) {
			add_usage(claims, bus_of(each), each->name, each->line, selects);
			add_places(claims, each, !settled);
		}
	}
}

static const char *describe(const struct claim *rival, const struct stanza *display)
{
	const struct config_line *line = rival->line;

	if (rival->display == display)
		return lasting_format("%s is given twice", rival->what);
	if (!line)
		return lasting_format("%s belongs to %s", rival->what, rival->owner);
	if (display->line && display->line->path == line->path)
		return lasting_format("%s belongs to %s, by line %d", rival->what, rival->owner,
				      line->number);
	return lasting_format("%s belongs to %s, by line %d of %s", rival->what, rival->owner,
			      line->number, line->path);
}

static const char *find_spare(const struct claims *claims, const struct stanza *display,
			      const char *parameter)
{
	const char *spares = starts_with(parameter, "addr") ? SPARE_ADDRESSES :
			     !strcmp(parameter, "spidev") ? "0.0 0.1" : SPARE_PINS;
	struct claims own = { };

	add_places(&own, display, true);
	for (char **spare = split(spares, " "); *spare; spare++) {
		struct claim wish = wish_of(display, parameter, *spare);

		if (!rival_of(claims, &wish, true) && !rival_of(&own, &wish, true))
			return *spare;
	}
	return NULL;
}

static void settle_place(struct claims *claims, struct stanza *display, const struct setting *place)
{
	struct claim wish = wish_of(display, place->name, place->value ?: "");
	bool is_wary = claims->is_wary && !stanza_get(display, place->name);
	const struct claim *rival = place->value ? rival_of(claims, &wish, is_wary) : NULL;
	const char *value = place->value;

	if (rival || !value) {
		struct mistake *mistake = stanza_blame(display, wish.line, "%s",
						       rival ? describe(rival, display) :
						       joined(place->name, " ", "is missing"));

		value = find_spare(claims, display, place->name);
		if (!value) {
			mistake->advice = "nothing else is free: take another line out";
			return;
		}
		mistake->parameter = place->name;
	}
	if (value != place->value || claims->is_for_setup)
		stanza_set(display, place->name, value);
	add(claims, wish_of(display, place->name, value));
}

static void check_bus(const struct claims *claims, struct stanza *display)
{
	struct claims bus = { };

	add_usage(&bus, bus_of(display), display->name, display->line, 0);
	for (const struct claim *wish = bus.first; wish; wish = wish->next) {
		const struct claim *rival = rival_of(claims, wish, false);

		if (rival) {
			stanza_blame(display, display->line, "%s, and %s needs it",
				     describe(rival, display), wish->bus)->advice =
				"give that line another pin";
			return;
		}
	}
}

void claims_settle(struct claims *claims, struct stanza *display)
{
	check_bus(claims, display);
	if (claims->is_for_setup)
		add_usage(claims, bus_of(display), display->name, display->line, SPI_SELECTS);

	/* What was named comes first, so that it is a default that yields to it. */
	for (int named = 1; named >= 0; named--)
		for (const struct setting *each = places_of(display); each; each = each->next)
			if (!!stanza_get(display, each->name) == named)
				settle_place(claims, display, each);
}
