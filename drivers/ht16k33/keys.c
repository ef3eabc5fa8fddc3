// SPDX-License-Identifier: GPL-2.0-only
/* The HT16K33's key matrix as an input device. It costs nothing while that is closed. */
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/input.h>
#include <linux/input/matrix_keypad.h>
#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/workqueue.h>

#include "../../core/pin.h"
#include "chip.h"

/* The chip takes two scans of 9.5 ms to see a key; read sooner, and a held one seems released. */
#define SHORTEST_PERIOD_MS	20U

#define KEYMAP		"linux,keymap"
#define MAX_KEYS	(HT16K33_KEY_ROWS * HT16K33_KEY_COLUMNS)
#define MAX_ROW_SHIFT	2

/**
 * struct ht16k33_keys - the keys of one chip
 * @client: the chip
 * @input: their device
 * @work: reads them
 * @period: jiffies between two reads
 * @rows: K lines in use
 * @columns: scan lines in use
 * @irq: the INT pin's interrupt, or 0 to poll
 * @masked: that is disabled, and @work enables it once all keys are up
 * @down: the rows of each column that were reported as down
 * @codes: by scan code
 */
struct ht16k33_keys {
	struct i2c_client *client;
	struct input_dev *input;
	struct delayed_work work;
	unsigned long period;
	u32 rows;
	u32 columns;
	int irq;
	bool masked;
	u16 down[HT16K33_KEY_COLUMNS];
	unsigned short codes[HT16K33_KEY_ROWS << MAX_ROW_SHIFT];
};

static unsigned int scan_code(const struct ht16k33_keys *keys, u32 row, u32 column)
{
	return MATRIX_SCAN_CODE(row, column, get_count_order(keys->columns));
}

/* Only a read of all six bytes clears the key RAM and INT. */
static bool read_keys(struct ht16k33_keys *keys, __le16 words[HT16K33_KEY_COLUMNS])
{
	const int size = HT16K33_KEY_COLUMNS * sizeof(*words);

	return i2c_smbus_read_i2c_block_data(keys->client, HT16K33_KEY_RAM, size,
					     (u8 *)words) == size;
}

