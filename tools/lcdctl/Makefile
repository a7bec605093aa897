# SPDX-License-Identifier: GPL-2.0-only
#
# Build $(O)/lcdctl, and the library that "lcdctl run" preloads.
# CC, CPPFLAGS, CFLAGS, LDFLAGS and PKG_CONFIG are honoured.

O ?= ../../build/lcdctl
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

DRIVER := ../../drivers/auxdisplay/lcd44780
OVERLAY_SOURCES := ../../dt-bindings/overlays
LIBRARIES := libgpiod libpng

# Version 2 of libgpiod shares no call with version 1, so each has its file.
GPIOD_API := $(shell $(PKG_CONFIG) --atleast-version=2 libgpiod 2>/dev/null && echo 2 || echo 1)
PRELOAD := $(wildcard preload/*.c)
SOURCES := $(filter-out devices/gpio-v%.c $(PRELOAD),$(wildcard *.c */*.c)) \
	devices/gpio-v$(GPIOD_API).c
# With these, lcdctl reads glyphs and escapes, counts cells, moves marquees and knows
# controllers as the driver does.
SHARED := $(filter-out %.mod.c,$(wildcard $(DRIVER)/text/*.c)) \
	$(addprefix $(DRIVER)/,terminal/escapes.c controller/chips.c) \
	$(addprefix $(DRIVER)/screen/,geometry.c plain-text.c screen.c)
HEADERS := $(wildcard *.h */*.h $(DRIVER)/*.h $(DRIVER)/*/*.h) $(OVERLAY_SOURCES)/backpacks.dtsi

OWN_OBJECTS := $(SOURCES:%.c=$(O)/objects/%.o)
SHARED_OBJECTS := $(SHARED:$(DRIVER)/%.c=$(O)/objects/driver/%.o)
# The kernel's headers that user space lacks are empty files: shim/kernel.h has their contents.
STUBS := $(addprefix $(O)/objects/stubs/,$(sort \
	$(shell sed -n 's/^.include <\(linux\/.*\)>/\1/p' $(SHARED) $(HEADERS))))

FLAGS := -std=gnu11 -Wall -Wextra -Wno-unused-parameter -funsigned-char -D_GNU_SOURCE \
	-I. -I$(DRIVER) -I$(OVERLAY_SOURCES) -idirafter $(O)/objects/stubs -include shim/kernel.h \
	$(shell $(PKG_CONFIG) --cflags $(LIBRARIES) 2>/dev/null)
compile = mkdir -p $(@D) && $(CC) $(FLAGS) $(1) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

.PHONY: all objects libraries sparse clean

all: $(O)/lcdctl $(O)/lcdctl-run.so

objects: $(OWN_OBJECTS) $(SHARED_OBJECTS)

$(O)/lcdctl: $(OWN_OBJECTS) $(SHARED_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(shell $(PKG_CONFIG) --libs $(LIBRARIES)) $(LDLIBS)

$(O)/lcdctl-run.so: $(PRELOAD) $(wildcard preload/*.h) Makefile
	mkdir -p $(@D) && $(CC) -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -I. $(CPPFLAGS) $(CFLAGS) \
		-shared -fPIC -fvisibility=hidden $(LDFLAGS) -o $@ $(PRELOAD) -ldl

$(OWN_OBJECTS): $(O)/objects/%.o: %.c $(HEADERS) Makefile | libraries $(STUBS)
	$(call compile)

# The kernel leaves these two warnings off, too.
$(SHARED_OBJECTS): $(O)/objects/driver/%.o: $(DRIVER)/%.c $(HEADERS) Makefile | libraries $(STUBS)
	$(call compile,-Wno-sign-compare -Wno-missing-field-initializers)

$(STUBS):
	mkdir -p $(@D) && touch $@

libraries:
	@$(PKG_CONFIG) --exists 'libgpiod >= 1.6' 'libpng >= 1.6' || { \
		echo 'lcdctl needs libgpiod 1.6 or later, and libpng:' \
			'apt install libgpiod-dev libpng-dev pkg-config' >&2; \
		exit 1; }

sparse: libraries $(STUBS)
	for source in $(SOURCES) $(PRELOAD); do \
		cgcc -no-compile -Wsparse-error $(FLAGS) $$source || exit; \
	done

clean:
	rm -rf $(O)/lcdctl $(O)/lcdctl-run.so $(O)/objects
