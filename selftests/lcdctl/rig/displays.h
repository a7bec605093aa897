/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DISPLAYS_H
#define DISPLAYS_H

#include "rig.h"

#define HEART		"000a1f1f0e040000"
#define BELL		"040e0e0e1f000400"
#define PATTERN_16X2	"0ABCDEFGHIJKLMN\b|1abcdefghijklmn\b"
#define PWM_CONTRAST	"pwms = <&panel0 0 50000 0>; pwm-names = \"contrast\";"

/* The compatibles of boards, from their device trees, with a blank between two. */
#define PI		"raspberrypi,4-model-b brcm,bcm2711"
#define BLACK		"ti,am335x-bone-black ti,am335x-bone ti,am33xx"
#define POCKET		"ti,am335x-pocketbeagle ti,am335x-bone ti,am33xx"
#define BONE_AI		"beagle,am5729-beagleboneai ti,am5728 ti,dra742 ti,dra74 ti,dra7"
#define BONE_AI64	"beagle,j721e-beagleboneai64 ti,j721e"
#define POCKET2		"beagle,am62-pocketbeagle2 ti,am625"
#define BEAGLEY		"beagle,am67a-beagley-ai ti,j722s"
#define ORANGE_PI	"xunlong,orangepi-zero allwinner,sun8i-h2-plus"

void board_is(const char *compatibles);
void load_driver(void);
void up(const struct wiring *wiring);
void describe(const struct wiring *wiring);
void up_unbound(const struct wiring *wiring);
const char *shape_at(int x, int y);

#endif /* DISPLAYS_H */
