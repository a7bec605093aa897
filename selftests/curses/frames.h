/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What frames.c and its test agree on.
 */
#ifndef FRAMES_H
#define FRAMES_H

#define MOST_ROWS	4
#define MOST_COLS	40

/* Few enough that each has a glyph slot. After ESC [ L, most of the letters are codes. */
#define DRAWINGS	L"┌─│┘┼°"
#define ONLY_IN_UTF8	L"äéｱ"
#define CHARACTERS	L"  +-*0129BCDGILbcdjklqrxy" DRAWINGS ONLY_IN_UTF8

#define FRAME_AT_RANDOM	'r'
/* A fixed frame, with characters that ncurses gives two columns each. */
#define FRAME_OF_WIDE	'w'

#endif /* FRAMES_H */
