/* SPDX-License-Identifier: GPL-2.0-only */
/* The frame that an output's layers make at any time. */
#ifndef LINEDISP_RENDER_H
#define LINEDISP_RENDER_H

#include "output.h"

u64 linedisp_output_render(struct linedisp_output *output, u64 now, struct linedisp_frame *frame);
const struct linedisp_lit_cell *
linedisp_output_segments(const struct linedisp_output *output, struct linedisp_layer *layer,
			 struct linedisp_lit_cell room[LINEDISP_MAX_CELLS]);

#endif