/* Returns whether any key is down. */
static bool report_keys(struct ht16k33_keys *keys, const __le16 words[HT16K33_KEY_COLUMNS])
{
	unsigned int row, column, any = 0;

	for (column = 0; column < keys->columns; column++) {
		u16 down = le16_to_cpu(words[column]);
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

static void read_later(struct ht16k33_keys *keys, unsigned long delay)
{
	queue_delayed_work(system_freezable_wq, &keys->work, delay);
}

static const __le16 all_up[HT16K33_KEY_COLUMNS];

static void scan(struct work_struct *work)
{
	struct ht16k33_keys *keys = container_of(work, struct ht16k33_keys, work.work);
	__le16 words[HT16K33_KEY_COLUMNS];

	/* One NAK releases no key, but none may repeat for ever on a chip that has gone. */
	if (!read_keys(keys, words) && !read_keys(keys, words)) {
		report_keys(keys, all_up);
		read_later(keys, max_t(unsigned long, keys->period, HZ));
	} else if (report_keys(keys, words) || !keys->irq) {
		read_later(keys, keys->period);
	} else {
		keys->masked = false;
		enable_irq(keys->irq);
	}
}

/* The pause also tames a chip that lost power, whose INT pin is a row until the next resync. */
static irqreturn_t key_pressed(int irq, void *data)
{
	struct ht16k33_keys *keys = data;

	disable_irq_nosync(irq);
	keys->masked = true;
	read_later(keys, keys->period);
	return IRQ_HANDLED;
}

static int keys_open(struct input_dev *input)
{
	struct ht16k33_keys *keys = input_get_drvdata(input);
	__le16 stale[HT16K33_KEY_COLUMNS];

	/* The chip remembers keys that were pressed while nobody listened. */
	read_keys(keys, stale);
	read_later(keys, keys->period);
	return 0;
}

static void keys_close(struct input_dev *input)
{
	struct ht16k33_keys *keys = input_get_drvdata(input);

	if (keys->irq)
		disable_irq(keys->irq);
	cancel_delayed_work_sync(&keys->work);

	/* Leave it disabled once, as at the start. */
	if (keys->irq && keys->masked)
		enable_irq(keys->irq);
	keys->masked = true;
	report_keys(keys, all_up);
}

static int add_key(struct ht16k33_keys *keys, u32 entry)
{
	unsigned int row = KEY_ROW(entry), column = KEY_COL(entry), code = KEY_VAL(entry);
	struct device *dev = &keys->client->dev;

	if (code == KEY_RESERVED)
		return 0;
	if (row >= keys->rows || column >= keys->columns)
		return dev_err_probe(dev, -EINVAL,
				     "bad keymap: row %u, column %u is outside the %u rows and %u columns\n",
				     row, column, keys->rows, keys->columns);
	if (row == HT16K33_KEY_ROWS - 1 && keys->client->irq > 0)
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

/* matrix_keypad_build_keymap() is in a module that few kernels have, and checks no codes. */
static int read_keymap(struct ht16k33_keys *keys)
{
	struct device *dev = &keys->client->dev;
	int i, ret = 0, count = device_property_count_u32(dev, KEYMAP);
	u32 entries[MAX_KEYS];

	keys->rows = HT16K33_KEY_ROWS;
	keys->columns = HT16K33_KEY_COLUMNS;
	device_property_read_u32(dev, "keypad,num-rows", &keys->rows);
	device_property_read_u32(dev, "keypad,num-columns", &keys->columns);
	if (keys->rows > HT16K33_KEY_ROWS || keys->columns > HT16K33_KEY_COLUMNS)
		return dev_err_probe(dev, -EINVAL,
				     "bad keymap: use at most %u rows and %u columns\n",
				     HT16K33_KEY_ROWS, HT16K33_KEY_COLUMNS);

	if (count < 1 || count > MAX_KEYS ||
	    device_property_read_u32_array(dev, KEYMAP, entries, count))
		return dev_err_probe(dev, -EINVAL, "bad keymap: give 1 to %u keys\n", MAX_KEYS);

	for (i = 0; i < count && !ret; i++)
		ret = add_key(keys, entries[i]);
	if (!ret && !test_bit(EV_KEY, keys->input->evbit))
		return dev_err_probe(dev, -EINVAL, "bad keymap: give a key code other than 0\n");
	return ret;
}

static bool active_low(int irq)
{
	return irq_get_trigger_type(irq) & (IRQ_TYPE_LEVEL_LOW | IRQ_TYPE_EDGE_FALLING);
}

static int request_key_irq(struct ht16k33_keys *keys, int irq)
{
	unsigned long level = active_low(irq) ? IRQF_TRIGGER_LOW : IRQF_TRIGGER_HIGH;
	struct device *dev = &keys->client->dev;
	int ret;

	/* On a Raspberry Pi 5, asking for the interrupt does not make its pin an input. */
	ret = IS_ENABLED(CONFIG_GPIOLIB) ? devm_linedisp_claim_input(dev, "irq") : 0;
	if (ret)
		return ret;

	keys->irq = irq;
	keys->masked = true;
	ret = devm_request_any_context_irq(dev, irq, key_pressed, level | IRQF_NO_AUTOEN,
					   dev_name(dev), keys);
	if (ret < 0)
		return dev_err_probe(dev, ret, "cannot have the interrupt: leave it out to poll\n");
	return 0;
}

static void describe_input(struct ht16k33_keys *keys)
{
	struct input_dev *input = keys->input;

	input->name = "ht16k33-keypad";
	input->id.bustype = BUS_I2C;
	input->open = keys_open;
	input->close = keys_close;
	input->keycode = keys->codes;
	input->keycodesize = sizeof(*keys->codes);
	input->keycodemax = scan_code(keys, keys->rows, 0);
	input_set_drvdata(input, keys);
	input_set_capability(input, EV_MSC, MSC_SCAN);
	input_set_events_per_packet(input, 2 * MAX_KEYS);
	if (!device_property_present(&keys->client->dev, "linux,no-autorepeat"))
		__set_bit(EV_REP, input->evbit);
}

/* Does all that can be refused, so that a bad keymap fails before the display lights up. */
struct ht16k33_keys *devm_ht16k33_keys_alloc(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct ht16k33_keys *keys;
	u32 period_ms = 0;
	int ret;

	if (!device_property_present(dev, KEYMAP))
		return NULL;
	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_I2C_BLOCK))
		return ERR_PTR(dev_err_probe(dev, -EOPNOTSUPP,
					     "this bus can't read keys: give no keymap\n"));

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	if (!keys)
		return ERR_PTR(-ENOMEM);

	keys->client = client;
	keys->input = devm_input_allocate_device(dev);
	if (!keys->input)
		return ERR_PTR(-ENOMEM);

	/* The first jiffy is partly over. */
	device_property_read_u32(dev, "debounce-delay-ms", &period_ms);
	keys->period = msecs_to_jiffies(max(period_ms, SHORTEST_PERIOD_MS)) + 1;
	INIT_DELAYED_WORK(&keys->work, scan);

	ret = read_keymap(keys);
	if (!ret && client->irq > 0)
		ret = request_key_irq(keys, client->irq);
	if (ret)
		return ERR_PTR(ret);

	describe_input(keys);
	return keys;
}

/* The command that makes the chip's last pin a row, or INT of the right polarity. */
u8 ht16k33_keys_last_pin(const struct ht16k33_keys *keys)
{
	if (!keys || !keys->irq)
		return HT16K33_LAST_PIN_ROW;
	return active_low(keys->irq) ? HT16K33_LAST_PIN_INT_LOW : HT16K33_LAST_PIN_INT_HIGH;
}

int ht16k33_keys_register(struct ht16k33_keys *keys)
{
	return keys ? input_register_device(keys->input) : 0;
}
