# SPDX-License-Identifier: GPL-2.0-only
#
# The programs that run in the guest, into $(O)/bin. tools/guest/build calls this.

CFLAGS := -O2 -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers \
	-Wno-sign-compare -Werror -D_GNU_SOURCE -isystem $(HARNESS)

PROGRAMS := $(patsubst %.c,$(O)/bin/%,$(filter-out rig.c,$(wildcard *.c)))
SCRIPTS := $(patsubst %.sh,$(O)/bin/%,$(wildcard *.sh))

.PHONY: all lcdctl

all: $(PROGRAMS) $(SCRIPTS) $(O)/bin/tap.sh lcdctl

# Through the Makefile that users build it with, against the guest's libgpiod.
lcdctl: | $(O)/bin
	PKG_CONFIG_PATH= PKG_CONFIG_SYSROOT_DIR=$(SYSROOT) \
	PKG_CONFIG_LIBDIR=$(SYSROOT)/usr/lib/aarch64-linux-gnu/pkgconfig \
		$(MAKE) -C ../../tools/lcdctl O=$(O)/bin CC=$(CC) CFLAGS='-O2 -Werror'

$(O)/bin:
	mkdir -p $@

$(O)/rig.o: rig.c rig.h | $(O)/bin
	$(CC) $(CFLAGS) -c -o $@ $<

$(O)/bin/%: %.c $(wildcard *.h) $(O)/rig.o
	$(CC) $(CFLAGS) -o $@ $< $(O)/rig.o

$(O)/bin/%: %.sh | $(O)/bin
	install $< $@

$(O)/bin/tap.sh: ../tap.sh | $(O)/bin
	install $< $@
