// SPDX-License-Identifier: GPL-2.0-only
/* LED class devices for the brightness and for each lone LED, so that triggers drive them. */
#include <linux/leds.h>
#include <linux/lockdep.h>
#include <linux/rwsem.h>

#include "user.h"

#define DEFAULT_BLINK_MS	500

struct linedisp_led {
	struct led_classdev cdev;
	struct linedisp *display;
	unsigned int indicator;
};

/* The LED devices that follow the brightness. */
struct linedisp_leds {
	struct linedisp_led backlight;	/* linedispN::backlight */
	struct linedisp_led described;	/* the one of an "led" node in the device tree */
	unsigned int last_lit;		/* the last level that wasn't dark */
	unsigned int chosen;		/* the last such level that no trigger set */
};

static struct linedisp_led *to_led(struct led_classdev *cdev)
{
	return container_of(cdev, struct linedisp_led, cdev);
}

/* Triggers start from the LED core's own copy of the level, so a getter would not do. */
static void follow_brightness(struct linedisp *display, bool by_trigger)
{
	unsigned int brightness = display->worker.light.brightness;
	struct linedisp_leds *leds = display->leds;

	lockdep_assert_held(&display->worker.lock);
	leds->backlight.cdev.brightness = brightness;
	leds->described.cdev.brightness = brightness;
	if (brightness)
		WRITE_ONCE(leds->last_lit, brightness);
	if (brightness && !by_trigger)
		WRITE_ONCE(leds->chosen, brightness);
}

#ifdef CONFIG_LEDS_TRIGGERS
static bool has_trigger(struct led_classdev *cdev)
{
	return READ_ONCE(cdev->trigger);
}

/*
 * The LED core turns an LED off as its trigger goes, and tells no driver why.
 * But only then does it do so with no trigger, and with the trigger's lock held.
 */
static bool is_losing_trigger(struct led_classdev *cdev)
{
	if (has_trigger(cdev))
		return false;
	if (!down_read_trylock(&cdev->trigger_lock))
		return true;

	up_read(&cdev->trigger_lock);
	return false;
}
#else
static bool has_trigger(struct led_classdev *cdev)
{
	return false;
}

static bool is_losing_trigger(struct led_classdev *cdev)
{
	return false;
}
#endif

/* Dark text looks like a fault, so the end of a trigger brings back the level from before it. */
static void backlight_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct linedisp *display = to_led(cdev)->display;

	if (!brightness && is_losing_trigger(cdev))
		linedisp_set_brightness(display, READ_ONCE(display->leds->chosen));
	else
		linedisp_set_level(display, brightness, has_trigger(cdev));

	if (!brightness)
		linedisp_end_trigger_blink(display);
}

/* After an error the LED core does the blinking, through backlight_set(). */
static int backlight_blink(struct led_classdev *cdev, unsigned long *on_ms, unsigned long *off_ms)
{
	struct linedisp *display = to_led(cdev)->display;
	unsigned long half_ms = *on_ms ?: DEFAULT_BLINK_MS;
	unsigned int millihertz = LINEDISP_MS_MHZ / 2 / half_ms;

	if (*on_ms != *off_ms || !millihertz ||
	    linedisp_chip_blink_ms(display, millihertz) != 2 * half_ms) {
		linedisp_end_trigger_blink(display);
		return -EINVAL;
	}

	*on_ms = half_ms;
	*off_ms = half_ms;
	linedisp_set_blink(display, millihertz, true);
	linedisp_set_level(display, READ_ONCE(display->leds->last_lit), true);
	return 0;
}

static void indicator_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	linedisp_set_indicator(to_led(cdev)->display, to_led(cdev)->indicator, brightness);
}

static void disable_sysfs(void *data)
{
	struct led_classdev *cdev = data;

	guard(mutex)(&cdev->led_access);
	led_sysfs_disable(cdev);
}

/* The LED core drops the trigger before the attributes, so a user could set a new one. */
static int add_led(struct device *parent, struct led_classdev *cdev, struct led_init_data *init)
{
	int ret;

	ret = devm_led_classdev_register_ext(parent, cdev, init);
	if (ret)
		return ret;

	return devm_add_action_or_reset(parent, disable_sysfs, cdev);
}

static int add_named(struct linedisp *display, struct linedisp_led *led, const char *function)
{
	led->display = display;
	led->cdev.name = devm_kasprintf(display->dev.parent, GFP_KERNEL, "%s::%s",
					dev_name(&display->dev), function);
	if (!led->cdev.name)
		return -ENOMEM;

	return add_led(display->dev.parent, &led->cdev, NULL);
}

static int add_indicator(struct linedisp *display, unsigned int index)
{
	char name[LINEDISP_INDICATOR_NAME_SIZE];
	struct linedisp_led *led;

	led = devm_kzalloc(display->dev.parent, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->indicator = index;
	led->cdev.max_brightness = 1;
	led->cdev.brightness_set = indicator_set;
	return add_named(display, led, linedisp_indicator_name(name, &display->shape, index));
}

/* It gets the name that the kernel's ht16k33 driver gives it. */
static int add_described(struct linedisp *display, struct linedisp_led *led)
{
	struct device *parent = display->dev.parent;
	struct led_init_data init = {
		.fwnode = device_get_named_child_node(parent, "led"),
		.devicename = "auxdisplay",
		.devname_mandatory = true,
	};
	int ret;

	if (!init.fwnode)
		return 0;

	ret = add_led(parent, &led->cdev, &init);
	fwnode_handle_put(init.fwnode);
	return ret ? dev_err_probe(parent, ret, "cannot add the LED: check the 'led' node\n") : 0;
}

static void set_followers(struct linedisp *display, struct linedisp_leds *leds)
{
	spin_lock_irq(&display->worker.lock);
	display->leds = leds;
	display->follow = leds ? follow_brightness : NULL;
	if (leds)
		follow_brightness(display, false);
	spin_unlock_irq(&display->worker.lock);
}

static void drop_followers(void *display)
{
	set_followers(display, NULL);
}

int linedisp_leds_add(struct linedisp *display)
{
	unsigned int i, indicators = display->shape.boards * display->shape.num_indicators;
	struct device *parent = display->dev.parent;
	struct linedisp_leds *leds;
	int ret;

	leds = devm_kzalloc(parent, sizeof(*leds), GFP_KERNEL);
	if (!leds)
		return -ENOMEM;

	leds->last_lit = display->hw->brightness ?: display->hw->max_brightness;
	leds->chosen = leds->last_lit;
	leds->backlight.display = display;
	leds->backlight.cdev.max_brightness = display->hw->max_brightness;
	leds->backlight.cdev.brightness_set = backlight_set;
	leds->backlight.cdev.blink_set = backlight_blink;
	leds->described = leds->backlight;
	set_followers(display, leds);

	ret = devm_add_action_or_reset(parent, drop_followers, display);
	if (ret)
		return ret;

	ret = add_named(display, &leds->backlight, LED_FUNCTION_BACKLIGHT);
	if (ret)
		return ret;

	ret = add_described(display, &leds->described);
	for (i = 0; !ret && i < indicators; i++)
		ret = add_indicator(display, i);
	return ret;
}
