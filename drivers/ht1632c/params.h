/* SPDX-License-Identifier: GPL-2.0-only */
/* The display that ht1632c_spi's module parameters describe. */
#ifndef LINEDISP_HT1632C_PARAMS_H
#define LINEDISP_HT1632C_PARAMS_H

/* Such a device has no compatible, and names its board in this property. */
#define HT1632C_BOARD_PROPERTY	"board"

struct device;

int ht1632c_params_create(void);
void ht1632c_params_remove(void);
int ht1632c_params_probed(struct device *dev, int ret);

#endif
