/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The doctor's checks. Each prints what it finds, through checks/findings.c.
 */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "checks/checks.h"
#include "commands.h"
#include "devices/device.h"
#include "util.h"

/* doctor.c, report.c. What is @for_report will be sent to others, and has nothing private. */
enum status run_checks(const char *name, bool for_report);
enum status run_report(const struct request *request);

/* backpack.c */
const char *i2c_client_of(const char *node);
void no_answer(const struct device *device, const char *client, int error);
bool check_answer(const struct device *device, const char *client);

/* boot-lines.c */
void report_boot_lines(void);

/* expanders.c */
const char *expander_fix(const char *node);

/* light.c, limits.c */
void check_light_chip(const struct device *device);
void note_limits(const struct device *device);

/* signatures.c */
bool check_modules_taken(void);

/* stored.c */
bool check_stored(bool for_report);

/* running.c, unbound.c */
void check_running(const struct device *device, bool for_report);
void check_unbound(const struct device *device);

#endif /* LCDCTL_DOCTOR_H */
