/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Every difference between the kernels that this builds for. Stable and vendor
 * kernels backport these changes, so Kbuild looks in the headers for each one
 * and no version number is tested.
 */
#ifndef LCD44780_COMPAT_H
#define LCD44780_COMPAT_H

/* Until 6.3, the probe that takes one argument had another name. */
#ifdef LCD44780_HAVE_I2C_PROBE_NEW
#define LCD44780_I2C_PROBE	probe_new
#else
#define LCD44780_I2C_PROBE	probe
#endif

/* Renamed in 6.8. */
#ifdef LCD44780_HAVE_OLD_PWM_APPLY
#define lcd44780_pwm_apply	pwm_apply_state
#else
#define lcd44780_pwm_apply	pwm_apply_might_sleep
#endif

/* Since 6.15, and in later releases of 6.12, setting a GPIO's value returns an error. */
#ifdef LCD44780_HAVE_GPIO_SET_RESULT
#define LCD44780_GPIO_SET_REPORTS	true
#define lcd44780_gpiod_set		gpiod_set_value_cansleep
#else
#define LCD44780_GPIO_SET_REPORTS	false
#define lcd44780_gpiod_set(line, level)	(gpiod_set_value_cansleep(line, level), 0)
#endif

/* Since 6.16, a binary attribute's callbacks take it as const. */
#ifdef LCD44780_HAVE_CONST_BIN_ATTR
#define LCD44780_BIN_CONST	const
#else
#define LCD44780_BIN_CONST
#endif

/* By 7.3, IIO's calls are in a namespace. Importing one that a kernel lacks is harmless. */
#ifdef LCD44780_CALLS_IIO
#include <linux/module.h>
MODULE_IMPORT_NS("IIO_CONSUMER");
#endif

#ifdef LCD44780_OUT_OF_TREE
#include "compat-charlcd.h"
#else
#include "../charlcd.h"
#endif

#endif /* LCD44780_COMPAT_H */
