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

/* Advice that several checks give. Not every display takes 5 V, so it never names that. */
#define LEVEL_SHIFTER \
	"A level shifter needs GND, 3.3 V on LV, and the display's supply on HV."
#define NO_ANSWER_FIX \
	"Check the four wires: GND, VCC, SDA and SCL. SDA and SCL may be swapped.\n" \
	LEVEL_SHIFTER
#define SDA_LOW_FIX \
	"Switch the power off. Check that the SDA wire is not on a ground pin.\n" \
	"Check that each chip on the bus has power: one without can pull SDA low.\n" \
	LEVEL_SHIFTER

/* backpack.c */
int prepare_to_probe(unsigned long bus);
bool check_sda(const char *client, bool *deaf);
void no_answer(const struct device *device, const char *client, int error);
bool check_answer(const struct device *device, const char *client);

/* boot-lines.c */
bool check_display_lines(void);
bool check_bus_lines(void);
void note_doomed_lines(void);
void report_boot_lines(void);

/* expanders.c */
const char *expander_fix(const char *node);

/* light.c, limits.c */
void check_light_chip(const struct device *device);
void note_limits(const struct device *device, bool in_full);

/* no-display.c */
const char *header_fix(void);
void check_no_display(void);

/* stored.c */
bool check_stored(bool for_report);

/* running.c, unbound.c. A display that was named gets its findings @in_full. */
void check_running(const struct device *device, bool in_full, bool for_report);
bool check_modules_taken(void);
void check_unbound(const struct device *device);

#endif /* LCDCTL_DOCTOR_H */
