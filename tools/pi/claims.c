// SPDX-License-Identifier: GPL-2.0-only
/* Finding room for a display: the clashes of its pins, addresses and bus, and their cures. */
#include "../lib/words.h"
#include "claims.h"
#include "shared_pins.h"
#include "values.h"
#include "wiring.h"

/* Those that no bus has come first. 0 to 3, 14 and 15 are never handed out. */
#define SPARE_PINS "17 27 22 23 24 25 5 6 13 26 16 12 19 20 21 18 4 10 11 8 9 7"

struct clash {
	const struct claim *rival;	/* or NULL */
	const struct machine *machine;
	bool is_for_some;		/* other models have none */
};

static bool counts(const struct scope *scope, const struct machine *machine)
{
	return !scope->model || !machine->model || machine->model == scope->model;
}

static bool is_a_place(const struct stanza *display, const struct parameter *parameter)
{
	if (parameter->kind == VALUE_ADDRESS)
		return parameter->index < stanza_boards(display);
	return !strcmp(parameter->name, "spidev") || wiring_needs(display, parameter);
}

/* What a parameter of a display would claim with @value. */
static struct claim wish_of(const struct machine *machine, const struct stanza *display,
			    const struct parameter *parameter, const char *value)
{
	return (struct claim){
		{ parameter->kind == VALUE_PIN ? NULL : bus_of(machine->tree, display),
		  value_number(strchr(value, '.') ? strchr(value, '.') + 1 : value) },
		.origin = stanza_origin(display, parameter->name), .display = display,
	};
}

/* The numbers that a claim on a display's address takes besides its own. */
static char **further_addresses(const struct claim *claim)
{
	const char *list = claim->display ? stanza_board(claim->display)->also_takes : NULL;

	return split(list && claim->place.bus ? list : "", " ");
}

static void grant(struct machine *machine, struct claim wish)
{
	claim_add(&machine->claims, wish);
	for (char **address = further_addresses(&wish); *address; address++) {
		wish.place.number = value_number(*address);
		claim_add(&machine->claims, wish);
	}
}

void claims_add(struct machine *machine, const struct config_line *except, bool is_soft)
{
	for (const struct stanza *display = machine->stanzas; display; display = display->next) {
		const struct parameter *each = NULL;

		if (!display->overlay || display->line == except)
			continue;
		while (parameter_next(display->overlay, &each)) {
			const char *value = stanza_value(display, each->name);
			struct claim claim;

			if (!value || !is_a_place(display, each))
				continue;
			claim = wish_of(machine, display, each, value);
			claim.is_soft = is_soft;
			grant(machine, claim);
		}
	}
}

static const char *condition_of(const struct claim *claim)
{
	const struct config_line *line = claim->origin ? claim->origin->line : NULL;

	return line && line->condition ? line->condition->text : NULL;
}

static bool is_shared(const struct claim *one, const struct claim *other)
{
	return one->display && other->display &&
	       pin_is_shared(one->display, other->display, one->place.number);
}

static bool clashes(const struct claim *one, const struct claim *other)
{
	const struct node *bus = one->place.bus, *other_bus = other->place.bus;

	/* Lines under [gpio4=0] and under [gpio4=1] never meet. */
	if (condition_of(one) && condition_of(other) &&
	    strcmp(condition_of(one), condition_of(other)))
		return false;
	if (one->place.number != other->place.number || (one->node && one->node == other->node))
		return false;
	/* A multiplexer's channel also hears what is meant for the bus above it. */
	return bus == other_bus || node_is_within(bus, other_bus) || node_is_within(other_bus, bus);
}

/* Who is wary takes no pin that is softly claimed, or that could be shared. */
static const struct claim *rival_at(const struct machine *machine, struct claim wish, bool is_wary)
{
	const struct claim *rival = NULL;

	for (const struct claim *each = machine->claims; each; each = each->next) {
		/* Each model reads a display's line anew. */
		bool is_twin = each->display && wish.display &&
			       each->display->line == wish.display->line &&
			       (each->is_soft || each->display != wish.display);

		if (clashes(each, &wish) && !is_twin &&
		    (is_wary || !(each->is_soft || is_shared(each, &wish))))
			rival = each;
	}
	return rival;
}

static const struct claim *rival_of(const struct machine *machine, struct claim wish, bool is_wary)
{
	const struct claim *rival = rival_at(machine, wish, is_wary);

	for (char **address = further_addresses(&wish); *address && !rival; address++) {
		wish.place.number = value_number(*address);
		rival = rival_at(machine, wish, is_wary);
	}
	return rival;
}

