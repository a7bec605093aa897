// SPDX-License-Identifier: GPL-2.0-only
/*
 * A machine on which nothing has been set up, and a person at its keyboard.
 */

#include <string.h>

#include "setup.h"

/* @bench is for the simulator, which has a new NHD-0216K1Z and no bridge before it. */
void fresh(const char *board, const char *bench)
{
	sh("rm -f " STORE "; for client in /sys/bus/i2c/devices/[0-9]*; do\n"
	   "[ ! -e $client ] || [ -e $client/of_node ] || grep -qx dummy $client/name ||\n"
	   "echo 0x${client##*-} >$client/../delete_device; done");
	rig_reset();
	board_is(board);
	sim(str("usb_unplug; nhd-0216k1z; %s; plug; zero", bench));
}

/* The file without its comments, or "" if there is none. */
const char *stored(void)
{
	const char *text = exists(STORE) ? get(STORE) : "";

	while (*text == '#')
		text = strchr(text, '\n') + 1;

	return text;
}

/* Wait for output that ends in @question, and then type. */
void reply(const char *question, const char *answer)
{
	if (!await(question))
		die("no question \"%s\" after this output:\n%s", question, child.output);
	type(answer);
}

/* Whether no pin of the backpack has moved since it got power. */
bool untouched(void)
{
	return !count("pulses") && !count("light_changes") && !state("port_low");
}
