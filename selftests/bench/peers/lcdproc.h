/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDPROC_H
#define LCDPROC_H

/* Start LCDd on a 20x4 behind the first panel's PCF8574, on the 100 kHz adapter. */
void lcdproc_start(void);
/* Have it show @rows, each ended by '|' but the last, and wait until it has. */
void lcdproc_show(const char *rows);
void lcdproc_stop(void);

#endif /* LCDPROC_H */
