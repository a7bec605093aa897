# SPDX-License-Identifier: GPL-2.0-only
#
# The programs that run in the guest, into $(O)/bin. tools/guest/build calls this.

CFLAGS := -O2 -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers \
	-Wno-sign-compare -Werror -D_GNU_SOURCE -isystem $(HARNESS) -I rig

# Each of these files is a program. All of them can call what the helpers define.
SOURCES := $(wildcard $(addsuffix /*_test.c,driver lcdctl sim-rules) bench/*.c ../tools/demo/*.c) \
	manual/picture.c
SHELL_SOURCES := $(wildcard */*_test.sh) ../tools/demo/demo.sh
HELPERS := $(wildcard rig/*.c lcdctl/rig/*.c)
HEADERS := $(wildcard rig/*.h lcdctl/rig/*.h)

vpath %.c $(dir $(SOURCES))
vpath %.sh $(dir $(SHELL_SOURCES))

.PHONY: all lcdctl

all: $(addprefix $(O)/bin/,$(basename $(notdir $(SOURCES) $(SHELL_SOURCES)))) \
	$(O)/bin/tap.sh lcdctl

# Through the Makefile that users build it with, against the guest's libgpiod.
lcdctl: | $(O)/bin
	PKG_CONFIG_PATH= PKG_CONFIG_SYSROOT_DIR=$(SYSROOT) \
	PKG_CONFIG_LIBDIR=$(SYSROOT)/usr/lib/aarch64-linux-gnu/pkgconfig \
		$(MAKE) -C ../tools/lcdctl O=$(O)/bin CC=$(CC) CFLAGS='-O2 -Werror' \
		LDFLAGS=-Wl,-rpath-link=$(SYSROOT)/lib/aarch64-linux-gnu

$(O)/bin:
	mkdir -p $@

$(O)/%.o: %.c $(HEADERS)
	mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

$(O)/helpers.a: $(HELPERS:%.c=$(O)/%.o)
	rm -f $@
	$(CC:gcc=ar) rcs $@ $^

$(O)/bin/%: %.c $(HEADERS) $(O)/helpers.a | $(O)/bin
	$(CC) $(CFLAGS) -o $@ $< $(O)/helpers.a

$(O)/bin/%: %.sh | $(O)/bin
	install $< $@

$(O)/bin/tap.sh: lib/tap.sh | $(O)/bin
	install $< $@
