/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The running device tree. A node is the path of its directory in sysfs.
 */
#ifndef LCDCTL_TREE_H
#define LCDCTL_TREE_H

#include <stdbool.h>
#include <stddef.h>

#define TREE_ROOT	"/sys/firmware/devicetree/base"

char **tree_nodes(void);
const char *tree_name(const char *node);
const char *tree_by_phandle(unsigned int phandle);
const char *tree_follow(const char *node, const char *property);
const char *tree_disabled(const char *node);
char **tree_users(const char *node, const char *pattern);

const char *tree_match(const char *node, const char *patterns);
const unsigned int *tree_cells(const char *node, const char *property, size_t *count);
unsigned int tree_number(const char *node, const char *property, unsigned int otherwise);

#endif /* LCDCTL_TREE_H */