static struct clash clash_of(const struct scope *scope, const struct stanza *display,
			     const struct parameter *parameter, const char *value, bool is_wary)
{
	struct clash clash = { };

	for (const struct machine *each = scope->machines; each && !clash.rival; each = each->next)
		if (counts(scope, each) || (is_wary && scope->is_for_setup))
			clash = (struct clash){
				rival_of(each, wish_of(each, display, parameter, value), is_wary),
				each,
			};
	return clash;
}

static const char *name_of(const struct claim *claim)
{
	if (!claim->place.bus && bus_kind_of(claim->node) &&
	    (claim->node->is_assumed || node_get(claim->node, "pinctrl-0")))
		return bus_kind_of(claim->node) == BUS_SPI ? "SPI" : "I2C";
	return claim->origin ? claim->origin->name : claim->node->name;
}

static const char *describe(struct clash clash, const struct stanza *display)
{
	const struct claim *rival = clash.rival;
	const struct config_line *line = rival->origin ? rival->origin->line : NULL;
	const char *text = lasting_format("GPIO %ld", rival->place.number);

	if (rival->place.bus && stanza_value(display, "spidev"))
		text = joined("the SPI select", " ", stanza_value(display, "spidev"));
	else if (rival->place.bus)
		text = lasting_format("the address %#lx", rival->place.number);
	if (rival->display == display)
		return joined(text, " ", "is given twice");

	text = joined(text, " belongs to ", name_of(rival));
	if (line)
		text = lasting_format("%s, by line %d", text, line->number);
	if (line && !(display->line && display->line->path == line->path))
		text = joined(text, " of ", line->path);
	if (!clash.machine->model)
		return joined(text, ", ", "by a HAT or a line that was there at boot");
	return clash.is_for_some ? joined(text, ", on a Pi ", clash.machine->model->name) : text;
}

/* Without known jumpers, we can't tell which other addresses a board can have. */
static bool can_move(const struct stanza *display, const struct parameter *parameter)
{
	return parameter->kind != VALUE_ADDRESS || display->overlay->chip->jumpers;
}

static const char *find_spare(const struct scope *scope, const struct stanza *display,
			      const struct parameter *parameter)
{
	const char *spares = parameter->kind == VALUE_PIN ? SPARE_PINS : "";

	for (long address = parameter->least; address && address <= parameter->most; address++)
		spares = lasting_format("%s %#lx", spares, address);
	if (!*spares)
		spares = lasting_format("%1$c.0 %1$c.1", *stanza_value(display, "spidev"));

	for (char **spare = split(spares, " "); *spare; spare++) {
		bool is_free = !clash_of(scope, display, parameter, *spare, true).rival;

		for (const struct parameter *each = NULL; parameter_next(display->overlay, &each);)
			is_free &= each->kind != parameter->kind || !is_a_place(display, each) ||
				   strcmp(stanza_value(display, each->name) ?: "", *spare);
		if (is_free)
			return *spare;
	}
	return NULL;
}

/* A default shares no pin, unless it is the CLK that goes with a named DIO that is shared. */
static bool default_yields(const struct scope *scope, const struct stanza *display,
			   const char *name)
{
	long dio = stanza_number(display, "dio", -1);

	if (!scope->is_wary || stanza_get(display, name))
		return false;

	for (const struct claim *each = scope->machines->claims; each; each = each->next)
		if (!strcmp(name, "clk") && each->display &&
		    pin_is_shared(display, each->display, dio))
			return false;
	return true;
}

static void settle_place(const struct scope *scope, struct stanza *display,
			 const struct parameter *parameter)
{
	const char *name = parameter->name, *value = stanza_value(display, name);
	struct node *tree = scope->machines->tree;
	bool is_wary = can_move(display, parameter) && default_yields(scope, display, name);
	struct clash clash = value ? clash_of(scope, display, parameter, value, is_wary) :
				     (struct clash){ };

	for (struct machine *each = scope->machines; each && clash.rival; each = each->next)
		if (each->model && !rival_of(each, wish_of(each, display, parameter, value), true))
			clash.is_for_some = true;
	if (clash.rival || !value) {
		struct mistake *mistake = stanza_blame(display, stanza_line_of(display, name), "%s",
						       value ? describe(clash, display) :
						       joined(name, " ", "is missing"));

		if (!can_move(display, parameter)) {
			mistake->advice = "give one of the two another address, or another bus";
			return;
		}
		value = find_spare(scope, display, parameter);
		if (!value) {
			mistake->advice = "nothing else is free: take another line out";
			return;
		}
		mistake->parameter = name;
		stanza_set(display, name, value);
	}
	if (scope->is_for_setup)
		stanza_set(display, name, value);
	for (struct machine *each = scope->machines; each; each = each->next)
		if (each->model == scope->model || scope->is_for_setup)
			grant(each, wish_of(each, display, parameter, value));
	if (!strcmp(name, "spidev"))
		display->select_gpio = usage_gpio(tree, bus_of(tree, display), "cs-gpios",
						  bus_select(display));
}

