# SPDX-License-Identifier: GPL-2.0-only
#
# Turn the output of "lcdctl setup --products" into the tables of Documentation/displays.rst.

function table(titles,  count, i, title) {
	print ".. list-table::\n   :header-rows: 1\n"
	count = split(titles, title, "|")
	for (i = 1; i <= count; i++)
		print (i == 1 ? "   * - " : "     - ") title[i]
}

/^These are/ {
	table("``--model``|How to tell|Chip|Settings|Raspberry Pi|BeagleBone")
}

/^Setup cannot/ {
	print "\nSetup cannot start these:\n"
	table("Name|How to tell|What to do")
}

/^[^ ]+$/ {
	print "   * - ``" $0 "``"
}

/^  / {
	if (last == "Chip:" && $1 != "Settings:")
		print "     - none"
	last = $1
	quote = $1 ~ /^(Settings:|Raspberry|BeagleBone:)$/ ? "``" : ""
	print "     - " quote substr($0, index($0, ": ") + 2) quote
}
