// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SPI controller for the child node "spi", in mode 0, with two chip selects.
 * A transfer takes its true time.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/math64.h>
#include <linux/of.h>
#include <linux/spi/spi.h>

#include "../sim.h"

#ifndef SIM_HAVE_SPI_ALLOC_HOST
#define devm_spi_alloc_host	devm_spi_alloc_master
#endif

#ifndef SIM_HAVE_SPI_GET_CHIPSELECT
static u8 spi_get_chipselect(const struct spi_device *device, u8 index)
{
	return device->chip_select;
}
#endif

/* The kernel's spi-bcm2835.c spins through a transfer that is shorter than this. */
#define SIM_SPI_SPIN_NS	30000

/* The SPI core sends one message at a time, and nothing else touches this. */
struct sim_spi {
	struct sim_panel *panel;
	bool selected;
	s64 selected_at;
	unsigned int bytes;
};

static void sim_spi_deselect(struct sim_spi *spi, struct spi_device *device)
{
	struct sim_panel *panel = spi->panel;
	const struct sim_target *target;
	s64 now;

	spin_lock(&panel->lock);
	now = sim_now();
	target = sim_board_selected(panel, spi_get_chipselect(device, 0));
	if (target && target->deselect)
		target->deselect(panel, now);
	panel->count[COUNT_TRANSFERS]++;
	if (now - spi->selected_at > panel->count[COUNT_LONGEST_TRANSFER_NS])
		panel->count[COUNT_LONGEST_TRANSFER_NS] = now - spi->selected_at;
	spin_unlock(&panel->lock);
}

static void sim_spi_set_cs(struct spi_device *device, bool high)
{
	struct sim_spi *spi = spi_controller_get_devdata(device->controller);

	if (high && spi->selected) {
		sim_spi_deselect(spi, device);
	} else if (!high && !spi->selected) {
		spi->selected_at = sim_now();
		spi->bytes = 0;
	}
	spi->selected = !high;
}

static void sim_spi_wait(s64 until)
{
	s64 left = until - sim_now();

	if (left > SIM_SPI_SPIN_NS)
		fsleep(div_u64(left, NSEC_PER_USEC));
	while (sim_now() < until)
		cpu_relax();
}

static int sim_spi_transfer(struct spi_controller *host, struct spi_device *device,
			    struct spi_transfer *transfer)
{
	s64 at = sim_now(), byte_ns = div_u64(8ULL * NSEC_PER_SEC, transfer->speed_hz);
	struct sim_spi *spi = spi_controller_get_devdata(host);
	struct sim_panel *panel = spi->panel;
	const struct sim_target *target;
	const u8 *out = transfer->tx_buf;
	u8 *in = transfer->rx_buf;
	unsigned int i;

	sim_spi_wait(at + transfer->len * byte_ns);

	spin_lock(&panel->lock);
	target = sim_board_selected(panel, spi_get_chipselect(device, 0));
	if (target)
		sim_board_check_clock(panel, target, transfer->speed_hz);
	for (i = 0; i < transfer->len; i++, at += byte_ns) {
		u8 sent = out ? out[i] : 0, answer = 0;

		if (target)
			answer = target->exchange(panel, spi->bytes++, sent, at, at + byte_ns);
		if (in)
			in[i] = answer;
	}
	spin_unlock(&panel->lock);

	return 0;
}

static int sim_spi_add(struct sim_panel *panel, struct device_node *node)
{
	struct spi_controller *host = devm_spi_alloc_host(panel->dev, sizeof(struct sim_spi));
	struct sim_spi *spi;

	if (!host)
		return -ENOMEM;

	spi = spi_controller_get_devdata(host);
	spi->panel = panel;
	host->num_chipselect = 2;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->min_speed_hz = 1000;
	host->max_speed_hz = 50000000;
	host->set_cs = sim_spi_set_cs;
	host->transfer_one = sim_spi_transfer;
	device_set_node(&host->dev, of_fwnode_handle(node));

	return devm_spi_register_controller(panel->dev, host);
}

int sim_spi_register(struct sim_panel *panel)
{
	struct device_node *node = of_get_child_by_name(panel->dev->of_node, "spi");
	int ret = node ? sim_spi_add(panel, node) : 0;

	of_node_put(node);

	return ret;
}
