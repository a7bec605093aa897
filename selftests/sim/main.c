// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcd44780-sim: a simulated panel for each "lcd44780,sim" node. For guests only.
 */

#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/reboot.h>

#include "sim.h"

static struct dentry *sim_debugfs;

/*
 * Every driver has shut its devices down by now, so this is what will stand. No
 * program is left to look at the glass, so it goes to the console.
 */
static int sim_power_off(struct sys_off_data *data)
{
	struct sim_panel *panel = data->cb_data;
	struct sim_glass glass;
	unsigned int y;

	spin_lock(&panel->lock);
	sim_glass(panel, &glass);
	for (y = 0; y < panel->rows && panel->report; y++)
		dev_emerg(panel->dev, "row %u |%.*s| light %d\n", y, panel->cols, glass.code[y],
			  sim_board_lit(panel));
	if (panel->report)
		dev_emerg(panel->dev, "powered %d v0 %u dimmer %u high %d\n", panel->powered,
			  sim_v0(panel), panel->dimmer, !!(panel->levels & PIN_SIGNALS));
	spin_unlock(&panel->lock);

	return NOTIFY_DONE;
}

static int sim_probe(struct platform_device *pdev)
{
	struct sim_panel *panel = devm_kzalloc(&pdev->dev, sizeof(*panel), GFP_KERNEL);

	if (!panel)
		return -ENOMEM;

	panel->dev = &pdev->dev;
	spin_lock_init(&panel->lock);
	sim_reset(panel, sim_module_find(NULL));
	platform_set_drvdata(pdev, panel);

	return sim_gpio_register(panel) ?: sim_analog_register(panel) ?:
	       sim_i2c_register(panel) ?: sim_usb_register(panel) ?:
	       (IS_ENABLED(CONFIG_SPI_MASTER) ? sim_spi_register(panel) : 0) ?:
	       sim_debugfs_register(panel, sim_debugfs) ?:
	       devm_register_sys_off_handler(panel->dev, SYS_OFF_MODE_POWER_OFF_PREPARE,
					     SYS_OFF_PRIO_DEFAULT, sim_power_off, panel);
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "lcd44780,sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.probe = sim_probe,
	.driver = {
		.name = "lcd44780-sim",
		.of_match_table = sim_of_match,
	},
};

/* There is no exit: it would leave the overlays that it applied without their panels. */
static int __init sim_init(void)
{
	sim_debugfs = debugfs_create_dir("lcd44780-sim", NULL);
	/* Debian's kernels lack overlays: there, the tree has the display from boot. */
	if (IS_ENABLED(CONFIG_OF_OVERLAY))
		sim_overlay_register(sim_debugfs);

	return platform_driver_register(&sim_driver);
}
module_init(sim_init);

MODULE_DESCRIPTION("Simulated HD44780-family LCD modules");
MODULE_LICENSE("GPL");
