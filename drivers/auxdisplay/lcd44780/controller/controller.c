// SPDX-License-Identifier: GPL-2.0-only
/*
 * Instructions, their execution times, and the busy flag.
 *
 * An instruction is waited for only when the next is due on the same
 * controller, so its time serves to feed the other one, or to return.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "controller/controller.h"

#define CREATE_TRACE_POINTS
#include "controller/trace.h"

/* No controller is faster than an RW1063 at 700 kHz: 14 us, and 586 us for home. */
#define LCD44780_FASTEST_NS	(10 * NSEC_PER_USEC)
#define LCD44780_FASTEST_HOME_NS (500 * NSEC_PER_USEC)
/* A busy flag that is still up after this many execution times is stuck. */
#define LCD44780_POLL_PATIENCE	5
/* How a poll's aim moves after a miss, and otherwise creeps back. */
#define LCD44780_AIM_LATER_NS	256
#define LCD44780_AIM_SOONER_NS	8

static s64 lcd44780_elapsed(struct lcd44780_controller *ctl, unsigned int chip)
{
	return ktime_to_ns(ktime_sub(lcd44780_now(&ctl->bus->clock), ctl->chip[chip].sent_at));
}

static ktime_t lcd44780_after_last(struct lcd44780_controller *ctl, unsigned int chip, u32 ns)
{
	return ns ? lcd44780_deadline(&ctl->bus->clock, ctl->chip[chip].sent_at, ns) : 0;
}

static void lcd44780_distrust_reads(struct lcd44780_controller *ctl, const char *why)
{
	ctl->can_read = false;
	if (!ctl->warned)
		dev_warn(ctl->dev, "%s: using timed writes until reads make sense\n", why);
	ctl->warned = true;
}

/* Read the status as soon as the controller allows, but not until @ns have passed. */
static int lcd44780_read_status(struct lcd44780_controller *ctl, unsigned int chip,
				enum lcd44780_read what, u32 ns)
{
	struct lcd44780_bus *bus = ctl->bus;

	if (bus->ops->pause)
		bus->ops->pause(bus, bus->timing.before_status);

	ns = max(ns, bus->timing.before_status);
	if (ctl->chip[chip].busy_ns == bus->timing.clear)
		ns = max(ns, bus->timing.clear_status);

	return bus->ops->read(bus, chip, what, lcd44780_after_last(ctl, chip, ns));
}

/*
 * Return 1 if the controller is ready, 0 if the busy flag is no guide, or an errno.
 *
 * A read that just misses the flag's fall costs a whole read more. So after one
 * read to see the flag up, the next is aimed at when it has lately fallen. That
 * is learnt from text; a command's time follows, as one oscillator sets both.
 * The aim creeps back only slowly, so it is never put later than a timed write.
 */
static int lcd44780_poll(struct lcd44780_controller *ctl, unsigned int chip)
{
	u32 busy_ns = ctl->chip[chip].busy_ns;
	bool text = busy_ns == ctl->bus->timing.data;
	u32 *aim = &ctl->chip[chip].aim_ns;
	bool seen_busy = false;
	u32 next = 0;

	for (;;) {
		/* Taken before the read, so that being preempted is no timeout. */
		s64 elapsed = max_t(s64, lcd44780_elapsed(ctl, chip), next);
		int status = lcd44780_read_status(ctl, chip, LCD44780_READ_BUSY, next);

		if (status < 0)
			return status;
		if (!(status & LCD44780_STATUS_BUSY))
			break;
		if (elapsed > (s64)busy_ns * LCD44780_POLL_PATIENCE) {
			lcd44780_distrust_reads(ctl, "the busy flag stays high");
			return 0;
		}

		seen_busy = true;
		if (busy_ns > LCD44780_SLEEP_NS)
			usleep_range(100, 200);
		else if (text && elapsed >= *aim)
			*aim = min_t(s64, elapsed + LCD44780_AIM_LATER_NS, busy_ns);
		else
			next = div_u64(mul_u32_u32(*aim, busy_ns), ctl->bus->timing.data);
	}
	if (text)
		*aim -= min_t(u32, *aim, LCD44780_AIM_SOONER_NS);

	if (!seen_busy && lcd44780_elapsed(ctl, chip) < LCD44780_FASTEST_NS) {
		lcd44780_distrust_reads(ctl, "the busy flag stays low");
		return 0;
	}

	return 1;
}

