/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DISPLAYS_H
#define DISPLAYS_H

#include "rig.h"

#define HEART		"000a1f1f0e040000"
#define BELL		"040e0e0e1f000400"
#define PATTERN_16X2	"0ABCDEFGHIJKLMN\b|1abcdefghijklmn\b"
#define PWM_CONTRAST	"pwms = <&panel0 0 50000 0>; pwm-names = \"contrast\";"

void load_driver(void);
void up(const struct wiring *wiring);
void describe(const struct wiring *wiring);
void up_unbound(const struct wiring *wiring);
const char *shape_at(int x, int y);

#endif /* DISPLAYS_H */
