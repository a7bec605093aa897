/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CONTROLLER_H
#define LCD44780_CONTROLLER_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "bus/bus.h"
#include "controller/chips.h"

/**
 * struct lcd44780_controller - the one or two controllers of a display
 * @dev: for messages
 * @id: the display's number, for the tracepoint
 * @info: which kind they are
 * @own: what that kind keeps for itself
 * @bus: the way to them
 * @function: as at the last resync; see &struct lcd44780_image
 * @function_unsent: that resync had to leave it as it was
 * @chip: each one's last instruction
 * @chip.sent_at: when it was on the pins
 * @chip.busy_ns: the longest it may take; 0 if that has been seen to
 * @chip.aim_ns: how long after a RAM access the busy flag has lately been down
 * @may_read: the firmware node permits reads
 * @can_read: and they made sense when last tried
 * @warned: the user knows that they did not
 * @instructions: how many were written
 *
 * There is no lock: the painter is the only caller.
 */
struct lcd44780_controller {
	struct device *dev;
	int id;
	const struct lcd44780_chip_info *info;
	void *own;
	struct lcd44780_bus *bus;
	u8 function;
	bool function_unsent;
	struct {
		ktime_t sent_at;
		u32 busy_ns;
		u32 aim_ns;
	} chip[LCD44780_MAX_CHIPS];
	bool may_read;
	bool can_read;
	bool warned;
	unsigned long instructions;
};

int lcd44780_controller_init(struct lcd44780_controller *ctl, struct device *dev, int id,
			     struct lcd44780_bus *bus);
int lcd44780_controller_hold(struct lcd44780_controller *ctl, bool held);
int lcd44780_controller_resync(struct lcd44780_controller *ctl, u8 function,
			       enum lcd44780_trust trust);
int lcd44780_controller_set_modes(struct lcd44780_controller *ctl, u8 control, bool clear);
int lcd44780_controller_adjust(struct lcd44780_controller *ctl);
int lcd44780_controller_write(struct lcd44780_controller *ctl, unsigned int chip,
			      unsigned int instruction);
int lcd44780_controller_write_all(struct lcd44780_controller *ctl, unsigned int instruction);
int lcd44780_controller_send_all(struct lcd44780_controller *ctl, unsigned int instruction, u32 ns);
int lcd44780_controller_read(struct lcd44780_controller *ctl, unsigned int chip);

#endif /* LCD44780_CONTROLLER_H */
