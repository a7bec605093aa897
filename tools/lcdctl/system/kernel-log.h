/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_KERNEL_LOG_H
#define LCDCTL_KERNEL_LOG_H

#include <stdbool.h>

char **kernel_driver_messages(void);
bool kernel_refused_a_module(void);
const char *kernel_deferral(const char *device);
const char *kernel_complaint(const char *driver, const char *device);

#endif /* LCDCTL_KERNEL_LOG_H */
