/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_CLUSTERS_H
#define LCD44780_CLUSTERS_H

#include "text/cell.h"

bool lcd44780_cluster_join(struct lcd44780_cell *cell, u32 ch);

#endif /* LCD44780_CLUSTERS_H */
