/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The little of the kernel that the driver's pure files use, so that the very
 * same sources build as a program. lcdctl is one, and the tests have others.
 */
#ifndef LCDCTL_KERNEL_H
#define LCDCTL_KERNEL_H

#include <asm-generic/errno-base.h>
#include <asm/types.h>
#include <ctype.h>
#include <limits.h>
#include <linux/const.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;

#define U8_MAX		UINT8_MAX
#define U16_MAX		UINT16_MAX
#define S16_MAX		INT16_MAX

/* With the spelling __attribute__, checkpatch would ask this definition to use itself. */
#define __printf(pattern, first)	__attribute((format(printf, pattern, first)))

#define BIT(n)			(1UL << (n))
#define GENMASK(high, low)	(BIT((high) + 1) - BIT(low))
#define DIV_ROUND_UP(n, d)	__KERNEL_DIV_ROUND_UP(n, d)
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

/* Wide enough for every unsigned int, on a 32-bit machine too. */
static inline long long shim_min(long long a, long long b)
{
	return a < b ? a : b;
}

static inline long long shim_clamp(long long value, long long low, long long high)
{
	return value < low ? low : shim_min(value, high);
}

#define min(a, b)			shim_min(a, b)
#define min_t(type, a, b)		((type)shim_min(a, b))
#define clamp_t(type, value, low, high)	((type)shim_clamp(value, low, high))

static inline unsigned long rounddown_pow_of_two(unsigned long number)
{
	while (number & (number - 1))
		number &= number - 1;

	return number;
}

static inline int hex_to_bin(unsigned char digit)
{
	if (!isxdigit(digit))
		return -1;

	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

static inline int hex2bin(u8 *bytes, const char *digits, size_t count)
{
	for (; count; count--, digits += 2) {
		if (hex_to_bin(digits[0]) < 0 || hex_to_bin(digits[1]) < 0)
			return -EINVAL;
		*bytes++ = hex_to_bin(digits[0]) * 16 + hex_to_bin(digits[1]);
	}

	return 0;
}

#endif /* LCDCTL_KERNEL_H */
