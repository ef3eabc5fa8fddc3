/* SPDX-License-Identifier: GPL-2.0-only */
/* What the TM1637, TM1638 and TM1640 have in common: commands, RAM, keys and the bits' times. */
#ifndef SIM_TITAN_H
#define SIM_TITAN_H

#include <linux/types.h>

#include "board.h"
#include "slow_line.h"
#include "titan_boards.h"

#define TITAN_MAX_BOARDS 8

struct titan;
struct titan_bus;

/**
 * struct titan_model - one kind of chip
 * @ram_size: in bytes
 * @least_period_ns: of CLK
 * @usual_nf: what its boards have on each line; 0 stands for the datasheet's 100 pF
 * @edge: an edge of CLK or DIO has reached the chip
 * @settle: the host has changed a line, or the board was plugged or unplugged; optional
 * @key_data: what a read gives while these keys are held; NULL without keys
 */
struct titan_model {
	unsigned int ram_size, least_period_ns, usual_nf;
	void (*edge)(struct titan *chip, const struct slow_line *line);
	void (*settle)(struct titan *chip, u64 now);
	u32 (*key_data)(const struct titan *chip, u32 keys);
};

extern const struct titan_model tm1637_model, tm1638_model, tm1640_model;

enum titan_mode { TITAN_NO_MODE, TITAN_ADVANCING, TITAN_FIXED, TITAN_READING };

struct titan_counters {
	unsigned int clocks, bytes, frames, switches, key_reads;
};

/* One board. The TM1640's DIN is @dio here. */
struct titan {
	const struct titan_bus *bus;
	const struct titan_model *model;
	const struct titan_layout *layout;
	/* How long a pull-up takes to raise a line, and a transistor to move one board's. */
	unsigned int rise_ns, drive_ns;
	bool connected, powered;

	struct slow_line clk, dio;
	bool pulling_dio;
	u64 clk_rose, clk_fell, dio_changed;

	/* Only the TM1638 has these. */
	unsigned int stb;
	bool selected;
	u64 stb_rose;

	bool in_frame;
	/* On a TM1640: this frame began inside the last one. */
	bool lacks_stop;
	unsigned int frame_bytes, bits;
	u8 byte, command;

	u8 ram[16];
	u16 unknown;
	enum titan_mode mode;
	unsigned int address, duty;
	bool on;

	/* The keys that are held, and those that were at the latest scan. */
	u32 held, scanned;
	u64 next_scan;
	/* From the command 42 to the frame's end: the bits still to go out, and CLK's falls. */
	bool reading;
	u32 being_read;
	unsigned int key_clocks;
	u64 key_clock_fell;

	struct titan_counters counters;
};

/* Boards with the same kind of chip on one CLK. */
struct titan_bus {
	struct board board;
	unsigned int count;
	struct titan chip[TITAN_MAX_BOARDS];
};

bool titan_host_drives(const struct titan *chip, unsigned int line);

/* What a chip hears of a line: one that the host doesn't drive is pulled up on the board. */
bool titan_hears_high(const struct titan *chip, unsigned int line);

/* After any change of who drives CLK or DIO. */
void titan_aim_lines(struct titan *chip, u64 now);

/* Lets the edges arrive that are due. */
void titan_catch_up(struct titan *chip, u64 now);

void titan_start_frame(struct titan *chip);
void titan_end_frame(struct titan *chip);
/* For the chips without STB: DIO has moved under a high CLK. A byte takes @byte_clocks. */
void titan_start_or_stop(struct titan *chip, unsigned int byte_clocks);

void titan_take_bit(struct titan *chip);
void titan_take_byte(struct titan *chip, u64 now);

void titan_hold_keys(struct titan *chip, u32 keys, u64 now);
void titan_put_out_key_bit(struct titan *chip);

void titan_power_on(struct titan *chip, u64 now);

#endif
