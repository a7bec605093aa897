/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef RIG_BOARDS_H
#define RIG_BOARDS_H

struct wiring;

/* The simulator's commands that build the board, if it is more than a PCF8574. */
const char *board_commands(const struct wiring *wiring);
/* An overlay's fragments for all on the board but the display: expander, LEDs and keys. */
const char *board_fragments(const struct wiring *wiring);
/* The display's GPIO properties, for a wiring that names a board. */
const char *board_gpios(const struct wiring *wiring);

#endif /* RIG_BOARDS_H */
