// SPDX-License-Identifier: GPL-2.0-only
/*
 * A machine on which nothing has been set up, and a person at its keyboard.
 */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "setup.h"

/* @bench is for the simulator, which has a new NHD-0216K1Z and no bridge before it. */
void fresh(const char *board, const char *bench)
{
	sh("rm -f " STORE "; for client in /sys/bus/i2c/devices/[0-9]*; do\n"
	   "[ ! -e $client ] || [ -e $client/of_node ] || grep -qx dummy $client/name ||\n"
	   "echo 0x${client##*-} >$client/../delete_device; done\n"
	   "for name in $(cut -d ' ' -f 1 " DESCRIPTIONS " 2>/dev/null); do\n"
	   "echo $name >" DESCRIPTIONS "; done");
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

/* As start(), but the input is a terminal. ends() hangs it up, so await the last words first. */
void start_on_terminal(const char *command)
{
	int master, slave;

	if (!exists("/dev/pts/ptmx"))
		sh("mkdir -p /dev/pts && mount -t devpts none /dev/pts");
	master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
	slave = master < 0 || unlockpt(master) ? -1 : open(ptsname(master), O_RDWR | O_NOCTTY);
	if (slave < 0)
		die("no pseudo-terminal: %m");

	start(str("exec <&%d; %s", slave, command));
	close(slave);
	close(child.to);
	child.to = master;
}

/* Answer every question of yes or no as a person would who looks at the panel. */
void answer_truly(const char *greeting)
{
	while (await(YES_OR_NO)) {
		const char *end = child.output + child.length;
		bool yes = true;

		if (!strcmp(end - strlen(READ), READ))
			yes = !strcmp(glass_text(), greeting);
		if (!strcmp(end - strlen(LIGHT), LIGHT))
			yes = state("light");
		type(yes ? "y\n" : "n\n");
	}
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
