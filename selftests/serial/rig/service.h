/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * lcd44780-serial.service and its clients, in a guest that has no systemd or udev.
 */
#ifndef SERVICE_H
#define SERVICE_H

#include <sys/types.h>

#include "../../lcdctl/rig/child.h"
#include "../../lcdctl/rig/displays.h"

#define PORT		"/run/lcd44780/serial"
#define LOG		"/tmp/log"
#define LCD_GROUP	990

#define DIMMER_NODE	"dimmer: dimmer { compatible = \"pwm-backlight\";" \
			"pwms = <&panel0 1 50000 0>; brightness-levels = <0 100>;" \
			"num-interpolated-steps = <100>; default-brightness-level = <100>; };"
/* A display with both a contrast and a brightness to set. */
#define WITH_LEVELS	.no_light = true, .nodes = DIMMER_NODE, \
			.properties = PWM_CONTRAST "backlight = <&dimmer>;"

extern pid_t service;
/* What "systemctl edit" has added to the unit's Environment. */
extern const char *service_environment;

/* Run a command until it is stopped, or until the next test. Its output goes to LOG. */
pid_t spawn(const char *command);
/* Return its wait status. */
int stop(pid_t pid, int signal);
void stop_all(void);
const char *unit_value(const char *unit, const char *key);
/* What the udev rules do for a new display. */
void give_to_group(void);
void service_start(void);
/* From nothing to a display and the service. */
void service_up(const struct wiring *wiring);
/* Whether the glass comes to show this within ten seconds. A '?' stands for any code. */
bool comes_to_show(const char *text);
/* The same for a number in the panel's state. */
bool comes_to_be(const char *key, long long value);

#endif /* SERVICE_H */
