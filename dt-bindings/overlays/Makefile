# SPDX-License-Identifier: GPL-2.0-only
#
# make O=DIR builds DIR/rpi/*.dtbo and DIR/beaglebone/*.dtbo, with cpp and dtc alone.

O = ../../build/overlays
DTC = dtc
DT_CPP = cpp

# U-Boot passes no parameters, so a BeagleBone's choices are made here.
# Documentation/beaglebone.rst describes them.
export GEOMETRY = 16x2
export CONTROLLER = hd44780
export ROM = a00
export BACKLIGHT_ACTIVE_LOW =
export PROPERTIES =
export RS = P8_8
export RW =
export E = P8_10
export DATA = P8_18 P8_16 P8_14 P8_12
export BACKLIGHT = P8_7
export BACKPACK = common
export ADDR =
export OWN_BUS = 0

RPI := $(patsubst %.dtso,$(O)/%.dtbo,$(wildcard rpi/*.dtso))
BONE := $(O)/beaglebone
CHOICES := $(O)/.beaglebone.h

.PHONY: all rpi beaglebone FORCE
.DELETE_ON_ERROR:

all: rpi beaglebone
rpi: $(RPI)
beaglebone: $(BONE)/BB-LCD44780.dtbo $(BONE)/BB-LCD44780-I2C2.dtbo

# Not a pipe, which would lose cpp's exit status.
compile = source=$$($(DT_CPP) -nostdinc -undef -x assembler-with-cpp $(1) $<) && \
	mkdir -p $(@D) && printf '%s\n' "$$source" | $(DTC) $(DTC_FLAGS) -I dts -O dtb -o $@ -

# dtc knows that a fragment needs no reg only by its __overlay__, which a dormant one lacks.
$(RPI): DTC_FLAGS = -Wno-unit_address_vs_reg
$(O)/rpi/%.dtbo: rpi/%.dtso rpi/common.dtsi backpacks.dtsi
	@echo '  DTC     $@'
	@$(call compile)

# Made every time, since make cannot see that a variable has changed.
$(CHOICES): FORCE
	@mkdir -p $(@D)
	@rm -f $@
	@sh beaglebone/choices >$@

$(BONE)/BB-LCD44780.dtbo: beaglebone/BB-LCD44780.dtso $(CHOICES) FORCE
	@echo '  DTC     $@'
	@$(call compile,-include $(CHOICES))

$(BONE)/BB-LCD44780-I2C2.dtbo: beaglebone/BB-LCD44780-I2C2.dtso $(CHOICES) FORCE
	@case $$(cat $(CHOICES)) in \
	*TWO_CONTROLLERS*) \
		echo 'A backpack cannot drive a $(GEOMETRY): leaving out $(@F)'; rm -f $@ ;; \
	*) \
		echo '  DTC     $@'; $(call compile,-include $(CHOICES)) ;; \
	esac
