# SPDX-License-Identifier: GPL-2.0-only
#
# The programs that run in the guest, into $(O)/bin. tools/guest/build calls this.

CFLAGS := -O2 -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers \
	-Wno-sign-compare -Werror -D_GNU_SOURCE $(HARNESS:%=-isystem %) -I rig

# Each of these files is a program. All of them can call what the helpers define.
# The programs in pure need other flags, and their suites build them.
SOURCES := $(filter-out pure/%,$(wildcard */*_test.c bench/*.c)) manual/picture.c \
	emulation/backpack-client.c
SHELL_SOURCES := $(wildcard */*_test.sh)
HELPERS := $(wildcard rig/*.c */rig/*.c bench/peers/*.c)
HEADERS := $(wildcard rig/*.h curses/*.h */rig/*.h bench/peers/*.h)

vpath %.c $(dir $(SOURCES)) ../tools/demo
vpath %.sh $(dir $(SHELL_SOURCES)) ../tools/demo

.PHONY: all demo

PROGRAMS := $(addprefix $(O)/bin/,$(basename $(notdir $(SOURCES))))

all: $(PROGRAMS) $(addprefix $(O)/bin/,$(basename $(notdir $(SHELL_SOURCES))) tap.sh) demo

# These do without HARNESS, and so without the kernel's source.
demo: $(O)/bin/demo $(O)/bin/draw

$(O)/bin:
	mkdir -p $@

$(O)/%.o: %.c $(HEADERS)
	mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

$(O)/helpers.a: $(HELPERS:%.c=$(O)/%.o)
	rm -f $@
	$(CC:gcc=ar) rcs $@ $^

$(PROGRAMS): $(O)/bin/%: $(O)/%.o $(O)/helpers.a | $(O)/bin
	$(CC) -o $@ $^

$(O)/bin/draw: $(O)/draw.o $(patsubst %.c,$(O)/%.o,$(wildcard rig/*.c)) | $(O)/bin
	$(CC) -o $@ $^

$(O)/bin/%: %.sh | $(O)/bin
	install $< $@

$(O)/bin/tap.sh: lib/tap.sh | $(O)/bin
	install $< $@
