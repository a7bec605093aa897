/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_TIMING_H
#define LCD44780_TIMING_H

#include <linux/types.h>

/**
 * struct lcd44780_timing - the least that a controller must be given, in ns
 * @name: the controller, as the `controller` attribute shows it
 * @cycle: from one rise of E to the next
 * @pulse: E high; this covers data setup and the delay of read data
 * @rest: E low, even after an interrupt has stretched the pulse over the cycle
 * @setup: RS and RW steady before E rises
 * @hold: every line steady after E falls
 * @command: execution of any instruction but the following
 * @data: execution of a RAM write or read, with the address counter's update
 * @clear: execution of clear and of home
 * @first_init: after the first function set of initialisation
 * @second_init: after the second
 * @power_on: from power to the first instruction
 * @before_status: from an instruction to the first read of the busy flag
 * @clear_status: the same after a clear, if that is longer
 * @after_status: from the fall of the busy flag to the next instruction
 */
struct lcd44780_timing {
	const char *name;
	u32 cycle;
	u32 pulse;
	u32 rest;
	u32 setup;
	u32 hold;
	u32 command;
	u32 data;
	u32 clear;
	u32 first_init;
	u32 second_init;
	u32 power_on;
	u32 before_status;
	u32 clear_status;
	u32 after_status;
};

#endif /* LCD44780_TIMING_H */
