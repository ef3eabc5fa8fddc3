/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_I2C_SIM_H
#define SIM_I2C_SIM_H

#include <linux/i2c.h>
#include <linux/mutex.h>
#include <linux/seq_file.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "chip.h"

#define SIM_BUSES	16
#define SIM_CHIPS	8

/* A fault that strikes at the nth transfer or byte from now. */
struct sim_trap {
	unsigned int transfers;
	unsigned int bytes;
	unsigned int repeats;	/* further transfers that it strikes */
};

struct sim_counts {
	u64 transfers;
	u64 bytes;
	u64 failed;
	u64 brownouts;
	u64 busy_ns;
};

/* The wires and what hangs on them. They outlive the adapter that drives them. */
struct sim_bus {
	unsigned int nr;
	struct sim_chip chips[SIM_CHIPS];	/* left to right */
	unsigned int num_chips;
	struct delayed_work key_scan;

	unsigned int khz;
	unsigned int delay_ms;
	bool dead;
	bool stalled;
	bool sleep_cuts_power;
	unsigned int waiters;
	wait_queue_head_t unstalled;
	struct sim_trap nak;
	struct sim_trap brownout;
	struct sim_counts counts;

	struct sim_adapter *adapter;
	struct sim_irq *irq;
};

/* Covers the buses, their chips and the journals. Never held while a transfer waits. */
extern struct mutex sim_lock;
extern struct sim_bus sim_buses[SIM_BUSES];

/* adapter.c */
int sim_adapters_init(void);
void sim_adapters_exit(void);
int sim_adapter_add(struct sim_bus *bus, const char *kind, const char *node);
int sim_adapter_remove(struct sim_bus *bus);

/* wire.c */
void sim_bus_init(struct sim_bus *bus, unsigned int nr);
int sim_bus_plug(struct sim_bus *bus, unsigned int addr, const char *board);
void sim_bus_unplug_all(struct sim_bus *bus);
struct sim_chip *sim_bus_chip(struct sim_bus *bus, unsigned int addr);
void sim_bus_settle(struct sim_bus *bus);
int sim_bus_transfer(struct sim_bus *bus, struct i2c_msg *msgs, int num);

/* journal.c */
void sim_journal_view(const struct sim_bus *bus, const struct sim_chip *chip);
void sim_journal_message(const struct sim_bus *bus, const struct i2c_msg *msg, bool acked);
void sim_journal_clear(void);
int sim_show_history(struct seq_file *m, void *unused);
int sim_show_wire(struct seq_file *m, void *unused);

/* report.c */
void sim_print_view(struct seq_file *m, const struct sim_board *board,
		    const struct sim_view *view);
int sim_show_buses(struct seq_file *m, void *unused);
int sim_show_chips(struct seq_file *m, void *unused);

/* picture.c */
int sim_show_picture(struct seq_file *m, void *unused);

/* control.c */
extern const struct proc_ops sim_control_ops;

/* irq.c */
#ifdef CONFIG_OF_IRQ
struct sim_irq *sim_irq_create(struct device_node *node);
void sim_irq_destroy(struct sim_irq *irq);
void sim_irq_drive(struct sim_irq *irq, const struct sim_chip *chip);
#else
static inline struct sim_irq *sim_irq_create(struct device_node *node) { return NULL; }
static inline void sim_irq_destroy(struct sim_irq *irq) { }
static inline void sim_irq_drive(struct sim_irq *irq, const struct sim_chip *chip) { }
#endif

#endif
