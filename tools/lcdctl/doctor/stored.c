// SPDX-License-Identifier: GPL-2.0-only
/*
 * The displays that setup has stored, as far as the kernel has no device for them.
 */

#include <stdio.h>
#include <unistd.h>

#include "config/client.h"
#include "config/store.h"
#include "doctor/doctor.h"

#define SET_UP_AGAIN	"If the display has moved, set it up again:\n    sudo lcdctl setup"

static void check_header(const char *what)
{
	if (!check_bus_lines())
		diagnose(what, header_fix());
}

static void check_entry(const struct entry *entry, bool for_report)
{
	const char *id = entry->config->value[SET_BUS], *what;
	const struct bus *bus = bus_find(id);
	const char *client = bus ? i2c_client(bus->number, config_address(entry->config)) : NULL;

	if (client && client_is_ours(client))
		return;

	printf("%s\n", entry->where);
	what = xasprintf("the display's I2C bus, %s, is not there",
			 for_report ? bus_id_without_serial(id) : id);
	/* With another display running, this is more likely a spare than the one in question. */
	if (!bus && display_list())
		remark(what);
	else if (!bus && !strcmp(id, HEADER_BUS))
		check_header(what);
	else if (!bus)
		diagnose(what, starts_with(id, "usb:") ?
			 "Plug the USB adapter into the port where it was before.\n" SET_UP_AGAIN :
			 "Switch that I2C bus on.\n" SET_UP_AGAIN);
	else if (exists(client))
		diagnose(xasprintf("the device \"%s\" has the display's address",
				   read_value(client, "name")),
			 xasprintf("Remove that device, or make setup forget the display:\n"
				   "    sudo lcdctl setup --remove --bus %u --address %s",
				   bus->number, entry->config->value[SET_ADDRESS]));
	else if (check_modules_taken())
		diagnose("the display is set up, but has not been started",
			 "Start the display:\n    sudo lcdctl setup --restore");
}

/* Return whether any display is stored, may be, or was meant to be. */
bool check_stored(bool for_report)
{
	const struct entry *entry;
	bool any = false;

	if (exists(STORE) && access(STORE, R_OK)) {
		pass_over(STORE, EACCES, NULL);
		return true;
	}

	for (entry = store_read(STORE); entry; entry = entry->next) {
		if (entry->fault) {
			printf("%s\n", entry->where);
			/* The reason may quote anything that the line has in it. */
			diagnose(xasprintf("the line is not used: %s", for_report ?
					   "'sudo lcdctl doctor' gives the reason" : entry->fault),
				 "Correct or delete the line. Then run:\n"
				 "    sudo lcdctl setup --restore");
		} else if (entry->config) {
			check_entry(entry, for_report);
		}
		any = any || entry->fault || entry->config;
	}

	return any;
}