/* Find out when the controller can take another instruction. */
static int lcd44780_find_ready(struct lcd44780_controller *ctl, unsigned int chip, ktime_t *at)
{
	const struct lcd44780_timing *timing = &ctl->bus->timing;
	const struct lcd44780_clock *clock = &ctl->bus->clock;
	u32 busy_ns = ctl->chip[chip].busy_ns;
	int ready = 0;

	cond_resched();

	/*
	 * An ST7066U finishes most instructions before its flag may be read. And by
	 * a coarse clock, a flag that is stuck could not be told from one that works.
	 */
	if (ctl->can_read && !ctl->bus->slow && !clock->coarse && busy_ns > timing->before_status)
		ready = lcd44780_poll(ctl, chip);

	*at = ready > 0 ? lcd44780_deadline(clock, lcd44780_now(clock), timing->after_status) :
			  lcd44780_after_last(ctl, chip, busy_ns);

	return min(ready, 0);
}

/* Note that the controller has just been given @ns of work. */
static int lcd44780_started(struct lcd44780_controller *ctl, unsigned int chip, u32 ns)
{
	struct lcd44780_bus *bus = ctl->bus;
	int ret = 0;

	if (bus->ops->pause) {
		if (ns > LCD44780_SLEEP_NS) {
			ret = bus->ops->flush(bus);
		} else {
			bus->ops->pause(bus, ns);
			ns = 0;
		}
	}
	ctl->chip[chip].sent_at = lcd44780_now(&bus->clock);
	ctl->chip[chip].busy_ns = ns;

	return ret;
}

static int lcd44780_send(struct lcd44780_controller *ctl, unsigned int chip,
			 unsigned int instruction, u32 ns)
{
	ktime_t ready_at;
	int ret;

	trace_lcd44780_instruction(ctl->id, chip, instruction);
	WRITE_ONCE(ctl->instructions, ctl->instructions + 1);

	if (ctl->bus->width == 8 && (instruction & GENMASK(8, 5)) == LCD44780_FUNCTION)
		instruction |= LCD44780_FUNCTION_8BIT;

	ret = lcd44780_find_ready(ctl, chip, &ready_at) ?:
	      ctl->bus->ops->write(ctl->bus, chip, instruction, ready_at);

	return ret ?: lcd44780_started(ctl, chip, ns);
}

/* Send each controller an instruction that takes @ns, whatever it would usually take. */
int lcd44780_controller_send_all(struct lcd44780_controller *ctl, unsigned int instruction, u32 ns)
{
	unsigned int chip;
	int ret = 0;

	for (chip = 0; chip < ctl->bus->chips && !ret; chip++)
		ret = lcd44780_send(ctl, chip, instruction, ns);

	return ret;
}

static u32 lcd44780_execution_ns(struct lcd44780_controller *ctl, unsigned int instruction)
{
	const struct lcd44780_timing *timing = &ctl->bus->timing;

	if (instruction & LCD44780_DATA)
		return timing->data;

	return instruction < LCD44780_ENTRY ? timing->clear : timing->command;
}

/**
 * lcd44780_controller_write() - send an instruction as soon as it may be sent
 * @ctl: the controllers
 * @chip: which of them
 * @instruction: see instruction.h. A function set gets the bus width added.
 *
 * Return: 0, or the bus's error.
 */
int lcd44780_controller_write(struct lcd44780_controller *ctl, unsigned int chip,
			      unsigned int instruction)
{
	return lcd44780_send(ctl, chip, instruction, lcd44780_execution_ns(ctl, instruction));
}

int lcd44780_controller_write_all(struct lcd44780_controller *ctl, unsigned int instruction)
{
	u32 ns = lcd44780_execution_ns(ctl, instruction);

	return lcd44780_controller_send_all(ctl, instruction, ns);
}

/**
 * lcd44780_controller_read() - read the next byte of RAM
 * @ctl: the controllers, with @ctl->can_read set
 * @chip: which of them; its last instruction was a read or set an address
 *
 * Return: the byte, or the bus's error.
 */
int lcd44780_controller_read(struct lcd44780_controller *ctl, unsigned int chip)
{
	ktime_t ready_at;
	int byte;

	byte = lcd44780_find_ready(ctl, chip, &ready_at) ?:
	       ctl->bus->ops->read(ctl->bus, chip, LCD44780_READ_DATA, ready_at);
	if (byte < 0)
		return byte;

	return lcd44780_started(ctl, chip, ctl->bus->timing.data) ?: byte;
}

