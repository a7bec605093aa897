// SPDX-License-Identifier: GPL-2.0-only
/*
 * Describing a display that the firmware knows nothing of.
 *
 * A device made through an I2C adapter's new_device has only a name. The module
 * parameter "describe" holds properties for such devices, and at probe they become
 * a software node. So the rest of the driver reads them as it reads a device tree.
 *
 * The node is never attached to the device. i2c_unregister_device() removes a client's
 * software node without the device's lock, and so would free it under a probe or an unbind.
 */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "device/describe.h"
#include "lcd44780.h"

#define LCD44780_DESCRIPTIONS		8
#define LCD44780_DESCRIPTION_SIZE	480
#define LCD44780_BLANKS			" \t\r\n"

/* What a property takes: nothing, a name, or else so many numbers. */
enum { LCD44780_FLAG = 0, LCD44780_NAME = -1, LCD44780_MOST_NUMBERS = 4 };

/* A property with a @fallback gets that value when a description leaves it out. */
static const struct {
	const char *name;
	int takes;
	u32 fallback;
} lcd44780_properties[] = {
	{ "display-width-chars", 1, 16 },
	{ "display-height-chars", 1, 2 },
	{ "internal-buffer-width", 1 },
	{ "hit,split-row", LCD44780_FLAG },
	{ "hit,character-rom", LCD44780_NAME },
	{ "hit,controller", LCD44780_NAME },
	{ "hit,glyph-slots", 1 },
	{ "hit,timing-scale-percent", 1 },
	{ "hit,default-contrast", 1 },
	{ "hit,use-busy-flag", LCD44780_FLAG },
	{ "hit,rs-pin", 1 },
	{ "hit,rw-pin", 1 },
	{ "hit,enable-pin", 1 },
	{ "hit,enable2-pin", 1 },
	{ "hit,data-pins", LCD44780_MOST_NUMBERS },
	{ "hit,backlight-pin", 1 },
	{ "hit,backlight-active-low", LCD44780_FLAG },
	{ "adafruit,clone-backlight", LCD44780_FLAG },
	{ "icore,light-address", 1 },
	{ "icore,light-42ma", LCD44780_FLAG },
	{ "sitronix,no-booster", LCD44780_FLAG },
	{ "sitronix,bias", 1 },
	{ "sitronix,follower-ratio", 1 },
	{ "linux,number", 1 },
	{ "linux,may-be-absent", LCD44780_FLAG },
};

#define LCD44780_PROPERTIES	ARRAY_SIZE(lcd44780_properties)

/*
 * The description that was parsed last. The entries point into the other members.
 * It is too large for the stack, so there is one, which the parameters' lock guards.
 */
static struct lcd44780_description {
	struct property_entry entries[LCD44780_PROPERTIES + 1];
	u32 numbers[LCD44780_PROPERTIES][LCD44780_MOST_NUMBERS];
	char text[LCD44780_DESCRIPTION_SIZE];
} lcd44780_parsed;

/*
 * Each is a device's name and then its properties, or is empty. The parameters'
 * lock guards them. They are not allocated, as the kernel's command line is read
 * before that can be done.
 */
static char lcd44780_descriptions[LCD44780_DESCRIPTIONS][LCD44780_DESCRIPTION_SIZE];

static int lcd44780_parse_numbers(char *value, u32 *numbers, int count)
{
	int i;

	for (i = 0; i < count; i++)
		if (!value || kstrtou32(strsep(&value, ","), 10, &numbers[i]))
			return -EINVAL;

	return value ? -EINVAL : 0;
}

/* Fill in the entry at the property's index in the table. Return an error message, or NULL. */
static const char *lcd44780_parse_property(struct lcd44780_description *parsed, const char *name,
					   char *value)
{
	unsigned int i = 0;
	int takes;

	while (strcmp(name, lcd44780_properties[i].name))
		if (++i == LCD44780_PROPERTIES)
			return "is not a known property";

	takes = lcd44780_properties[i].takes;
	if (takes == LCD44780_FLAG) {
		parsed->entries[i] = PROPERTY_ENTRY_BOOL(name);
		return value ? "takes no value" : NULL;
	}
	if (takes == LCD44780_NAME) {
		parsed->entries[i] = PROPERTY_ENTRY_STRING(name, value);
		return value && *value ? NULL : "needs a name";
	}

	parsed->entries[i] = PROPERTY_ENTRY_U32_ARRAY_LEN(name, parsed->numbers[i], takes);
	if (lcd44780_parse_numbers(value, parsed->numbers[i], takes))
		return takes > 1 ? "needs four numbers, with commas between" : "needs one number";

	return NULL;
}

