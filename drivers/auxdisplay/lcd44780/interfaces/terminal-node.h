/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_TERMINAL_NODE_H
#define LCD44780_TERMINAL_NODE_H

struct lcd44780;

int devm_lcd44780_node_register(struct lcd44780 *lcd);

#endif /* LCD44780_TERMINAL_NODE_H */
