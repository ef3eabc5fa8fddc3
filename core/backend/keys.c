// SPDX-License-Identifier: GPL-2.0-only
/* A chip's key matrix as an input device. It costs nothing while that is closed. */
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/input.h>
#include <linux/input/matrix_keypad.h>
#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "../keys.h"
#include "../pin.h"

#define MAX_KEYS	(LINEDISP_MAX_KEY_ROWS * LINEDISP_MAX_KEY_COLUMNS)

/* After 80 ms of failed reads the next waits for 10. */
#define BACKOFF_SHARE	8

/* The keys of one chip. */
struct linedisp_keys {
	struct device *dev;
	const struct linedisp_keypad *keypad;
	struct input_dev *input;
	struct delayed_work work;
	unsigned long period;	/* jiffies between two reads */
	unsigned long failing;	/* jiffies for which they have failed; or 0 */
	u32 rows;		/* in use */
	u32 columns;
	int irq;		/* the INT pin's interrupt, or 0 to poll */
	bool masked;		/* that is disabled, and @work enables it once all keys are up */
	bool just_opened;	/* the chip may remember keys from while nobody listened */

	u16 down[LINEDISP_MAX_KEY_COLUMNS];	/* the rows that were reported as down */
	u16 last[LINEDISP_MAX_KEY_COLUMNS];	/* those that were down at the last read */
	unsigned short codes[MAX_KEYS];		/* by scan code */
};

static unsigned int scan_code(const struct linedisp_keys *keys, u32 row, u32 column)
{
	return MATRIX_SCAN_CODE(row, column, get_count_order(keys->columns));
}

static bool read_keys(struct linedisp_keys *keys, u16 words[LINEDISP_MAX_KEY_COLUMNS])
{
	unsigned int column;

	if (keys->keypad->read(keys->dev, words))
		return false;

	for (column = 0; keys->keypad->bounces && column < keys->columns; column++) {
		u16 unsettled = words[column] ^ keys->last[column];

		keys->last[column] = words[column];
		words[column] = (words[column] & ~unsettled) | (keys->down[column] & unsettled);
	}
	return true;
}

/* Returns whether any key is down. */
static bool report_keys(struct linedisp_keys *keys, const u16 words[LINEDISP_MAX_KEY_COLUMNS])
{
	unsigned int row, column, any = 0;

	for (column = 0; column < keys->columns; column++) {
		u16 down = words[column];
		unsigned long changed = down ^ keys->down[column];

		for_each_set_bit(row, &changed, keys->rows) {
			unsigned int code = scan_code(keys, row, column);

			input_event(keys->input, EV_MSC, MSC_SCAN, code);
			input_report_key(keys->input, keys->codes[code], down & BIT(row));
		}
		keys->down[column] = down;
		any |= down;
	}
	input_sync(keys->input);
	return any;
}

static void read_later(struct linedisp_keys *keys, unsigned long delay)
{
	queue_delayed_work(system_freezable_wq, &keys->work, delay);
}

static void release_all(struct linedisp_keys *keys)
{
	memset(keys->last, 0, sizeof(keys->last));
	report_keys(keys, keys->last);
}

/* The pause grows with the outage, up to a second, so a glitch costs no press that follows it. */
static void back_off(struct linedisp_keys *keys)
{
	unsigned long delay = max(keys->failing / BACKOFF_SHARE, keys->period);

	keys->failing = min_t(unsigned long, keys->failing + delay, BACKOFF_SHARE * HZ);
	read_later(keys, delay);
}

static void scan(struct work_struct *work)
{
	struct linedisp_keys *keys = container_of(work, struct linedisp_keys, work.work);
	u16 words[LINEDISP_MAX_KEY_COLUMNS];

	if (keys->just_opened) {
		keys->just_opened = false;
		read_keys(keys, words);
		read_later(keys, keys->period);
		return;
	}

	/* One NAK releases no key, but none may repeat for ever on a chip that has gone. */
	if (!read_keys(keys, words) && !read_keys(keys, words)) {
		release_all(keys);
		back_off(keys);
		return;
	}

	keys->failing = 0;
	if (report_keys(keys, words) || !keys->irq) {
		read_later(keys, keys->period);
	} else {
		keys->masked = false;
		enable_irq(keys->irq);
	}
}

