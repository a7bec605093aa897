// SPDX-License-Identifier: GPL-2.0-only
/*
 * The N in /dev/lcdN of each stored display. A line with no number takes the first that is
 * free. That is enough for a machine's only display, and it is all that version 1.2.0 stored.
 */

#include <stdio.h>
#include <string.h>

#include "config/client.h"
#include "config/numbers.h"
#include "system/tree.h"

/* NULL if it has not been started. */
const struct display *stored_display(const struct config *config)
{
	const struct bus *bus = bus_find(config->value[SET_BUS]);
	unsigned int address = config_address(config);

	return bus && client_is_ours(i2c_client(bus->number, address)) ?
	       client_display(bus, address) : NULL;
}

/* The line that has @number; with NULL, the first that has any. NULL if there is none. */
const struct entry *number_owner(const char *number)
{
	const struct entry *entry = store_read(STORE);

	for (; entry; entry = entry->next) {
		const char *own = entry->config ? entry->config->value[SET_NUMBER] : NULL;

		if (own && !strcmp(own, number ?: own))
			break;
	}

	return entry;
}

/* The number that it has now; NULL if storing that would cost it /dev/lcd, or rob another. */
const char *number_to_keep(const struct display *display)
{
	const char *number = display->name + strlen("lcd");

	return number_owner(number) || (display_has_charlcd(display) && strcmp(number, "0")) ?
	       NULL : number;
}

/* The lowest number from @from on that is not stored, in use, or an alias in the device tree. */
const char *number_free(unsigned int from)
{
	const char *number;

	do {
		number = xasprintf("%u", from++);
	} while (number_owner(number) || display_find(number) ||
		 exists(xasprintf(TREE_ROOT "/aliases/lcd%s", number)));

	return number;
}

/* How many displays are stored or in the device tree. */
unsigned int displays_known(void)
{
	const struct device *device;
	const struct entry *entry;
	unsigned int count = 0;

	for (entry = store_read(STORE); entry; entry = entry->next)
		count += !!entry->config;
	for (device = device_list(NULL); device; device = device->next)
		count += device->node && device->dir;

	return count;
}

static void write_down(const struct entry *entry)
{
	const struct display *display = stored_display(entry->config);
	struct config config = *entry->config;

	config.value[SET_NUMBER] = display ? number_to_keep(display) : NULL;
	if (!config.value[SET_NUMBER] || (display_is(display, "0") && displays_known() == 1))
		return;

	store_put(config.value[SET_BUS], config_address(&config), &config);
	printf("The display at %s stays /dev/%s from now on.\n", config.value[SET_ADDRESS],
	       display->name);
}

/* Give each running display's line the number that the display has now, if it needs one. */
void numbers_write_down(void)
{
	const struct entry *entry;

	for (entry = store_read(STORE); entry; entry = entry->next)
		if (entry->config && !entry->config->value[SET_NUMBER])
			write_down(entry);
}
