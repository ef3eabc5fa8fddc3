/* SPDX-License-Identifier: GPL-2.0-only */
/* How a new line takes over from the one that a layer shows. */
#ifndef LINEDISP_HANDOVER_H
#define LINEDISP_HANDOVER_H

#include <linux/types.h>

#include "../text/writer.h"
#include "message.h"

/* It starts as zeros. Each of its two texts is empty unless it is in use. */
struct linedisp_handover {
	/* The newest line, while a number passes that it would change. */
	struct linedisp_text waiting;
	/* If the newest line is unfinished, its writer's draft; only ever compared. */
	const struct linedisp_draft *unfinished;
	/* What that line has replaced. It scrolls on unseen, as the whole line may be like it. */
	struct linedisp_message covered;
};

void linedisp_handover_offer(struct linedisp_handover *handover, struct linedisp_message *message,
			     const struct linedisp_format *format, struct linedisp_draft *draft);
void linedisp_handover_advance(struct linedisp_handover *handover, struct linedisp_message *message,
			       const struct linedisp_format *format, u64 now);
void linedisp_handover_finish(struct linedisp_handover *handover, struct linedisp_message *message);
void linedisp_handover_cancel(struct linedisp_handover *handover);
void linedisp_handover_free(struct linedisp_handover *handover);

#endif