/* Whether SPI has the pins of a display on GPIOs, which can stay as it is wired if it uses that. */
static bool suits_spi(const struct scope *scope, const struct stanza *display,
		      const struct stanza *on_spi)
{
	const struct parameter *spidev = parameter_find(on_spi->overlay, "spidev");

	for (const struct parameter *each = NULL; parameter_next(display->overlay, &each);) {
		const char *value = stanza_value(display, each->name) ?: "";
		struct clash clash;

		if (!wiring_needs(display, each))
			continue;
		if (value_number(value) != wiring_gpio_of(on_spi, each->wire))
			return false;
		clash = clash_of(scope, display, each, value, false);
		if (!parameter_find(on_spi->overlay, each->name) &&
		    (!clash.rival || clash.rival->node != bus_of(clash.machine->tree, on_spi)))
			return false;
	}
	return !clash_of(scope, on_spi, spidev, spidev->usual, true).rival;
}

static void try_spi(const struct scope *scope, struct stanza *display)
{
	const struct overlay *overlay = overlay_on_spi(display->overlay);
	struct stanza *on_spi = overlay ? stanza_new(overlay->name, display->line) : NULL;

	for (const struct setting *each = display->settings; on_spi && each; each = each->next)
		if (parameter_find(overlay, each->name))
			stanza_add(on_spi, each->name, each->value, each->line);
	if (!on_spi || !suits_spi(scope, display, on_spi))
		return;

	on_spi->mistakes = display->mistakes;
	on_spi->next = display->next;
	for (const struct setting *each = display->settings; each; each = each->next)
		if (each->line != display->line && !parameter_find(overlay, each->name))
			stanza_blame(on_spi, each->line, "SPI has this pin")->only_form = true;
	*display = *on_spi;
	stanza_blame(display, display->line, "SPI is on, and has these pins")->only_form = true;
}

/* A bus need only be on one of the models that read the display's line. */
static bool bus_exists(const struct scope *scope, const struct stanza *display)
{
	for (const struct machine *each = scope->machines; each; each = each->next) {
		const struct stanza *twin = each->stanzas;

		while (twin && !scope->is_for_setup && twin->line != display->line)
			twin = twin->next;
		if (twin && (!scope->own || each->model == scope->own) &&
		    (each->unread || !bus_is_missing(each->tree, display)))
			return true;
	}
	return false;
}

/* Returns whether it found a mistake. */
static bool check_bus(struct machine *machine, struct stanza *display)
{
	struct node *bus = bus_of(machine->tree, display);
	struct claim *wishes = NULL;

	bus_switch(bus, true, stanza_origin(display, ""));
	if (!node_is_on(bus)) {
		stanza_blame(display, display->line, "its bus is off on a Pi %s",
			     machine->model->name)->advice =
			"turn that on above it; buses 0 and 10 need dtparam=i2c_vc=on";
		return true;
	}
	usage_add(&wishes, machine->tree, bus);
	for (; wishes; wishes = wishes->next) {
		struct clash clash = { rival_of(machine, *wishes, false), machine };

		if (clash.rival) {
			stanza_blame(display, display->line, "%s, and %s needs it",
				     describe(clash, display), name_of(wishes))->advice =
				"give that line another pin";
			return true;
		}
		claim_add(&machine->claims, *wishes);
	}
	return false;
}

static void check_buses(const struct scope *scope, struct stanza *display)
{
	if (!bus_exists(scope, display)) {
		stanza_blame(display, display->line, "%s",
			     scope->own ? "this Pi has no such bus or select" :
					  "no Pi has that bus or select")->advice =
			"name another, or put the overlay that adds it on an earlier line";
		return;
	}
	for (struct machine *each = scope->machines; each; each = each->next)
		if (each->model && counts(scope, each) && check_bus(each, display))
			return;
}

void claims_settle(const struct scope *scope, struct stanza *display)
{
	if (scope->may_change_overlay)
		try_spi(scope, display);
	if (bus_of(scope->machines->tree, display))
		check_buses(scope, display);

	/* What was named comes first, so that it is a default that yields to it. */
	for (int named = 1; named >= 0; named--)
		for (const struct parameter *each = NULL; parameter_next(display->overlay, &each);)
			if (!!stanza_get(display, each->name) == named && is_a_place(display, each))
				settle_place(scope, display, each);
}
