# SPDX-License-Identifier: GPL-2.0-only
#
# Build $(O)/lcdctl. CC, CPPFLAGS, CFLAGS, LDFLAGS and PKG_CONFIG are honoured.

O ?= ../../build/lcdctl
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

# Version 2 of libgpiod shares no call with version 1, so each has its file.
GPIOD_API := $(shell $(PKG_CONFIG) --atleast-version=2 libgpiod 2>/dev/null && echo 2 || echo 1)
SOURCES := $(filter-out system/gpio-v%.c,$(wildcard *.c */*.c)) system/gpio-v$(GPIOD_API).c
FLAGS = -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -I. $(shell $(PKG_CONFIG) --cflags libgpiod)

.PHONY: all libgpiod sparse clean

all: $(O)/lcdctl

$(O)/lcdctl: $(SOURCES) $(wildcard *.h */*.h) Makefile | libgpiod
	mkdir -p $(O)
	$(CC) $(FLAGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(SOURCES) \
		$(shell $(PKG_CONFIG) --libs libgpiod) $(LDLIBS)

libgpiod:
	@$(PKG_CONFIG) --atleast-version=1.6 libgpiod || { \
		echo 'lcdctl needs libgpiod 1.6 or later: apt install libgpiod-dev pkg-config' >&2; \
		exit 1; }

sparse: libgpiod
	for source in $(SOURCES); do \
		cgcc -no-compile -Wsparse-error $(FLAGS) $$source || exit; \
	done

clean:
	rm -f $(O)/lcdctl
