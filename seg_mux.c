// SPDX-License-Identifier: GPL-2.0-only
/* Multiplexed 7-segment digits without a controller chip, on GPIOs or 74HC595s. */
#include <linux/device.h>
#include <linux/math64.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/seq_file.h>
#include <linux/spi/spi.h>

#include "core/gpio_driver.h"
#include "core/linedisp.h"
#include "core/speed.h"
#include "drivers/mux/fields.h"
#include "drivers/mux/params.h"
#include "drivers/mux/scan.h"

/* For a node that names no speed: well within a 74HC595, and slow enough for jumper wires. */
#define DEFAULT_SPI_HZ	2000000

struct seg_mux {
	struct linedisp_hw hw;
	struct mux_scan scan;
};

static struct mux_scan *to_scan(struct linedisp_hw *hw)
{
	return &container_of(hw, struct seg_mux, hw)->scan;
}

static int seg_mux_update(struct linedisp_hw *hw, const struct linedisp_frame *frame, bool full)
{
	struct mux_scan *scan = to_scan(hw);
	struct mux_fields fields;

	mux_plan_fields(&fields, &scan->lines.wiring, frame);
	return mux_scan_show(scan, &fields, full);
}

static void seg_mux_off(struct linedisp_hw *hw)
{
	mux_scan_stop(to_scan(hw));
}

static u64 mean(struct mux_tally tally)
{
	return tally.count ? div64_u64(tally.sum, tally.count) : 0;
}

/* A field's time is what setting its lines costs. */
static void seg_mux_show_stats(struct linedisp_hw *hw, struct seq_file *out)
{
	struct mux_tally costs = to_scan(hw)->costs, lateness = to_scan(hw)->lateness;

	seq_printf(out, "timer_events %llu\n", lateness.count);
	seq_printf(out, "fields %llu\n", costs.count);
	seq_printf(out, "field_ns_min %u\n", costs.least);
	seq_printf(out, "field_ns_mean %llu\n", mean(costs));
	seq_printf(out, "field_ns_max %u\n", costs.most);
	seq_printf(out, "late_ns_mean %llu\n", mean(lateness));
	seq_printf(out, "late_ns_max %u\n", lateness.most);
	seq_printf(out, "timer_ns_min %u\n", to_scan(hw)->timers.least);
	seq_printf(out, "busy_ns %llu\n", to_scan(hw)->busy_ns);
}

static const struct linedisp_ops seg_mux_ops = {
	.update = seg_mux_update,
	.off = seg_mux_off,
	.show_stats = seg_mux_show_stats,
};

static int add_display(struct device *dev, struct spi_device *spi)
{
	const struct mux_wiring *wiring;
	struct seg_mux *mux;
	int ret;

	mux = devm_kzalloc(dev, sizeof(*mux), GFP_KERNEL);
	if (!mux)
		return -ENOMEM;

	ret = mux_lines_init(&mux->scan.lines, dev, spi);
	if (ret)
		return ret;

	ret = devm_mux_scan_init(&mux->scan, dev, &mux->hw);
	if (ret)
		return ret;

	wiring = &mux->scan.lines.wiring;
	mux->hw = (struct linedisp_hw){
		.ops = &seg_mux_ops,
		.board = "mux",
		.shape = {
			.boards = 1,
			.digits = wiring->digits,
			.points = wiring->segments == MUX_MAX_LINES,
			.dimmable = !wiring->resistors_on_digits,
		},
		.max_brightness = MUX_MAX_BRIGHTNESS,
		.advice = "its lines can't be driven: check the GPIO expander or SPI controller",
	};
	return devm_linedisp_register(dev, &mux->hw);
}

static int seg_mux_gpio_probe(struct platform_device *pdev)
{
	return mux_params_probed(&pdev->dev, add_display(&pdev->dev, NULL));
}

static int seg_mux_spi_probe(struct spi_device *spi)
{
	int ret;

	if (!device_property_present(&spi->dev, "spi-max-frequency"))
		spi->max_speed_hz = DEFAULT_SPI_HZ;
	spi->max_speed_hz = linedisp_limit_speed(&spi->dev, spi->max_speed_hz, LINEDISP_MIN_SPI_HZ,
						 MUX_595_MAX_HZ, "a 74HC595 on SPI");
	spi->bits_per_word = 8;
	spi->rt = true;

	ret = IS_ENABLED(CONFIG_SPI_MASTER) ? spi_setup(spi) : -ENODEV;
	if (ret)
		return dev_err_probe(&spi->dev, ret,
				     "this controller can't send bytes: use GPIOs\n");
	return add_display(&spi->dev, spi);
}

static const struct spi_device_id seg_mux_ids[] = {
	{ "seg-mux" },
	{ }
};
MODULE_DEVICE_TABLE(spi, seg_mux_ids);

static const struct of_device_id seg_mux_nodes[] = {
	{ .compatible = "linedisp,seg-mux" },
	{ }
};
MODULE_DEVICE_TABLE(of, seg_mux_nodes);

static struct platform_driver seg_mux_gpio_driver = {
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = seg_mux_nodes,
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
	},
	.probe = seg_mux_gpio_probe,
};

static struct spi_driver seg_mux_spi_driver = {
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = seg_mux_nodes,
	},
	.probe = seg_mux_spi_probe,
	.id_table = seg_mux_ids,
};

static int __init seg_mux_init(void)
{
	return linedisp_gpio_module_init(&seg_mux_gpio_driver, &seg_mux_spi_driver,
					 mux_params_create);
}
module_init(seg_mux_init);

static void __exit seg_mux_exit(void)
{
	mux_params_remove();
	linedisp_gpio_module_exit(&seg_mux_gpio_driver, &seg_mux_spi_driver);
}
module_exit(seg_mux_exit);

MODULE_DESCRIPTION("Multiplexed LED digits on GPIOs or 74HC595s");
MODULE_AUTHOR("The linedisp project");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(LINEDISP_NAMESPACE);
