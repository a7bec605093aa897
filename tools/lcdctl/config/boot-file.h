/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A Raspberry Pi's config.txt. Setup keeps its lines there between two comments, in one
 * block for each purpose. boot-lines.h lists what else the file has.
 */
#ifndef LCDCTL_BOOT_FILE_H
#define LCDCTL_BOOT_FILE_H

#include <stdbool.h>

/* How the two comments start. The block's title follows. */
#define BLOCK_BEGIN	"# lcdctl setup added this for "
#define BLOCK_END	"# End of what lcdctl setup added for "

struct block {
	const char *title;
	/* How its lines can start, and then NULL. Any other was put there by the user. */
	const char * const *starts;
};

const char *boot_file_path(void);
const char *boot_file_custom(void);
char *boot_file_line(const char *at);
const char *boot_file_overlay(const char *name, const char *parameters);
const char *boot_file_get(const struct block *block);
bool boot_file_has(const struct block *block, const char *lines);
void boot_file_put(const struct block *block, const char *lines);

#endif /* LCDCTL_BOOT_FILE_H */
