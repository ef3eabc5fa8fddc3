/* SPDX-License-Identifier: GPL-2.0-only */
/* Included before every file, so that the rest can be written for the newest kernel. */
#ifndef LINEDISP_COMPAT_H
#define LINEDISP_COMPAT_H

#ifdef HAVE_NAMESPACE_STRINGS
#define LINEDISP_NAMESPACE	"LINEDISP_CORE"
#else
#define LINEDISP_NAMESPACE	LINEDISP_CORE
#endif

#ifdef HAVE_CONST_BIN_ATTRIBUTES
#define LINEDISP_BIN_CONST	const
#else
#define LINEDISP_BIN_CONST
#endif

#ifdef HAVE_CONST_DEVNODE
#define LINEDISP_DEVNODE_CONST	const
#else
#define LINEDISP_DEVNODE_CONST
#endif

#ifdef HAVE_CONST_OWNERSHIP
#define LINEDISP_OWNERSHIP_CONST	const
#else
#define LINEDISP_OWNERSHIP_CONST
#endif

#include "gpio.h"
#include "i2c.h"
#include "spi.h"
#include "timers.h"

#endif
