#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The schemas in dt-bindings: their form, and the nodes they accept and refuse.
# shellcheck source=selftests/boards/dt.sh
. "$(dirname "$0")/dt.sh"
need dt-schema yamllint
# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh

bindings=$linux/Documentation/devicetree/bindings
driver=drivers/auxdisplay/lcd44780
names=() faults=()

# example YAML DTB
example() {
	dt-extract-example "$1" |
		compile "$2" -Wno-avoid_unnecessary_addr_size -Wno-unique_unit_address
}

# node NAME FAULT LABEL SOURCE: a case, which is to change the valid display LABEL.
# FAULT is part of the message that must refuse it, or empty if nothing may.
node() {
	compile "$work/case${#names[@]}.dtb" -q <<-END || die "cannot compile: $1"
	#define LINES(n) <&port n 0>
	#define SIZE(x, y) display-width-chars = <x>; display-height-chars = <y>
	#define FOUR(n) LINES(n), LINES((n + 1)), LINES((n + 2)), LINES((n + 3))
	#define PWM pwms = <&pwm 0 50000>; pwm-names = "contrast"
	#define DAC io-channels = <&dac 0>; io-channel-names = "contrast"
	/dts-v1/;
	/ {
		port: gpio { gpio-controller; #gpio-cells = <2>; };
		pwm: pwm { #pwm-cells = <2>; };
		dac: dac { #io-channel-cells = <1>; };
		other: other { };
		gpio: auxdisplay {
			compatible = "hit,hd44780";
			display-width-chars = <16>;
			display-height-chars = <2>;
			data-gpios = FOUR(0);
			enable-gpios = LINES(8);
			rs-gpios = LINES(9);
		};
		i2c {
			#address-cells = <1>;
			#size-cells = <0>;
			backpack: display@27 {
				compatible = "hit,hd44780-pcf8574";
				reg = <0x27>;
				display-width-chars = <16>;
				display-height-chars = <2>;
			};
			serial: display@3e {
				compatible = "sitronix,st7032";
				reg = <0x3e>;
				display-width-chars = <16>;
				display-height-chars = <2>;
			};
		};
	};
	&$3 { $4 };
	END
	names+=("$1") faults+=("$2")
}

accept() {
	node "accepts $1" "" "$2" "$3"
}

refuse() {
	node "refuses $1" "$2" "$3" "$4"
}

refused() {
	grep -qF -- "$2" "$1.errors" || same "$(<"$1.errors")" "an error with: $2"
}

# Each vendor property and compatible that the driver's source names, and no other. The
# common schema is not for the driver to match, and three properties are only for a description.
in_step() {
	local pattern='(adafruit|hit|icore|novatek|rockworks|samsung|sitronix|sunplus|winstar),[a-z0-9-]+'

	same "$(grep -ohE "$pattern" "$@" | grep -vE -- '-common$|,clone-backlight$' | sort -u)" \
		"$(grep -ohE "\"[a-z]+,[a-z0-9-]+\"" "$driver"/*/*.c | tr -d '"' | sort -u |
			grep -vxE 'adafruit,clone-backlight|linux,(number|may-be-absent)')"
}

accept "the least that is needed" gpio ''
accept "eight data lines" gpio 'data-gpios = FOUR(0), FOUR(4);'
accept "two enable lines" gpio 'enable-gpios = LINES(8), LINES(10);'
accept "every mainline property at its limit" gpio 'rw-gpios = LINES(10);
	backlight-gpios = LINES(11); internal-buffer-width = <64>;
	display-width-chars = <64>; display-height-chars = <4>;'
for name in novatek,nt7605 rockworks,rw1063 samsung,ks0066u sitronix,st7066u sunplus,splc780d; do
	accept "$name alone" gpio "compatible = \"$name\";"
	accept "$name with the fallback" gpio "compatible = \"$name\", \"hit,hd44780\";"
done
accept "the busy flag with RW" gpio 'hit,use-busy-flag; rw-gpios = LINES(10);'
accept "the busy flag on a backpack" backpack 'hit,use-busy-flag;'
for bus in gpio backpack; do
	accept "every shared option ($bus)" $bus 'display-height-chars = <1>; hit,split-row;
		hit,character-rom = "a02"; hit,timing-scale-percent = <1600>; PWM;
		hit,contrast-inverted; hit,default-contrast = <100>;
		backlight = <&other>; vdd-supply = <&other>;'
	accept "a DAC ($bus)" $bus 'DAC; hit,contrast-max-raw = <255>;'
	refuse "an unknown property ($bus)" "'hit,rom' was unexpected" $bus 'hit,rom = "a00";'
	for name in display-width-chars display-height-chars; do
		refuse "no $name ($bus)" "'$name' is a required" $bus "/delete-property/ $name;"
	done
done

for name in data-gpios enable-gpios rs-gpios; do
	refuse "no $name" "'$name' is a required" gpio "/delete-property/ $name;"
done
refuse "three data lines" data-gpios: gpio 'data-gpios = LINES(0), LINES(1), LINES(2);'
refuse "five data lines" data-gpios: gpio 'data-gpios = FOUR(0), LINES(4);'
refuse "nine data lines" data-gpios: gpio 'data-gpios = FOUR(0), FOUR(4), LINES(12);'
refuse "three enable lines" enable-gpios: gpio 'enable-gpios = LINES(8), LINES(10), LINES(11);'
refuse "two RS lines" rs-gpios: gpio 'rs-gpios = LINES(9), LINES(10);'
refuse "the fallback first" compatible: gpio 'compatible = "hit,hd44780", "samsung,ks0066u";'
refuse "an unknown controller" compatible: gpio 'compatible = "acme,lcd", "hit,hd44780";'
refuse "the busy flag without RW" "'rw-gpios' is a dependency" gpio 'hit,use-busy-flag;'
refuse "five rows" "maximum of 4" gpio 'display-height-chars = <5>;'
refuse "no columns" "minimum of 1" gpio 'display-width-chars = <0>;'
refuse "65 columns" "maximum of 64" gpio 'display-width-chars = <65>;'
refuse "two split rows" "1 was expected" gpio 'hit,split-row;'
refuse "an odd split row" "15 is not one of" gpio 'hit,split-row; display-height-chars = <1>;
	display-width-chars = <15>;'
refuse "an unknown ROM" "'a01' is not one of" gpio 'hit,character-rom = "a01";'
refuse "faster timing" "minimum of 100" gpio 'hit,timing-scale-percent = <99>;'
refuse "far slower timing" "maximum of 1600" gpio 'hit,timing-scale-percent = <1601>;'
refuse "contrast over 100" "maximum of 100" gpio 'PWM; hit,default-contrast = <101>;'
refuse "a PWM with no name" "'pwm-names' is a dependency" gpio 'pwms = <&pwm 0 50000>;'
refuse "a PWM by another name" "'contrast' was expected" gpio 'pwms = <&pwm 0 50000>;
	pwm-names = "v0";'
refuse "a DAC with no name" "'io-channel-names' is a dependency" gpio 'io-channels = <&dac 0>;'
refuse "both a PWM and a DAC" "False schema" gpio 'PWM; DAC;'
refuse "a range with no DAC" "'io-channels' is a dependency" gpio 'hit,contrast-max-raw = <9>;'
refuse "a backpack with no address" "'reg' is a required" backpack '/delete-property/ reg;'
refuse "GPIOs on a backpack" "'rs-gpios' was unexpected" backpack 'rs-gpios = LINES(0);'
refuse "a backpack's unknown controller" "'acme' is not one" backpack 'hit,controller = "acme";'
refuse "three data pins" "is too short" backpack 'hit,data-pins = <0 1 2>;'
refuse "data pin 8" "maximum of 7" backpack 'hit,data-pins = <5 6 7 8>;'
for name in rs rw enable enable2 backlight; do
	refuse "$name on pin 8" "maximum of 7" backpack "hit,$name-pin = <8>;"
done

for name in a00 a02 cyrillic 0b st7032; do
	accept "the ROM $name" gpio "hit,character-rom = \"$name\";"
done
accept "a 40x4 on a backpack" backpack 'SIZE(40, 4); hit,enable2-pin = <1>;'
refuse "E2 beside RW" "False schema" backpack 'hit,enable2-pin = <1>; hit,rw-pin = <1>;'
refuse "E2 with the busy flag" "False schema" backpack 'hit,enable2-pin = <1>; hit,use-busy-flag;'
refuse "an I2C controller on a backpack" "'st7032' is not one" backpack 'hit,controller = "st7032";'

oled='compatible = "winstar,ws0010";'
accept "a WS0010" gpio "$oled"
accept "a WS0010's 0b on eight lines" gpio "$oled"'hit,character-rom = "0b";
	data-gpios = FOUR(0), FOUR(4);'
refuse "a WS0010's 0b on four" "is too short" gpio "$oled"'hit,character-rom = "0b";'
refuse "a WS0010 with a02" "'a02' is not one" gpio "$oled"'hit,character-rom = "a02";'
refuse "a WS0010 with the fallback" compatible: gpio 'compatible = "winstar,ws0010", "hit,hd44780";'
oled='hit,controller = "ws0010";'
accept "a WS0010 on a backpack" backpack "$oled"'hit,character-rom = "cyrillic";'
refuse "a WS0010's 0b on a backpack" "'0b' is not one" backpack "$oled"'hit,character-rom = "0b";'

aip='compatible = "icore,aip31068";' st7036='compatible = "sitronix,st7036";'
accept "an AiP31068 with every option" serial "$aip"'SIZE(20, 4); PWM; backlight = <&other>;
	backlight-gpios = LINES(0); vdd-supply = <&other>; icore,light-address = <0x6b>;
	icore,light-42ma; icore,light-dimmer; icore,pca9633-unswitched;'
refuse "a light at 0x31" "49 is not one of" serial "$aip icore,light-address = <0x31>;"
refuse "an AiP31068's reset pin" "'reset-gpios' was unexpected" serial "$aip reset-gpios = LINES(0);"
refuse "an AiP31068's bias" "'sitronix,bias' was unexpected" serial "$aip sitronix,bias = <4>;"
refuse "reading an AiP31068" "{'required': ['hit,use-busy-flag']}" serial "$aip hit,use-busy-flag;"
accept "an ST7032 with every option" serial 'reset-gpios = LINES(0); backlight-gpios = LINES(1);
	sitronix,no-booster; sitronix,bias = <4>; sitronix,follower-ratio = <7>;
	hit,default-contrast = <0>; hit,character-rom = "st7032";'
accept "a 20x2 ST7036" serial "$st7036 SIZE(20, 2);"
accept "a 16x3 ST7036" serial "$st7036 SIZE(16, 3);"
refuse "a 17x2 ST7032" "maximum of 16" serial 'SIZE(17, 2);'
refuse "a 16x3 ST7032" "maximum of 2" serial 'SIZE(16, 3);'
refuse "a 21x2 ST7036" "maximum of 20" serial "$st7036 SIZE(21, 2);"
refuse "a 17x3 ST7036" "maximum of 16" serial "$st7036 SIZE(17, 3);"
refuse "a 16x4 ST7036" "maximum of 3" serial "$st7036 SIZE(16, 4);"
refuse "a bias of 1/3" "3 is not one of" serial 'sitronix,bias = <3>;'
refuse "follower ratio 8" "maximum of 7" serial 'sitronix,follower-ratio = <8>;'
refuse "a profile for an ST7032" "'hit,controller' was unexpected" serial 'hit,controller = "hd44780";'
for name in hit,contrast-inverted hit,use-busy-flag; do
	refuse "$name on an ST7032" "{'required': ['$name']}" serial "$name;"
done
for name in PWM DAC; do
	refuse "$name on an ST7032" "False schema" serial "$name;"
done

check "dt-doc-validate" silent dt-doc-validate -u dt-bindings dt-bindings/auxdisplay
check "yamllint" silent yamllint --strict -c "$bindings/.yamllint" dt-bindings
check "the schemas name what the driver reads" in_step dt-bindings/auxdisplay/*.yaml
check "so does the manual" in_step Documentation/device-tree.rst

mkdir "$work/real"
for name in hit,hd44780{,-pcf8574,-size} icore,aip31068 sitronix,st7032 adafruit,lcd-plate-light; do
	check "the examples of $name compile" silent \
		example "dt-bindings/auxdisplay/$name.yaml" "$work/real/$name.dtb"
done
example "$bindings/auxdisplay/hit,hd44780.yaml" "$work/real/mainline-examples.dtb"
boards=$(grep -rlF '"hit,hd44780"' "$linux"/arch/arm{,64}/boot/dts) || die "no board has a display"
for name in $boards; do
	name=$(basename "$name" .dts)
	board "$name" && mv "$work/$name.dtb" "$work/real" || exit
done

validate "$work"/real/*.dtb "$work"/case*.dtb
for dtb in "$work"/real/*.dtb; do
	check "accepts ${dtb##*/}" valid "$dtb"
done
for i in "${!names[@]}"; do
	if [[ ${faults[i]} ]]; then
		check "${names[i]}" refused "$work/case$i.dtb" "${faults[i]}"
	else
		check "${names[i]}" valid "$work/case$i.dtb"
	fi
done
finish
