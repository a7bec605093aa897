// SPDX-License-Identifier: GPL-2.0-only
/*
 * Rows that wait for their turn on the screen.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "layout/reel.h"
#include "util.h"

void reel_add(struct reel *reel, const char *row)
{
	size_t size = strlen(row) + 1;

	if (reel->length + size > reel->room) {
		reel->room = 2 * (reel->length + size);
		reel->rows = realloc(reel->rows, reel->room);
		if (!reel->rows)
			errx(STATUS_FAILED, "out of memory");
	}
	memcpy(reel->rows + reel->length, row, size);
	reel->length += size;
	reel->count++;
}

/* Remove the first row, which must be there. */
void reel_drop(struct reel *reel)
{
	size_t size = strlen(reel->rows) + 1;

	reel->length -= size;
	reel->count--;
	memmove(reel->rows, reel->rows + size, reel->length);
}

/* The memory is kept for the next rows. */
void reel_empty(struct reel *reel)
{
	reel->length = 0;
	reel->count = 0;
}
