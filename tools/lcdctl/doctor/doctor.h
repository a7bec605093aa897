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

/* doctor.c, report.c. With @for_report the output is for others, so it has nothing private. */
enum status run_checks(const char *name, bool for_report);
enum status run_report(const struct request *request);

/* backpack.c */
void no_answer(const struct device *device, const char *client, int error);
bool check_answer(const struct device *device, const char *client);

/* boot-lines.c */
void report_boot_lines(void);

/* expanders.c */
const char *expander_fix(const char *node);

/* light.c, limits.c */
void check_light_chip(const struct device *device);
void note_limits(const struct device *device);

/* stored.c */
bool check_stored(bool for_report);

/* running.c, unbound.c */
void check_running(const struct device *device, bool for_report);
bool check_modules_taken(void);
void check_unbound(const struct device *device);

#endif /* LCDCTL_DOCTOR_H */
