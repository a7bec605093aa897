# SPDX-License-Identifier: GPL-2.0-only

KDIR ?= /lib/modules/$(shell uname -r)/build
DRIVER_DIR ?= $(CURDIR)/drivers/auxdisplay/lcd44780

.PHONY: help modules demo test lint bench clean

help:
	@echo 'make demo       boot a guest and show its simulated display'
	@echo '                (TEXT=..., GEOMETRY=20x4)'
	@echo 'make test       the linters and every test (SUITES=... for some)'
	@echo 'make test-6.1   the guest tests again, on Linux 6.1'
	@echo 'make lint       the linters alone'
	@echo 'make bench      time this driver and the kernel'"'"'s own'
	@echo 'make modules    build the driver (KDIR=..., ARCH=..., CROSS_COMPILE=...)'
	@echo 'make clean      remove what was built here, but not the cached kernels'

# Out of tree there is no Kconfig run, so the kernel's configuration decides.
# CHARLCD_SYMVERS is the Module.symvers of a charlcd core built apart from it.
kernel_has = $(shell grep -sE '^CONFIG_$(1)=[ym]' $(KDIR)/include/config/auto.conf)
HAS_CHARLCD = $(if $(CHARLCD_SYMVERS)$(call kernel_has,HD44780_COMMON),y)

modules:
	@test -f $(KDIR)/Makefile || { \
		echo 'No kernel headers in $(KDIR): install them, or set KDIR.' >&2; exit 1; }
	@$(if $(HAS_CHARLCD),:,echo 'This kernel has no charlcd core: building without /dev/lcd.')
	$(MAKE) -C $(KDIR) M=$(DRIVER_DIR) CONFIG_LCD44780=m CONFIG_LCD44780_GPIO=m \
		CONFIG_LCD44780_PCF8574=$(if $(call kernel_has,I2C),m) \
		CONFIG_LCD44780_CHARLCD=$(HAS_CHARLCD) \
		KBUILD_EXTRA_SYMBOLS='$(CHARLCD_SYMVERS)' modules

# As typed: make would otherwise expand a dollar sign in the text.
demo: export DEMO_TEXT := $(value TEXT)
demo: export DEMO_GEOMETRY := $(value GEOMETRY)
unexport TEXT GEOMETRY
demo:
	@tools/guest/demo

test:
	@selftests/run $(SUITES)

.PHONY: test-6.1
test-6.1:
	@LCD44780_KERNEL=6.1 selftests/run $(or $(SUITES),--guest)

lint:
	@selftests/run lint

bench:
	@tools/guest/run --clock exact bench

clean:
	rm -rf build
	cd $(DRIVER_DIR) && rm -f *.o *.ko *.mod *.mod.c .*.cmd .*.d .*.o Module.symvers modules.order
