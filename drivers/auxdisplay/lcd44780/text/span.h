/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SPAN_H
#define LCD44780_SPAN_H

#include <linux/types.h>

/* Text that is still to be read. It may hold NULs, which are nowhere valid. */
struct lcd44780_span {
	const char *at;
	const char *end;
};

static inline size_t lcd44780_left(const struct lcd44780_span *span)
{
	return span->end - span->at;
}

bool lcd44780_take(struct lcd44780_span *span, const char *prefix);
bool lcd44780_next_in(const struct lcd44780_span *span, const char *set);
bool lcd44780_skip_blanks(struct lcd44780_span *span);
int lcd44780_take_digits(struct lcd44780_span *span, int base);

#endif /* LCD44780_SPAN_H */
