// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcd44780-banger: moves a panel's pins exactly as told, however hastily, to
 * prove the simulator. User space is too slow to break a rule of nanoseconds.
 *
 * Write steps to debugfs, each a letter and a hex number: "s" sets lines 0-11 at
 * once, "h" and "l" set one line high and low, "b" reads one back, "w" waits so
 * many ns, "d" makes the data lines outputs (1) or inputs (0), and "r" samples
 * them. Reading the file gives the samples of the last write.
 */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/slab.h>
#include <linux/string.h>

#define BANGER_STEPS	512
#define BANGER_DATA	8

struct banger {
	struct gpio_descs *lines;
	struct mutex lock; /* guards the members below */
	struct {
		char letter;
		u32 number;
	} step[BANGER_STEPS];
	u8 sample[BANGER_STEPS];
	unsigned int samples;
	bool released;
};

static void banger_step(struct banger *banger, char letter, unsigned long number)
{
	struct gpio_descs *lines = banger->lines;
	struct gpio_desc **line = lines->desc;
	unsigned int i;

	switch (letter) {
	case 's':
		/* Newer kernels refuse the whole array if one of its lines is an input. */
		i = banger->released ? BANGER_DATA : 0;
		number >>= i;
		gpiod_set_raw_array_value(lines->ndescs - i, line + i, lines->info, &number);
		break;
	case 'h':
	case 'l':
		gpiod_set_raw_value(line[number % lines->ndescs], letter == 'h');
		break;
	case 'b':
		gpiod_get_raw_value(line[number % lines->ndescs]);
		break;
	case 'w':
		if (number > NSEC_PER_MSEC)
			usleep_range(number / NSEC_PER_USEC, number / NSEC_PER_USEC + 10);
		else
			ndelay(number);
		break;
	case 'd':
		banger->released = !number;
		for (i = 0; i < BANGER_DATA; i++)
			if (number)
				gpiod_direction_output(line[i], 0);
			else
				gpiod_direction_input(line[i]);
		break;
	case 'r':
		gpiod_get_raw_array_value(lines->ndescs, line, lines->info, &number);
		banger->sample[banger->samples++] = number & 0xff;
		break;
	}
}

static ssize_t banger_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	char *word, *rest, *text = memdup_user_nul(buf, count);
	struct banger *banger = file->private_data;
	unsigned int i, steps = 0;
	int ret = 0;

	if (IS_ERR(text))
		return PTR_ERR(text);

	mutex_lock(&banger->lock);
	for (rest = strim(text); !ret && (word = strsep(&rest, " ")); steps++) {
		if (steps == BANGER_STEPS || !*word || !strchr("shlbwdr", *word) ||
		    kstrtou32(word + 1, 16, &banger->step[steps].number))
			ret = -EINVAL;
		else
			banger->step[steps].letter = *word;
	}

	banger->samples = 0;
	for (i = 0; i < steps && !ret; i++)
		banger_step(banger, banger->step[i].letter, banger->step[i].number);
	mutex_unlock(&banger->lock);
	kfree(text);

	return ret ?: count;
}

static ssize_t banger_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	struct banger *banger = file->private_data;
	ssize_t ret;

	mutex_lock(&banger->lock);
	ret = simple_read_from_buffer(buf, count, pos, banger->sample, banger->samples);
	mutex_unlock(&banger->lock);

	return ret;
}

static const struct file_operations banger_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.read = banger_read,
	.write = banger_write,
};

static void banger_remove_file(void *file)
{
	debugfs_remove(file);
}

static int banger_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct banger *banger = devm_kzalloc(dev, sizeof(*banger), GFP_KERNEL);

	if (!banger)
		return -ENOMEM;

	mutex_init(&banger->lock);
	banger->lines = devm_gpiod_get_array(dev, NULL, GPIOD_OUT_LOW);
	if (IS_ERR(banger->lines))
		return dev_err_probe(dev, PTR_ERR(banger->lines), "cannot get gpios\n");
	if (banger->lines->ndescs != 12)
		return dev_err_probe(dev, -EINVAL, "gpios must be a panel's lines 0-11\n");

	return devm_add_action_or_reset(dev, banger_remove_file,
					debugfs_create_file("lcd44780-banger", 0600, NULL, banger,
							    &banger_fops));
}

static const struct of_device_id banger_of_match[] = {
	{ .compatible = "lcd44780,banger" },
	{ }
};
MODULE_DEVICE_TABLE(of, banger_of_match);

static struct platform_driver banger_driver = {
	.probe = banger_probe,
	.driver = {
		.name = "lcd44780-banger",
		.of_match_table = banger_of_match,
	},
};
module_platform_driver(banger_driver);

MODULE_DESCRIPTION("Scripted pin changes for proving lcd44780-sim");
MODULE_LICENSE("GPL");
