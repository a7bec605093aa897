# SPDX-License-Identifier: GPL-2.0-only
#
# make O=DIR builds DIR/rpi/*.dtbo and DIR/beaglebone/*.dtbo, with cpp and dtc alone.

O = ../../build/overlays
DTC = dtc
DT_CPP = cpp

# U-Boot passes no parameters, so a BeagleBone's choices are made here.
# Documentation/beaglebone.rst describes them.
GEOMETRY = 16x2
CONTROLLER = hd44780
ROM =
BACKLIGHT_ACTIVE_LOW =
PROPERTIES =
RS = P8_8
RW =
E = P8_10
DATA = P8_18 P8_16 P8_14 P8_12
BACKLIGHT = P8_7
BACKPACK = common
ADDR =
OWN_BUS = 0
RGB_ADDR =
RGB_42MA = 0
LED_BACKLIGHT = 0
BOOSTER = 1
BIAS =
FOLLOWER =
CONTRAST =
SPI_BOARD = 74hc595
VARIABLES = GEOMETRY CONTROLLER ROM BACKLIGHT_ACTIVE_LOW PROPERTIES RS RW E DATA BACKLIGHT \
	BACKPACK ADDR OWN_BUS RGB_ADDR RGB_42MA LED_BACKLIGHT BOOSTER BIAS FOLLOWER CONTRAST SPI_BOARD
export $(VARIABLES)

RPI := $(patsubst %.dtso,$(O)/%.dtbo,$(wildcard rpi/*.dtso))
BONE := $(addprefix $(O)/beaglebone/BB-LCD44780,.dtbo -I2C2.dtbo -SPI0.dtbo)

.PHONY: all rpi beaglebone given FORCE
.DELETE_ON_ERROR:

all: rpi beaglebone
rpi: $(RPI)
beaglebone: $(BONE)

# The choices that were made on the command line, as NAME=VALUE.
given:
	@for name in $(foreach name,$(VARIABLES),$(if $(filter command,$(origin $(name))),$(name))); do \
		printf '%s=%s\n' $$name "$$(printenv $$name)"; \
	done

# Not a pipe, which would lose cpp's exit status.
compile = source=$$($(DT_CPP) -nostdinc -undef -x assembler-with-cpp $(1) $<) && \
	mkdir -p $(@D) && printf '%s\n' "$$source" | $(DTC) $(DTC_FLAGS) -I dts -O dtb -o $@ -

# dtc knows that a fragment needs no reg only by its __overlay__, which a dormant one lacks.
$(RPI): DTC_FLAGS = -Wno-unit_address_vs_reg
$(O)/rpi/%.dtbo: rpi/%.dtso $(wildcard rpi/*.dtsi boards/*.dtsi) backpacks.dtsi
	@echo '  DTC     $@'
	@$(call compile)

# It disables a node that only some trees have.
$(O)/beaglebone/BB-LCD44780-SPI0.dtbo: DTC_FLAGS = -Wno-unit_address_vs_reg

# Made every time, since make cannot see that a variable has changed.
$(O)/beaglebone/%.dtbo: beaglebone/%.dtso FORCE
	@mkdir -p $(O)
	@rm -f $(O)/.$*.h
	@sh beaglebone/choices $* >$(O)/.$*.h
	@why=$$(sed -n 's|^// Left out: ||p' $(O)/.$*.h); \
	if [ "$$why" ]; then \
		echo "$(@F) is left out: $$why."; rm -f $@; \
	else \
		echo '  DTC     $@'; $(call compile,-include $(O)/.$*.h); \
	fi
