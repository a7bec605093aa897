# SPDX-License-Identifier: GPL-2.0-only

# Yocto names the kernel in KERNEL_SRC, and gives no goal.
ifdef KERNEL_SRC
.DEFAULT_GOAL := modules
endif
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)
DRIVER_DIR ?= $(CURDIR)/drivers/auxdisplay/lcd44780
OUT ?= $(CURDIR)/build

.PHONY: help modules modules_install modules-with-charlcd tools overlays install uninstall deb
.PHONY: demo check test test-slow test-6.1 test-newest test-arm32 test-distro lint bench clean

help:
	@echo 'make demo       boot a guest and show its simulated display'
	@echo '                (TEXT=..., GEOMETRY=20x4, or PANEL=yes for a status panel)'
	@echo 'make check      a quick check of an edit: about a minute'
	@echo 'make test       the linters and the tests (SUITES=... for some)'
	@echo 'make test-slow  the tests of kernel updates and of make demo'
	@echo 'make test-6.1   the guest tests again, on Linux 6.1'
	@echo 'make test-newest'
	@echo '                the guest tests again, on the newest Linux in Debian'"'"'s backports'
	@echo 'make test-arm32 the guest tests again, on 32-bit ARM'
	@echo 'make test-distro'
	@echo '                install, upgrade and uninstall on a stock Debian 13'
	@echo 'make lint       the linters alone'
	@echo 'make bench      time this driver and the kernel'"'"'s own'
	@echo 'make modules    build the driver (KDIR=..., ARCH=..., CROSS_COMPILE=...)'
	@echo 'make modules_install'
	@echo '                copy those modules to the kernel'"'"'s (INSTALL_MOD_PATH=...)'
	@echo 'make tools      build lcdctl, in build/lcdctl'
	@echo 'make overlays   build the boards'"'"' overlays, in build/overlays'
	@echo 'make install    install it all, as root (DESTDIR=..., PREFIX=..., KVER=...)'
	@echo 'make uninstall  take it all away again'
	@echo 'make deb        build the same as a Debian package, in build'
	@echo 'make clean      remove what was built here, but not the cached kernels'

modules modules_install:
	@test -f $(KDIR)/Makefile || { \
		echo 'No kernel headers in $(KDIR): install them, or set KDIR.' >&2; exit 1; }
	$(MAKE) -C $(KDIR) M=$(DRIVER_DIR) $@

# An older name, which scripts may have.
modules-with-charlcd: modules

tools:
	$(MAKE) -C tools/lcdctl O=$(abspath $(OUT))/lcdctl

overlays:
	$(MAKE) -C dt-bindings/overlays O=$(abspath $(OUT))/overlays

install uninstall:
	@tools/install/$@

deb:
	@tools/install/deb '$(OUT)'

# As typed: make would otherwise expand a dollar sign in the text.
demo: export DEMO_TEXT := $(value TEXT)
demo: export DEMO_GEOMETRY := $(value GEOMETRY)
demo: export DEMO_PANEL := $(value PANEL)
unexport TEXT GEOMETRY PANEL
demo:
	@tools/demo/run

check:
	@LINT_CHANGED=1 selftests/run lint lcdctl sysfs terminal text windows

test:
	@selftests/run $(SUITES)

test-slow:
	@selftests/run --slow

test-6.1:
	@LCD44780_KERNEL=6.1 selftests/run $(or $(SUITES),--guest)

test-newest:
	@LCD44780_KERNEL=newest selftests/run $(or $(SUITES),--guest)

test-arm32:
	@LCD44780_KERNEL=6.12-arm32 selftests/run $(or $(SUITES),--guest)

test-distro:
	@selftests/distro/run

lint:
	@selftests/run lint

bench:
	@selftests/bench/run

clean:
	rm -rf build
	cd '$(DRIVER_DIR)' && rm -f *.o *.ko *.mod *.mod.c .*.cmd .*.d .*.o */*.o */.*.cmd */.*.d \
		Module.symvers modules.order
