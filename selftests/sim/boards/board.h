/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The board that a module is on: the chips that a serial bus leads to, and what
 * is wired to their pins. Every function here needs the panel's lock held.
 */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include <linux/types.h>

struct sim_panel;

/* An expander has this many pins at most. As a pin's number, it means none. */
#define SIM_PORT_PINS		16
#define SIM_MCP_REGISTERS	11
#define SIM_PCA_REGISTERS	13
#define SIM_LED_REGISTERS	0x30

enum sim_colour { SIM_RED, SIM_GREEN, SIM_BLUE, SIM_COLOURS };

/* What an adapter makes of an SDA line that is held low. */
enum sim_sda {
	SIM_SDA_FREE,
	/* Every byte seems acknowledged, and reads as 0: a Pi up to the 4, and most bridges. */
	SIM_SDA_UNNOTICED,
	/* A Pi 5's: i2c_dw_handle_tx_abort() in i2c-designware-common.c. */
	SIM_SDA_LOSES_ARBITRATION,
	/* A BeagleBone's: omap_i2c_recover_bus() in i2c-omap.c. */
	SIM_SDA_BUSY,
};

/* A chip on I2C or SPI. @nth counts the bytes since its address or its chip select. */
struct sim_target {
	const char *name;
	unsigned int pins;
	u32 i2c_address;
	/* 0 if no limit is enforced. */
	u32 most_hz;
	/* Optional. */
	void (*reset)(struct sim_panel *panel, s64 now);

	/* On I2C. Without @answers, it always acknowledges its address. */
	bool (*answers)(struct sim_panel *panel, bool reading);
	void (*write)(struct sim_panel *panel, unsigned int nth, u8 byte, s64 now);
	u8 (*read)(struct sim_panel *panel, s64 now);

	/* On SPI. A byte takes from @begins to @ends. @deselect is optional. */
	u8 (*exchange)(struct sim_panel *panel, unsigned int nth, u8 byte, s64 begins, s64 ends);
	void (*deselect)(struct sim_panel *panel, s64 now);
};

struct sim_board {
	/* The way to the module: an expander, or its own controller. */
	const struct sim_target *front;
	u32 i2c_address, rgb_address, chip_select;
	/* The board at 0x6b is Waveshare's, with one output wired, and not DFRobot's. */
	u32 waveshare;
	u32 i2c_khz;
	u32 nak_in;
	/* The adapters cannot send an address alone, like a BeagleBone's: i2c-omap.c. */
	u32 no_quick;
	/* One of enum sim_sda. */
	u32 sda_low;
	bool unplugged;

	/* The module's pins that each of the expander's leads to. */
	u32 wires[SIM_PORT_PINS];
	/* Masks of the expander's pins: each LED's cathode, and those held to ground. */
	u32 leds[SIM_COLOURS], buttons;
	/* Those that it holds or pulls high, and those that it drives either way. */
	u32 high, driven;

	struct {
		/* Port A is the low byte of each. */
		u16 reg[SIM_MCP_REGISTERS];
		u8 pointer, opcode;
	} mcp;

	struct {
		u8 reg[SIM_PCA_REGISTERS];
		u8 control;
	} pca;

	struct {
		u8 reg[SIM_LED_REGISTERS];
		u8 pointer;
		/* An SN3193's levels and outputs, as of its last update. */
		u8 latched[SIM_COLOURS], enabled;
		s64 ready_at;
	} led;

	u8 shift_register;
};

extern const struct sim_target sim_pcf8574, sim_mcp23008, sim_mcp23017, sim_mcp23s17;
extern const struct sim_target sim_74hc595, sim_pca9633, sim_led_chip;

/* board.c */
void sim_board_reset(struct sim_panel *panel);
const struct sim_target *sim_board_find(const char *name);
int sim_board_fit(struct sim_panel *panel, const struct sim_target *expander);
void sim_board_plug(struct sim_panel *panel, bool in);
const struct sim_target *sim_board_at(const struct sim_panel *panel, u16 i2c_address);
const struct sim_target *sim_board_selected(const struct sim_panel *panel, u8 chip_select);
void sim_board_check_clock(struct sim_panel *panel, const struct sim_target *target, u32 hz);
u8 sim_board_colour(const struct sim_panel *panel, enum sim_colour colour);
bool sim_board_lit(const struct sim_panel *panel);

/* port.c */
int sim_port_wire(struct sim_panel *panel, const u32 *pins);
int sim_port_wire_enable2(struct sim_panel *panel, u32 pin);
int sim_port_wire_leds(struct sim_panel *panel, const u32 *pins);
void sim_port_drive(struct sim_panel *panel, u32 high, u32 driven, s64 now);
u32 sim_port_sense(struct sim_panel *panel, s64 now);

/* led-chips.c */
bool sim_led_chip_is_at(u32 address);
u8 sim_led_chip_brightness(const struct sim_panel *panel, unsigned int output);
u32 sim_sn3193_ma(const struct sim_panel *panel);

/* pca9633.c */
u8 sim_pca9633_brightness(const struct sim_panel *panel, unsigned int led);

#endif /* SIM_BOARD_H */
