/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_VERSION_H
#define LCD44780_VERSION_H

/* dkms.conf has the same, which the lint suite checks. */
#define LCD44780_VERSION "1.3.0"

#endif /* LCD44780_VERSION_H */
