// SPDX-License-Identifier: GPL-2.0-only
/*
 * Mainline has no way to apply an overlay from user space, and tests need one.
 * Writing a .dtbo to "overlay" applies it; writing "pop" removes the newest.
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

/* Guards the stack of applied overlays. */
static DEFINE_MUTEX(sim_overlay_lock);
static int sim_overlays[8];
static unsigned int sim_overlay_count;

static int sim_overlay_push(const void *blob, size_t size)
{
	int ret, id = 0;

	if (sim_overlay_count == ARRAY_SIZE(sim_overlays))
		return -ENOSPC;

#ifdef SIM_HAVE_OVERLAY_BASE
	ret = of_overlay_fdt_apply(blob, size, &id, NULL);
#else
	ret = of_overlay_fdt_apply(blob, size, &id);
#endif
	if (ret)
		of_overlay_remove(&id);
	else
		sim_overlays[sim_overlay_count++] = id;

	return ret;
}

static int sim_overlay_pop(void)
{
	return sim_overlay_count ? of_overlay_remove(&sim_overlays[--sim_overlay_count]) : -ENOENT;
}

static ssize_t sim_overlay_write(struct file *file, const char __user *buf, size_t count,
				 loff_t *pos)
{
	char *blob = memdup_user_nul(buf, count);
	int ret;

	if (IS_ERR(blob))
		return PTR_ERR(blob);

	mutex_lock(&sim_overlay_lock);
	ret = sysfs_streq(blob, "pop") ? sim_overlay_pop() : sim_overlay_push(blob, count);
	mutex_unlock(&sim_overlay_lock);
	kfree(blob);

	return ret ?: count;
}

static const struct file_operations sim_overlay_fops = {
	.owner = THIS_MODULE,
	.write = sim_overlay_write,
};

void sim_overlay_register(struct dentry *parent)
{
	debugfs_create_file("overlay", 0200, parent, NULL, &sim_overlay_fops);
}
