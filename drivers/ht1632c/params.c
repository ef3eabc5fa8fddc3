// SPDX-License-Identifier: GPL-2.0-only
/* The display that ht1632c_spi's module parameters describe. */
#include <linux/kernel.h>
#include <linux/module.h>

#include "../../core/params.h"
#include "boards.h"
#include "params.h"

static unsigned int wr = LINEDISP_UNSET, data = LINEDISP_UNSET, clk = LINEDISP_UNSET;
static unsigned int cs[HT1632C_MAX_CHIPS], num_cs;
static unsigned int panels = LINEDISP_UNSET, speed_hz = LINEDISP_UNSET;
static char *board;
static bool pmos;

LINEDISP_DEFINE_PARAMS;
LINEDISP_DEFINE_PIXEL_PARAMS;
LINEDISP_DEFINE_GPIO_PARAMS;
module_param(wr, uint, 0);
MODULE_PARM_DESC(wr, "The pin of WR");
module_param(data, uint, 0);
MODULE_PARM_DESC(data, "The pin of DATA");
module_param_array(cs, uint, &num_cs, 0);
MODULE_PARM_DESC(cs, "The pin of CS; without clk, one for each chip");
module_param(clk, uint, 0);
MODULE_PARM_DESC(clk, "The pin of CLK, where a 74HC164 selects the chips");
module_param(board, charp, 0);
MODULE_PARM_DESC(board, "One of " HT1632C_BOARD_NAMES " (default sure-3216)");
module_param(panels, uint, 0);
MODULE_PARM_DESC(panels, "Boards in the row, 1 (default) to 8");
module_param(pmos, bool, 0);
MODULE_PARM_DESC(pmos, "The commons are P-MOS, as with the older HT1632");
module_param(speed_hz, uint, 0);
MODULE_PARM_DESC(speed_hz, "The rate of WR, 1000 to 1000000 (default); with pmos 4000 to 300000");

int ht1632c_params_create(void)
{
	const struct linedisp_pin_param pins[] = {
		{ "wr", "wr", &wr, 1 },
		{ "data", "data", &data, 1 },
		{ "cs", "cs", cs, num_cs, .active_low = true },
		{ "clk", "clk", &clk, 1 },
	};

	linedisp_params_add_string(&params, HT1632C_BOARD_PROPERTY, board);
	linedisp_params_add_number(&params, "linedisp,panels", panels);
	linedisp_params_add_flag(&params, "linedisp,pmos", pmos);
	linedisp_params_add_number(&params, "clock-frequency", speed_hz);
	return linedisp_params_create_platform(&params, pins, ARRAY_SIZE(pins));
}

void ht1632c_params_remove(void)
{
	linedisp_params_remove_platform(&params);
}

int ht1632c_params_probed(struct device *dev, int ret)
{
	return linedisp_params_probed(&params, dev, ret);
}
