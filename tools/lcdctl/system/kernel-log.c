// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the kernel has to say about the driver, and about a device that has none.
 */

#include <string.h>
#include <sys/klog.h>

#include "system/kernel-log.h"
#include "util.h"

#define KLOG_READ_ALL	3
#define KLOG_SIZE	10

/* What follows @mark in the last line of @text that has it, or NULL. */
static const char *after_last(const char *text, const char *mark)
{
	const char *last = NULL;

	while ((text = strstr(text, mark))) {
		text += strlen(mark);
		last = text;
	}

	return last ? xasprintf("%.*s", (int)strcspn(last, "\n"), last) : NULL;
}

/* Why the device's probe is deferred, which may be ""; NULL if it is not known to be. */
const char *kernel_deferral(const char *device)
{
	const char *list = read_file("/sys/kernel/debug/devices_deferred", NULL);

	return list ? after_last(xasprintf("\n%s", list), xasprintf("\n%s\t", device)) : NULL;
}

/* NULL, with errno set, if it cannot be read. */
static const char *read_log(void)
{
	int size = klogctl(KLOG_SIZE, NULL, 0);
	char *log;

	if (size < 0)
		return NULL;

	/* Each line grows by its level and its time. */
	log = allocate(2 * (size_t)size + 1);

	return klogctl(KLOG_READ_ALL, log, 2 * size) < 0 ? NULL : log;
}

/*
 * The lines that the driver, or the kernel's own, has logged; or NULL with errno set. Other
 * lines that name it are left out: the kernel's command line can have a host name in it.
 */
char **kernel_driver_messages(void)
{
	const char *log = read_log();
	char **lines, **line, **end;

	if (!log)
		return NULL;

	lines = split(log, "\n");
	for (line = lines, end = lines; *line; line++) {
		/* A line is "<LEVEL>", and then "[TIME]" and "[CALLER]" if the kernel has them. */
		char *stamped = *line + strspn(*line, "<0123456789>");
		const char *text = stamped;

		while (*text == '[' && strchr(text, ']'))
			text = strchr(text, ']') + 1;
		text += *text == ' ';
		if (starts_with(text, "lcd44780") || starts_with(text, "hd44780"))
			*end++ = stamped;
	}
	*end = NULL;

	return lines;
}

/* The messages are those of kernel/module/signing.c and of lockdown. Neither names the module. */
bool kernel_refused_a_module(void)
{
	const char *log = read_log() ?: "";

	return strstr(log, "Loading of unsigned module is rejected") ||
	       strstr(log, "Loading of module with unavailable key is rejected") ||
	       strstr(log, "unsigned module loading is restricted");
}

/* The driver's last reason for a failed probe; "" if none; or NULL with errno set. */
const char *kernel_complaint(const char *driver, const char *device)
{
	const char *message, *log = read_log();

	if (!log)
		return NULL;

	/* The form of dev_err_probe(), which the driver reports every cause with. */
	message = after_last(log, xasprintf("%s %s: error ", driver, device));

	return message ? xasprintf("error %s", message) : "";
}
