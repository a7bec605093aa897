# SPDX-License-Identifier: GPL-2.0-only
#
# Turn dtc's output into a line "node property value" for each property, so that
# trees can be compared whatever their phandles. Numbers are decimal, and a phandle
# is its node's name. A node that has no label is named with its parent.

function decimal(hex,  value, i) {
	for (i = 3; i <= length(hex); i++)
		value = value * 16 + index("0123456789abcdef", substr(hex, i, 1)) - 1
	return sprintf("%.0f", value)
}

function name(path,  parts, count) {
	count = split(path, parts, "/")
	if (path in short)
		return short[path]
	if (path in labelled || count < 3)
		return parts[count]
	return name(substr(path, 1, length(path) - length(parts[count]) - 1)) "/" parts[count]
}

$NF == "{" {
	path = $1 == "/" ? "" : path "/" $1
	next
}

$1 == "};" {
	sub(/\/[^\/]*$/, "", path)
	next
}

path == "/__symbols__" {
	split($0, quoted, "\"")
	labelled[quoted[2]]
	# An AM335x has many a gpio@0 and i2c@0.
	if (quoted[2] ~ /@0$/)
		short[quoted[2]] = $1
	next
}

$1 == "phandle" {
	gsub(/[<>;]/, "")
	owner[$3] = path
	next
}

/;$/ && NR > 1 {
	paths[++total] = path
	lines[total] = $0
}

END {
	for (n = 1; n <= total; n++) {
		text = lines[n]
		gsub(/[<>;]/, "", text)
		gsub(/\\0|", "/, "\" \"", text)
		count = split(text, word, " ")
		text = name(paths[n]) " " word[1]
		for (i = 3; i <= count; i++) {
			if (word[1] ~ /gpios$/ ? i % 3 == 0 : word[1] ~ /^(pinctrl-0|leds)$/ ||
			    i == 3 && word[1] ~ /^(pwms|backlight)$/) {
				word[i] = name(owner[word[i]])
				sub(/.*\//, "", word[i])
			} else if (word[i] ~ /^0x/) {
				word[i] = decimal(word[i])
			}
			text = text " " word[i]
		}
		print text
	}
}