/* Return 1 if a controller's status can be believed, 0 if not, or an errno. */
static int lcd44780_test_status(struct lcd44780_controller *ctl, unsigned int chip)
{
	/* Valid in both line modes, and each bit is seen both high and low. */
	static const u8 addresses[] = { 0x4a, 0x25, 0x13 };
	unsigned int i;
	int ret;

	ret = lcd44780_controller_write(ctl, chip, LCD44780_HOME) ?:
	      lcd44780_read_status(ctl, chip, LCD44780_READ_BUSY, 0);
	if (ret < 0)
		return ret;
	if (!(ret & LCD44780_STATUS_BUSY) && !ctl->bus->clock.coarse && !ctl->info->quick_home &&
	    lcd44780_elapsed(ctl, chip) < LCD44780_FASTEST_HOME_NS) {
		lcd44780_distrust_reads(ctl, "the busy flag stays low");
		return 0;
	}

	for (i = 0; i < ARRAY_SIZE(addresses); i++) {
		ret = lcd44780_controller_write(ctl, chip, LCD44780_SET_DDRAM | addresses[i]) ?:
		      lcd44780_read_status(ctl, chip, LCD44780_READ_STATUS,
					   ctl->chip[chip].busy_ns);
		if (ret < 0)
			return ret;
		if (ret != addresses[i]) {
			lcd44780_distrust_reads(ctl, "the status reads back wrong");
			return 0;
		}
	}

	return 1;
}

/*
 * Turn reads on, if they are permitted and sane. Only the bus's error is an error.
 *
 * RW may not be wired after all, a level shifter may work one way only, and
 * some controllers are said to return their nibbles in the other order. The
 * test moves the address counter and undoes the display shift.
 */
static int lcd44780_test_reads(struct lcd44780_controller *ctl)
{
	int sane = ctl->may_read;
	unsigned int chip;

	for (chip = 0; chip < ctl->bus->chips && sane > 0; chip++)
		sane = lcd44780_test_status(ctl, chip);
	ctl->can_read = sane > 0;

	return min(sane, 0);
}

/* Hold them in reset or let them go, on a bus that can. */
int lcd44780_controller_hold(struct lcd44780_controller *ctl, bool held)
{
	return ctl->bus->ops->hold ? ctl->bus->ops->hold(ctl->bus, held) : 0;
}

/**
 * lcd44780_controller_resync() - take control, whatever state they are in
 * @ctl: the controllers
 * @function: the line mode and font to end with
 * @trust: why. From %LCD44780_LOST on, the supply may have only just come up.
 *
 * Follow with lcd44780_controller_set_modes(). Reads are off until then.
 *
 * Return: 0, or the bus's error.
 */
int lcd44780_controller_resync(struct lcd44780_controller *ctl, u8 function,
			       enum lcd44780_trust trust)
{
	const struct lcd44780_timing *timing = &ctl->bus->timing;
	bool new_power = trust >= LCD44780_LOST;
	unsigned int chip;
	int ret;

	ctl->can_read = false;
	ctl->function = function;
	ret = ctl->bus->ops->reset(ctl->bus) ?: lcd44780_controller_hold(ctl, false);

	for (chip = 0; chip < ctl->bus->chips && !ret; chip++) {
		/* Out of step, the address counter was read for the flag, and learnt from. */
		ctl->chip[chip].aim_ns = 0;
		/* Noise, or E's fall just now, may have started the slowest instruction. */
		ret = lcd44780_started(ctl, chip, new_power ? timing->power_on : timing->clear);
	}

	return ret ?: ctl->info->ops->resync(ctl, trust);
}

/**
 * lcd44780_controller_set_modes() - finish what a resync began, and try reads again
 * @ctl: the controllers
 * @control: the LCD44780_CONTROL_ALL bits to end with
 * @clear: also clear DDRAM
 *
 * The address counter and the display shift are unknown afterwards.
 *
 * Return: 0, or the bus's error.
 */
int lcd44780_controller_set_modes(struct lcd44780_controller *ctl, u8 control, bool clear)
{
	return ctl->info->ops->init(ctl, control, clear) ?: lcd44780_test_reads(ctl);
}

/* Send what has changed of the settings that only this kind has. */
int lcd44780_controller_adjust(struct lcd44780_controller *ctl)
{
	return ctl->info->ops->adjust ? ctl->info->ops->adjust(ctl) : 0;
}

int lcd44780_controller_init(struct lcd44780_controller *ctl, struct device *dev, int id,
			     struct lcd44780_bus *bus)
{
	ctl->dev = dev;
	ctl->id = id;
	ctl->bus = bus;
	lcd44780_clock_init(&bus->clock);

	/* A wired RW does not permit reads: a 5 V module would drive 5 V into the SoC. */
	ctl->may_read = fwnode_property_read_bool(bus->node, "hit,use-busy-flag");
	if (ctl->may_read && !bus->has_rw)
		return dev_err_probe(dev, -EINVAL, "hit,use-busy-flag needs rw-gpios\n");

	ctl->info = lcd44780_chip_find(bus);
	if (!ctl->info)
		return dev_err_probe(dev, -EINVAL,
				     "hit,controller names no known controller for a %s bus\n",
				     bus->name);

	return lcd44780_chip_timing(ctl->info, dev, bus) ?:
	       (ctl->info->ops->describe ? ctl->info->ops->describe(ctl) : 0);
}
