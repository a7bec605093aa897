// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display on I2C: whether its chip answers, and where else it might be.
 */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "devices/overlay.h"
#include "doctor/doctor.h"
#include "products/scan.h"
#include "system/board.h"
#include "system/i2c.h"
#include "system/program.h"

/* The address bits that jumpers set. Backpacks are sold with all three high. */
#define ADDRESS_JUMPERS	0x07

/* Few systems load i2c-dev by themselves. Return 0, or why the bus cannot be probed. */
int prepare_to_probe(unsigned long bus)
{
	const char *output;

	if (!exists("/sys/class/i2c-dev") && !geteuid())
		program_run(split("modprobe i2c-dev", " "), &output);

	return access(xasprintf("/dev/i2c-%lu", bus), R_OK | W_OK) ? errno : 0;
}

static void sda_is_low(const char *client)
{
	diagnose(xasprintf("SDA is held low on I2C bus %lu, so no chip can be reached",
			   i2c_bus(client)), SDA_LOW_FIX);
}

/*
 * @client seems to answer, but so does every address if SDA is low: then return false. So
 * it does on a @deaf adapter, which never reports a missing chip. One empty address rules
 * both out.
 */
bool check_sda(const char *client, bool *deaf)
{
	unsigned long bus = i2c_bus(client);
	unsigned int address = 0;

	*deaf = false;
	if (prepare_to_probe(bus))
		return true;
	while ((address = address_after(address, models->chip->addresses)))
		if (scan_addresses(bus, address_bit(address)).absent)
			return true;

	*deaf = !scan_bus(bus).sda_low;
	if (!*deaf)
		sda_is_low(client);

	return *deaf;
}

static const char *readdress(const struct device *device, const char *client, unsigned long address)
{
	const char *bus = xasprintf("/sys/bus/i2c/devices/i2c-%lu", i2c_bus(client));
	const char *setup = xasprintf("sudo lcdctl setup --bus %lu", i2c_bus(client));
	bool other_kind = device->native ? address < I2C_FIRST_NATIVE :
					   i2c_is_native_address(address);

	if (device->properties.description)
		return xasprintf("Remove the old address, and set the display up again:\n    %s",
				 xasprintf("%s --remove --address %#lx && %s", setup,
					   i2c_address(client), setup));
	if (other_kind && !(device->node && board_is_pi()))
		return xasprintf("That address belongs to another kind of display.\n%s\n%s",
				 device->node ?
				 "Remove the display's overlay or device-tree node, and reboot." :
				 xasprintf("Write %#lx to %s/delete_device.", i2c_address(client),
					   bus),
				 "Then run:\n    sudo lcdctl setup");
	if (other_kind && device->native)
		return "That address belongs to a backpack.\n"
		       "Use the overlay lcd44780-pcf8574 in config.txt, and reboot.";
	if (other_kind)
		return xasprintf("If the display has no backpack, %s\n"
				 "If it has a backpack, give your overlay addr=%#lx.\n"
				 "Make the change in config.txt, and reboot.",
				 "use the overlay for an AiP31068 or ST703x.", address);
	if (device->node)
		return overlay_lines(device, address, NULL);

	return xasprintf("Move the display to the new address:\n    %s && %s",
			 xasprintf("echo %#lx | sudo tee %s/delete_device", i2c_address(client),
				   bus),
			 xasprintf("echo %s %#lx | sudo tee %s/new_device",
				   read_value(client, "name") ?: "", address, bus));
}

/* Scan the other addresses that such a chip can have. */
static struct scan search(const char *client)
{
	bool is_mcp = strstr(read_value(client, "name") ?: "", "mcp23");
	unsigned int addresses = model_find(is_mcp ? "adafruit" : "common")->chip->addresses &
				 ~address_bit(i2c_address(client));
	struct scan scan = scan_addresses(i2c_bus(client), addresses);

	if (!scan.absent)
		scan = scan_bus(i2c_bus(client));
	scan.present &= addresses;

	return scan;
}

/* Return the addresses where a chip answers, as text, and the likeliest in @found. */
static const char *answering(const struct scan scan, unsigned long *found)
{
	unsigned int address = 0;
	const char *list = "";

	while ((address = address_after(address, scan.present))) {
		list = xasprintf("%s%s%#x", list, *list ? ", " : "", address);
		if ((*found & ADDRESS_JUMPERS) != ADDRESS_JUMPERS)
			*found = address;
	}

	return list;
}

static bool is_display_or_expander(const struct device *device, const char *client)
{
	return exists(xasprintf("%s/of_node/gpio-controller", client)) ||
	       !strcmp(resolve(client, ".") ?: "", resolve(device->dir, ".") ?: "");
}

void no_answer(const struct device *device, const char *client, int error)
{
	const char *what = xasprintf("no answer at %s (%s)", i2c_place(client), strerror(error));
	unsigned long found = 0;
	const char *others;
	struct scan scan;
	int unprobed;

	/* The scan finds displays only, so it is of no use for a DAC, a PWM or a supply. */
	if (!is_display_or_expander(device, client)) {
		diagnose(what, "Check that chip's power, its SDA and SCL wires, and its address.");
		return;
	}

	unprobed = prepare_to_probe(i2c_bus(client));
	scan = search(client);
	if (scan.sda_low) {
		sda_is_low(client);
		return;
	}

	others = answering(scan, &found);
	if (found) {
		diagnose(xasprintf("%s\nBut a chip answers at %s.", what, others),
			 xasprintf("Do you have another I2C chip at %#lx?\n"
				   "If you do, check the display's power, SDA and SCL wires.\n"
				   "If you do not, your display is at %#lx.\n%s",
				   found, found, readdress(device, client, found)));
		return;
	}

	diagnose(what, xasprintf(NO_ANSWER_FIX "%s%s", !device->native ? "" :
				 "\nIf the display has a reset pin, check that wire too.",
				 !device->display ? "" :
				 "\nThe driver starts the display by itself when it answers."));
	if (unprobed)
		pass_over("whether the display is at another address", unprobed,
			  i2c_excuse(unprobed));
}

/* Return false only if the device is known not to answer. */
bool check_answer(const struct device *device, const char *client)
{
	bool unreadable = device->native || i2c_is_native_address(i2c_address(client));
	int error = prepare_to_probe(i2c_bus(client));
	enum presence presence = CHIP_UNKNOWN;
	bool deaf;

	if (!error) {
		presence = i2c_probe(i2c_bus(client), i2c_address(client),
				     unreadable ? PROBE_BY_WRITE : PROBE_BY_READ);
		error = errno;
	}

	/* If the adapter has no Quick write, the kernel's log has the driver's own attempt. */
	if (presence == CHIP_UNKNOWN && error != EOPNOTSUPP)
		pass_over(xasprintf("whether %s answers", i2c_place(client)), error,
			  i2c_excuse(error));
	if (presence == CHIP_ABSENT)
		no_answer(device, client, error);

	return presence != CHIP_ABSENT && check_sda(client, &deaf);
}
