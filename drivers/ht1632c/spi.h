/* SPDX-License-Identifier: GPL-2.0-only */
/* The HT1632C's frames on an SPI controller. */
#ifndef LINEDISP_HT1632C_SPI_H
#define LINEDISP_HT1632C_SPI_H

#include "wire_state.h"

#ifdef CONFIG_SPI_MASTER
int ht1632c_spi_init(struct ht1632c_wire *wire, u32 hz);
int ht1632c_spi_lock(struct ht1632c_wire *wire);
int ht1632c_spi_send(struct ht1632c_wire *wire);
void ht1632c_spi_unlock(struct ht1632c_wire *wire);
#else
static inline int ht1632c_spi_init(struct ht1632c_wire *wire, u32 hz) { return -ENODEV; }
static inline int ht1632c_spi_lock(struct ht1632c_wire *wire) { return -ENODEV; }
static inline int ht1632c_spi_send(struct ht1632c_wire *wire) { return -ENODEV; }
static inline void ht1632c_spi_unlock(struct ht1632c_wire *wire) { }
#endif

#endif