/* The pause also tames a chip that lost power, whose INT pin is a row until the next resync. */
static irqreturn_t key_pressed(int irq, void *data)
{
	struct linedisp_keys *keys = data;

	disable_irq_nosync(irq);
	keys->masked = true;
	read_later(keys, keys->period);
	return IRQ_HANDLED;
}

/* Even the first read is left to the work, so that no user's task waits for the wire. */
static int keys_open(struct input_dev *input)
{
	struct linedisp_keys *keys = input_get_drvdata(input);

	if (keys->keypad->set_in_use)
		keys->keypad->set_in_use(keys->dev, true);
	keys->just_opened = true;
	read_later(keys, 0);
	return 0;
}

static void keys_close(struct input_dev *input)
{
	struct linedisp_keys *keys = input_get_drvdata(input);

	if (keys->irq)
		disable_irq(keys->irq);
	cancel_delayed_work_sync(&keys->work);

	/* Leave it disabled once, as at the start. */
	if (keys->irq && keys->masked)
		enable_irq(keys->irq);
	keys->masked = true;
	release_all(keys);
	if (keys->keypad->set_in_use)
		keys->keypad->set_in_use(keys->dev, false);
}

static int add_key(struct linedisp_keys *keys, u32 entry)
{
	unsigned int row = KEY_ROW(entry), column = KEY_COL(entry), code = KEY_VAL(entry);
	struct device *dev = keys->dev;

	if (code == KEY_RESERVED)
		return 0;
	if (row >= keys->rows || column >= keys->columns)
		return dev_err_probe(dev, -EINVAL,
				     "bad keymap: row %u, column %u is outside the %u rows and %u columns\n",
				     row, column, keys->rows, keys->columns);
	if (keys->irq && keys->keypad->int_is_last_row && row == keys->keypad->rows - 1)
		return dev_err_probe(dev, -EINVAL,
				     "bad keymap: row %u is the INT pin; use another row, or no interrupt\n",
				     row);
	if (code > KEY_MAX)
		return dev_err_probe(dev, -EINVAL, "bad keymap: %u is no key code; use 0 to %u\n",
				     code, KEY_MAX);

	keys->codes[scan_code(keys, row, column)] = code;
	input_set_capability(keys->input, EV_KEY, code);
	return 0;
}

/* Returns the number of @entries, or an error. */
static int list_keys(const struct linedisp_keys *keys, u32 entries[MAX_KEYS])
{
	int count, most = keys->keypad->rows * keys->keypad->columns;
	struct device *dev = keys->dev;

	if (!linedisp_has_keys(dev)) {
		for (count = 0; count < keys->rows * keys->columns; count++)
			entries[count] = KEY(count % keys->rows, count / keys->rows,
					     keys->keypad->first_code + count);
		return count;
	}

	count = device_property_count_u32(dev, LINEDISP_KEYMAP);
	if (count < 1 || count > MAX_KEYS ||
	    device_property_read_u32_array(dev, LINEDISP_KEYMAP, entries, count))
		count = 0;

	/* An overlay's list has room for the keys of its largest board. */
	while (count > most && KEY_VAL(entries[count - 1]) == KEY_RESERVED)
		count--;
	if (!count || count > most)
		return dev_err_probe(dev, -EINVAL, "bad keymap: give 1 to %u keys\n", most);
	return count;
}

/* matrix_keypad_build_keymap() is in a module that few kernels have, and checks no codes. */
static int read_keymap(struct linedisp_keys *keys)
{
	const struct linedisp_keypad *keypad = keys->keypad;
	struct device *dev = keys->dev;
	u32 entries[MAX_KEYS];
	int i, count, ret = 0;

	keys->rows = keypad->rows;
	keys->columns = keypad->columns;
	device_property_read_u32(dev, "keypad,num-rows", &keys->rows);
	device_property_read_u32(dev, "keypad,num-columns", &keys->columns);
	if (keys->rows > keypad->rows || keys->columns > keypad->columns)
		return dev_err_probe(dev, -EINVAL,
				     "bad keymap: use at most %u rows and %u columns\n",
				     keypad->rows, keypad->columns);

	count = list_keys(keys, entries);
	if (count < 0)
		return count;

	for (i = 0; i < count && !ret; i++)
		ret = add_key(keys, entries[i]);
	if (!ret && !test_bit(EV_KEY, keys->input->evbit))
		return dev_err_probe(dev, -EINVAL, "bad keymap: give a key code other than 0\n");
	return ret;
}

