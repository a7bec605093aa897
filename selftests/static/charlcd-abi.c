// SPDX-License-Identifier: GPL-2.0-only
/*
 * The binary interface of charlcd, as a list in the assembler output.
 * It is compiled once with compat-charlcd.h and once with the kernel's
 * own header, and the two lists must be the same.
 */

#include <linux/build_bug.h>

#include "compat.h"

#define LIST(name, number)	({ asm volatile(".ascii \"->" name " %0\"" : : "i" (number)); })
#define VALUE(name)		LIST(#name, name)
#define SIZE(type)		LIST(#type, sizeof(type))

/* Zero, or an error. */
#define IS(what, type)		BUILD_BUG_ON_ZERO(!__same_type(what, type))
#define FUNCTION(result, ...)	typeof(result(struct charlcd *, ##__VA_ARGS__))

#define MEMBER(member, type)	LIST(#member, (long)&(member) + IS(typeof(member), type))
#define OP(name, ...)		MEMBER(name, FUNCTION(__VA_ARGS__) *)
#define CALL(name, ...)		LIST(#name, IS(name, FUNCTION(__VA_ARGS__)))

typedef struct charlcd *(alloc_fn)(unsigned int);

/* At address zero, so that a member's address is its offset. */
static struct charlcd *const lcd;
static struct charlcd_ops *const ops;

static __used void charlcd_abi(void)
{
	SIZE(enum charlcd_onoff);
	VALUE(CHARLCD_OFF);
	VALUE(CHARLCD_ON);
	SIZE(enum charlcd_shift_dir);
	VALUE(CHARLCD_SHIFT_LEFT);
	VALUE(CHARLCD_SHIFT_RIGHT);
	SIZE(enum charlcd_fontsize);
	VALUE(CHARLCD_FONTSIZE_SMALL);
	VALUE(CHARLCD_FONTSIZE_LARGE);
	SIZE(enum charlcd_lines);
	VALUE(CHARLCD_LINES_1);
	VALUE(CHARLCD_LINES_2);

	SIZE(struct charlcd);
	MEMBER(lcd->ops, const struct charlcd_ops *);
	MEMBER(lcd->char_conv, const unsigned char *);
	MEMBER(lcd->height, int);
	MEMBER(lcd->width, int);
	MEMBER(lcd->addr.x, unsigned long);
	MEMBER(lcd->addr.y, unsigned long);
	MEMBER(lcd->drvdata, void *);

	SIZE(struct charlcd_ops);
	OP(ops->backlight, void, enum charlcd_onoff);
	OP(ops->print, int, int);
	OP(ops->gotoxy, int, unsigned int, unsigned int);
	OP(ops->home, int);
	OP(ops->clear_display, int);
	OP(ops->init_display, int);
	OP(ops->shift_cursor, int, enum charlcd_shift_dir);
	OP(ops->shift_display, int, enum charlcd_shift_dir);
	OP(ops->display, int, enum charlcd_onoff);
	OP(ops->cursor, int, enum charlcd_onoff);
	OP(ops->blink, int, enum charlcd_onoff);
	OP(ops->fontsize, int, enum charlcd_fontsize);
	OP(ops->lines, int, enum charlcd_lines);
	OP(ops->redefine_char, int, char *);

	LIST("charlcd_alloc", IS(charlcd_alloc, alloc_fn));
	CALL(charlcd_free, void);
	CALL(charlcd_register, int);
	CALL(charlcd_backlight, void, enum charlcd_onoff);
}
