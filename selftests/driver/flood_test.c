// SPDX-License-Identifier: GPL-2.0-only
/*
 * Ten megabytes of random bytes into each node, or as many as FLOOD_BYTES says.
 */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <sys/uio.h>

#include "rig.h"

#define TENTHS		10
#define MOST_REPEATS	100

static size_t size;
static unsigned int *noise;

FIXTURE(flood) {
	int fd;
};

FIXTURE_VARIANT(flood) {
	const char *node;
	/* How many floods make a write that is sure to outlast the signal's coming. */
	int repeats;
};

FIXTURE_VARIANT_ADD(flood, lcd) { "/dev/lcd", 1 };
FIXTURE_VARIANT_ADD(flood, lcd0) { "/dev/lcd0", MOST_REPEATS };

FIXTURE_SETUP(flood)
{
	unsigned int seed = 44780;
	size_t i;

	size = atol(getenv("FLOOD_BYTES") ?: "10000000");
	noise = malloc(size);
	for (i = 0; i < size / sizeof(*noise); i++)
		noise[i] = random_below(&seed, -1);

	rig_up(&(struct wiring){ .cols = 20, .rows = 4, .backpack = "i2c_100k" });
	set("encoding", "utf-8");
	self->fd = open(variant->node, O_WRONLY);
}

FIXTURE_TEARDOWN(flood) {}

static long long slab_kib(void)
{
	return get_key("/proc/meminfo", "SUnreclaim:") + get_key("/proc/meminfo", "VmallocUsed:");
}

/* Return the CPU time of the last nine tenths, as a multiple of the first tenth's. */
static double flood(struct __test_metadata *_metadata, int fd)
{
	const size_t tenth = size / TENTHS;
	long long first, rest, slab;

	first = own_cpu_ns();
	ASSERT_EQ(tenth, write(fd, noise, tenth));
	first = own_cpu_ns() - first;

	slab = slab_kib();
	rest = own_cpu_ns();
	ASSERT_EQ(size - tenth, write(fd, (char *)noise + tenth, size - tenth));
	rest = own_cpu_ns() - rest;
	EXPECT_LT(slab_kib() - slab, 256);

	dprintf(fd, "\n" L("I") "still here");
	settle();
	EXPECT_STREQ("still here|||", glass_text());
	EXPECT_EQ(0, broken());

	return (double)rest / first;
}

/*
 * This is for a guest whose clock counts instructions. With the host's clock, even
 * a task's own CPU time grows whenever the host keeps the guest waiting.
 */
TEST_F_TIMEOUT(flood, time_is_linear_and_memory_flat, 3000)
{
	int percent = 100 * flood(_metadata, self->fd) / (TENTHS - 1);

	EXPECT_LT(percent, 200);
}

/* And this is for a guest with the host's clock. */
TEST_F_TIMEOUT(flood, memory_is_flat, 3000)
{
	flood(_metadata, self->fd);
}

/* What is at the end of a killed writer's buffer must never be printed. */
TEST_F_TIMEOUT(flood, the_writer_can_be_killed, 3000)
{
	char end[] = "\n\n\fthe end";
	struct iovec parts[MOST_REPEATS + 1];
	pid_t writer;
	int i, status;

	for (i = 0; i < variant->repeats; i++)
		parts[i] = (struct iovec){ noise, size };
	parts[i] = (struct iovec){ end, strlen(end) };
	writer = fork();
	if (!writer)
		_exit(writev(self->fd, parts, i + 1) < 0);

	while (!count("instructions"))
		sleep_ms(1);
	kill(writer, SIGKILL);
	ASSERT_EQ(writer, waitpid(writer, &status, 0));
	EXPECT_EQ(SIGKILL, WTERMSIG(status));
	EXPECT_STRNE("the end\n", attr("line0"));
}

TEST_HARNESS_MAIN
