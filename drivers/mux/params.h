/* SPDX-License-Identifier: GPL-2.0-only */
/* The display that seg_mux's module parameters describe. */
#ifndef LINEDISP_MUX_PARAMS_H
#define LINEDISP_MUX_PARAMS_H

struct device;

int mux_params_create(void);
void mux_params_remove(void);
int mux_params_probed(struct device *dev, int ret);

#endif
