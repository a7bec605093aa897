# SPDX-License-Identifier: GPL-2.0-only
#
# For `make -C KDIR M=` this directory, as Buildroot does it, and for a kernel that
# takes this whole repository as one of its directories.

obj-$(if $(KBUILD_EXTMOD),m,$(CONFIG_LCD44780)) += drivers/auxdisplay/lcd44780/
