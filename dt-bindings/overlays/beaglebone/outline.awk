# SPDX-License-Identifier: GPL-2.0-only
#
# Turn dtc's output for a compiled overlay into what that overlay means: a line
# "node property value", parted by tabs, for each property. A node is named from its
# fragment's target, as in &i2c2/gpio@27, and a phandle is a label again.

function decimal(hex,  value, i) {
	for (i = 3; i <= length(hex); i++)
		value = value * 16 + index("0123456789abcdef", substr(hex, i, 1)) - 1
	return sprintf("%.0f", value)
}

# Split a value that is <cells> into cell[], and return how many there are.
function cells(value, cell,  count, i) {
	count = split(substr(value, 2, length(value) - 2), cell, " ")
	for (i = 1; i <= count; i++)
		cell[i] = decimal(cell[i])
	return count
}

function source(path, name,  cell, count, i, place, text) {
	if (values[path, name] !~ /^</)
		return values[path, name]
	count = cells(values[path, name], cell)
	for (i = 1; i <= count; i++) {
		place = path ":" name ":" 4 * (i - 1)
		if (place in label)
			cell[i] = "&" label[place]
		else if (place in inside)
			cell[i] = owner[cell[i]] ~ /\/gpio@[^\/]*$/ ? "&port" : "&{" node(owner[cell[i]]) "}"
		text = text " " cell[i]
	}
	return "<" substr(text, 2) ">"
}

function node(path,  fragment, target) {
	fragment = substr(path, 1, index(path, "/__overlay__") - 1)
	target = (fragment, "target") in values ? source(fragment, "target") : values[fragment, "target-path"]
	gsub(/[<>"]|\/"$/, "", target)
	return target substr(path, length(fragment "/__overlay__") + 1)
}

# How the pads are shared out among nodes does not matter: only what each is set to.
function print_pads(value,  cell, count, i) {
	count = cells(value, cell)
	for (i = 1; i <= count; i += 3)
		print "pad", cell[i], cell[i + 1] + cell[i + 2]
}

BEGIN {
	OFS = "\t"
}

$NF == "{" {
	path = $1 == "/" ? "" : path "/" $1
	next
}

$1 == "};" {
	sub(/\/[^\/]*$/, "", path)
	next
}

/;$/ && NR > 1 {
	name = $1
	sub(/;$/, "", name)
	value = index($0, " = ") ? substr($0, index($0, " = ") + 3) : ""
	sub(/;$/, "", value)
	# Before version 1.7, dtc writes a list of strings as one.
	gsub(/\\0/, "\", \"", value)

	if (path == "/__fixups__") {
		gsub(/[",]/, " ", value)
		for (i = split(value, word, " "); i; i--)
			label[word[i]] = name
	} else if (path ~ /^\/__local_fixups__/) {
		for (i = cells(value, word); i; i--)
			inside[substr(path, length("/__local_fixups__") + 1) ":" name ":" word[i]]
	} else if (name == "phandle") {
		cells(value, word)
		owner[word[1]] = path
	} else {
		values[path, name] = value
		paths[++total] = path
		names[total] = name
	}
}

END {
	for (n = 1; n <= total; n++) {
		if (names[n] == "pinctrl-single,pins")
			print_pads(values[paths[n], names[n]])
		else if (paths[n] ~ /\/__overlay__/ && names[n] != "pinctrl-0")
			print node(paths[n]), names[n], source(paths[n], names[n])
	}
}
