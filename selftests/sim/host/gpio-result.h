/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_GPIO_RESULT_H
#define SIM_GPIO_RESULT_H

#include <linux/gpio/driver.h>

/* What a GPIO chip's setters return: nothing, or since Linux 6.17 an errno. */
#define SIM_SET_RESULT	typeof(((struct gpio_chip *)NULL)->set(NULL, 0, 0))
#define SIM_SET_DONE	((SIM_SET_RESULT)0)

#endif /* SIM_GPIO_RESULT_H */