static int request_key_irq(struct linedisp_keys *keys)
{
	bool low = linedisp_irq_is_active_low(keys->irq);
	unsigned long level = low ? IRQF_TRIGGER_LOW : IRQF_TRIGGER_HIGH;
	struct device *dev = keys->dev;
	int ret;

	/* On a Raspberry Pi 5, asking for the interrupt does not make its pin an input. */
	ret = IS_ENABLED(CONFIG_GPIOLIB) ? devm_linedisp_claim_input(dev, "irq") : 0;
	if (ret)
		return ret;

	keys->masked = true;
	ret = devm_request_any_context_irq(dev, keys->irq, key_pressed, level | IRQF_NO_AUTOEN,
					   dev_name(dev), keys);
	if (ret < 0)
		return dev_err_probe(dev, ret, "cannot have the interrupt: leave it out to poll\n");
	return 0;
}

static void describe_input(struct linedisp_keys *keys)
{
	struct input_dev *input = keys->input;

	input->name = keys->keypad->name;
	input->id.bustype = keys->keypad->bustype;
	input->open = keys_open;
	input->close = keys_close;
	input->keycode = keys->codes;
	input->keycodesize = sizeof(*keys->codes);
	input->keycodemax = scan_code(keys, keys->rows, 0);
	input_set_drvdata(input, keys);
	input_set_capability(input, EV_MSC, MSC_SCAN);
	input_set_events_per_packet(input, 2 * keys->keypad->rows * keys->keypad->columns);
	if (!device_property_present(keys->dev, "linux,no-autorepeat"))
		__set_bit(EV_REP, input->evbit);
}

/**
 * devm_linedisp_keys_alloc() - do all for a device's keys that can be refused
 * @dev: the device being probed
 * @keypad: what its chip can scan; must last as long as the device
 * @irq: the chip's interrupt; without one the keys are polled
 *
 * Call it before the display is registered, so that a bad keymap lights nothing.
 *
 * Return: the keys, NULL if there are none, or an error whose cause is in the log.
 */
struct linedisp_keys *devm_linedisp_keys_alloc(struct device *dev,
					       const struct linedisp_keypad *keypad, int irq)
{
	struct linedisp_keys *keys;
	u32 period_ms = 0;
	int ret;

	if (!linedisp_has_keys(dev) && !keypad->first_code)
		return NULL;

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	if (!keys)
		return ERR_PTR(-ENOMEM);

	keys->dev = dev;
	keys->keypad = keypad;
	keys->irq = max(irq, 0);
	keys->input = devm_input_allocate_device(dev);
	if (!keys->input)
		return ERR_PTR(-ENOMEM);

	/* The first jiffy is partly over. */
	device_property_read_u32(dev, "debounce-delay-ms", &period_ms);
	keys->period = msecs_to_jiffies(max(period_ms, keypad->shortest_period_ms)) + 1;
	INIT_DELAYED_WORK(&keys->work, scan);

	ret = read_keymap(keys);
	if (!ret && keys->irq)
		ret = request_key_irq(keys);
	if (ret)
		return ERR_PTR(ret);

	describe_input(keys);
	return keys;
}
EXPORT_SYMBOL_NS_GPL(devm_linedisp_keys_alloc, LINEDISP_NAMESPACE);

/**
 * linedisp_keys_register() - offer the keys to user space, once the chip can be read
 * @keys: the keys, or NULL
 *
 * Return: 0, or an error.
 */
int linedisp_keys_register(struct linedisp_keys *keys)
{
	return keys ? input_register_device(keys->input) : 0;
}
EXPORT_SYMBOL_NS_GPL(linedisp_keys_register, LINEDISP_NAMESPACE);