static int lcd44780_parse_description(struct lcd44780_description *parsed, const char *text)
{
	struct property_entry *entry = parsed->entries;
	char *word, *rest = parsed->text;
	unsigned int i;

	memset(parsed, 0, sizeof(*parsed));
	strscpy(parsed->text, text, sizeof(parsed->text));
	strsep(&rest, LCD44780_BLANKS);
	while ((word = strsep(&rest, LCD44780_BLANKS))) {
		const char *name, *fault;

		if (!*word)
			continue;

		name = strsep(&word, "=");
		fault = lcd44780_parse_property(parsed, name, word);
		if (fault) {
			pr_err("lcd44780: cannot describe %s: \"%s\" %s\n", parsed->text, name,
			       fault);
			return -EINVAL;
		}
	}

	/* An entry with no name ends the list, so close the gaps. */
	for (i = 0; i < LCD44780_PROPERTIES; i++) {
		if (parsed->entries[i].name)
			*entry++ = parsed->entries[i];
		else if (lcd44780_properties[i].fallback)
			*entry++ = PROPERTY_ENTRY_U32(lcd44780_properties[i].name,
						      lcd44780_properties[i].fallback);
	}
	*entry = (struct property_entry){ };

	return 0;
}

/* The description whose first word is the same as @text's, or NULL. "" finds a free one. */
static char *lcd44780_description_of(const char *text)
{
	size_t length = strcspn(text, LCD44780_BLANKS);
	unsigned int i;

	for (i = 0; i < LCD44780_DESCRIPTIONS; i++) {
		char *kept = lcd44780_descriptions[i];

		if (strcspn(kept, LCD44780_BLANKS) == length && !strncmp(kept, text, length))
			return kept;
	}

	return NULL;
}

static int lcd44780_describe_set(const char *text, const struct kernel_param *param)
{
	char *kept;
	int ret;

	text = skip_spaces(text);
	if (strlen(text) >= LCD44780_DESCRIPTION_SIZE)
		return -ERANGE;

	ret = *text ? lcd44780_parse_description(&lcd44780_parsed, text) : -EINVAL;
	if (ret)
		return ret;

	kept = lcd44780_description_of(text);
	if (!*skip_spaces(text + strcspn(text, LCD44780_BLANKS))) {
		if (kept)
			*kept = '\0';
		return 0;
	}

	kept = kept ?: lcd44780_description_of("");
	if (!kept)
		return -ENOSPC;

	strscpy(kept, text, LCD44780_DESCRIPTION_SIZE);
	strreplace(kept, '\n', ' ');
	strim(kept);

	return 0;
}

static int lcd44780_describe_get(char *page, const struct kernel_param *param)
{
	unsigned int i;
	int length = 0;

	for (i = 0; i < LCD44780_DESCRIPTIONS; i++)
		if (*lcd44780_descriptions[i])
			length += scnprintf(page + length, PAGE_SIZE - length, "%s\n",
					    lcd44780_descriptions[i]);

	return length;
}

static const struct kernel_param_ops lcd44780_describe_ops = {
	.set = lcd44780_describe_set,
	.get = lcd44780_describe_get,
};
module_param_cb(describe, &lcd44780_describe_ops, NULL, 0644);
MODULE_PARM_DESC(describe, "\"DEVICE PROPERTY[=VALUE]...\" for a display with no firmware node");

/* Whether a description asks for @number, for a display that may be still to come. */
bool lcd44780_number_is_reserved(unsigned int number)
{
	bool reserved = false;
	unsigned int i, asked;

	kernel_param_lock(THIS_MODULE);
	for (i = 0; i < LCD44780_DESCRIPTIONS; i++) {
		const char *property = strstr(lcd44780_descriptions[i], "linux,number=");

		reserved |= property && sscanf(property, "linux,number=%u", &asked) == 1 &&
			    asked == number;
	}
	kernel_param_unlock(THIS_MODULE);

	return reserved;
}

static void lcd44780_remove_node(void *node)
{
	fwnode_remove_software_node(node);
}

/**
 * devm_lcd44780_get_node() - get the node that has a display's properties
 * @dev: a device that is being probed
 *
 * That is the device's own firmware node, or else one made from its description.
 * With no description, the display is a 16x2.
 *
 * Return: the node, which lasts until @dev is unbound; or an ERR_PTR().
 */
const struct fwnode_handle *devm_lcd44780_get_node(struct device *dev)
{
	struct fwnode_handle *node = dev_fwnode(dev);
	int ret;

	if (node)
		return node;

	kernel_param_lock(THIS_MODULE);
	ret = lcd44780_parse_description(&lcd44780_parsed,
					 lcd44780_description_of(dev_name(dev)) ?: "");
	node = ret ? ERR_PTR(ret) : fwnode_create_software_node(lcd44780_parsed.entries, NULL);
	kernel_param_unlock(THIS_MODULE);

	ret = PTR_ERR_OR_ZERO(node) ?: devm_add_action_or_reset(dev, lcd44780_remove_node, node);

	return ret ? ERR_PTR(dev_err_probe(dev, ret, "cannot read the description\n")) : node;
}
EXPORT_SYMBOL_GPL(devm_lcd44780_get_node);
