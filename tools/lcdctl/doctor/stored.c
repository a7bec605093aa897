// SPDX-License-Identifier: GPL-2.0-only
/*
 * The displays that setup has stored, as far as the kernel has no device for them.
 */

#include <stdio.h>
#include <unistd.h>

#include "doctor/doctor.h"
#include "setup/client.h"
#include "setup/store.h"

static void check_entry(const struct entry *entry)
{
	const char *id = entry->choice->value[SET_BUS], *what;
	const struct bus *bus = bus_find(id);
	const char *client = bus ? bus_client(bus, choice_address(entry->choice)) : NULL;

	if (client && client_is_ours(client))
		return;

	printf("%s\n", entry->where);
	what = format("its bus, %s, is not there", id);
	/* With another display running, this is more likely a spare than the one in question. */
	if (!bus && display_list())
		printf("  note: %s\n", what);
	else if (!bus)
		diagnose(what, starts_with(id, "usb:") ?
			 "plug the bridge in where it was, or run: sudo lcdctl setup" :
			 "switch that bus on, or run: sudo lcdctl setup");
	else if (exists(client))
		diagnose(format("the device \"%s\" has its address", read_value(client, "name")),
			 format("remove that, or: sudo lcdctl setup --remove --bus %u --address %s",
				bus->number, entry->choice->value[SET_ADDRESS]));
	else if (check_modules_taken())
		diagnose("it is stored, but has not been started",
			 "sudo lcdctl setup --restore");
}

/* Return whether any display is stored, or was meant to be. */
bool check_stored(void)
{
	const struct entry *entry;
	bool any = false;

	if (exists(STORE) && access(STORE, R_OK)) {
		pass_over(STORE, EACCES, NULL);
		return false;
	}

	for (entry = store_read(STORE); entry; entry = entry->next) {
		if (entry->fault) {
			printf("%s\n", entry->where);
			diagnose(format("the line is not used: %s", entry->fault),
				 "correct or delete it, and run: sudo lcdctl setup --restore");
		} else if (entry->choice) {
			check_entry(entry);
		}
		any = any || entry->fault || entry->choice;
	}

	return any;
}
