/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The little that lcdctl needs of libgpiod, the same for both its versions.
 * Levels are the display's: libgpiod inverts an active-low line. On failure these
 * return NULL or a negative number, with errno set.
 */
#ifndef LCDCTL_GPIO_H
#define LCDCTL_GPIO_H

#include "devices/wires.h"
#include "util.h"

#define GPIO_CONSUMER	"lcdctl"

struct gpio;

/* Return who has the line, which is "" if it is free. This changes nothing. */
const char *gpio_holder(const struct wire *wire);
/* Take the line as a low output. */
struct gpio *gpio_take(const struct wire *wire);
/* Make it an input, or a low output again. */
int gpio_direct(struct gpio *gpio, bool input);
int gpio_set(struct gpio *gpio, bool level);
int gpio_get(struct gpio *gpio);
void gpio_release(struct gpio *gpio);

static inline const char *gpio_name_holder(bool used, const char *consumer)
{
	if (!used)
		return "";

	return consumer ? xasprintf("\"%s\"", consumer) :
			  "the kernel, for something other than GPIO";
}

#endif /* LCDCTL_GPIO_H */
