// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MCP23017 and MCP23S17, from Microchip's DS20001952C, and the MCP23008, which
 * is one port of the same. The address pins are grounded, and there are no interrupts.
 */

#include <linux/string.h>

#include "../sim.h"

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT };

#define IOCON_BANK	BIT(7)
#define IOCON_SEQOP	BIT(5)
#define SPI_OPCODE	0x40
#define SPI_READ	BIT(0)

static bool has_two_ports(const struct sim_board *board)
{
	return board->front->pins == 16;
}

/* Whether the two ports' registers alternate. If not, port B's start at 0x10. */
static bool paired(const struct sim_board *board)
{
	return has_two_ports(board) && !(board->mcp.reg[IOCON] & IOCON_BANK);
}

/* The register at the pointer, and where in it that port's byte lies; or -1. */
static int pointed_at(const struct sim_board *board, unsigned int *shift)
{
	u8 pointer = board->mcp.pointer;
	unsigned int port = paired(board) ? pointer % 2 : pointer / 0x10;
	unsigned int reg = paired(board) ? pointer / 2 : pointer % 0x10;

	*shift = 8 * port;

	return reg <= OLAT && port <= has_two_ports(board) ? reg : -1;
}

static void move_pointer(struct sim_board *board)
{
	u8 last = paired(board) ? 0x15 : has_two_ports(board) ? 0x1a : 0x0a;
	u8 *pointer = &board->mcp.pointer;

	if (!(board->mcp.reg[IOCON] & IOCON_SEQOP))
		*pointer = *pointer == last ? 0 : *pointer + 1;
	else if (paired(board))
		*pointer ^= 1;
}

static void drive(struct sim_panel *panel, s64 now)
{
	const u16 *reg = panel->board.mcp.reg;

	sim_port_drive(panel, (reg[OLAT] & ~reg[IODIR]) | (reg[GPPU] & reg[IODIR]), ~reg[IODIR],
		       now);
}

static void mcp_reset(struct sim_panel *panel, s64 now)
{
	memset(&panel->board.mcp, 0, sizeof(panel->board.mcp));
	panel->board.mcp.reg[IODIR] = 0xffff;
	drive(panel, now);
}

static void store(struct sim_board *board, int index, unsigned int shift, u8 byte)
{
	u16 *reg = &board->mcp.reg[index == GPIO ? OLAT : index];

	/* IOCON is one register at both ports' addresses, and lacks some bits. */
	if (index == IOCON)
		*reg = (byte & (has_two_ports(board) ? 0xfe : 0x3e)) * 0x0101;
	else if (index != INTF && index != INTCAP)
		*reg = (*reg & ~(0xff << shift)) | byte << shift;
}

static void mcp_write(struct sim_panel *panel, unsigned int nth, u8 byte, s64 now)
{
	struct sim_board *board = &panel->board;
	unsigned int shift;
	int index;

	if (!nth) {
		board->mcp.pointer = byte;
		return;
	}

	index = pointed_at(board, &shift);
	if (index >= 0) {
		store(board, index, shift, byte);
		drive(panel, now);
	}
	move_pointer(board);
}

static u8 mcp_read(struct sim_panel *panel, s64 now)
{
	struct sim_board *board = &panel->board;
	unsigned int shift;
	int index = pointed_at(board, &shift);
	const u16 *reg = board->mcp.reg;

	move_pointer(board);
	if (index == GPIO)
		return (sim_port_sense(panel, now) ^ (reg[IPOL] & reg[IODIR])) >> shift;

	return index < 0 ? 0 : reg[index] >> shift;
}

/* On SPI an opcode stands for the address byte, and a read names its own register. */
static u8 mcp_exchange(struct sim_panel *panel, unsigned int nth, u8 byte, s64 begins, s64 ends)
{
	u8 *opcode = &panel->board.mcp.opcode;

	if (!nth)
		*opcode = byte;
	else if (*opcode == (SPI_OPCODE | SPI_READ) && nth > 1)
		return mcp_read(panel, begins);
	else if ((*opcode & ~SPI_READ) == SPI_OPCODE)
		mcp_write(panel, nth - 1, byte, ends);

	return 0;
}

const struct sim_target sim_mcp23008 = {
	.name = "mcp23008",
	.pins = 8,
	.i2c_address = 0x20,
	.reset = mcp_reset,
	.write = mcp_write,
	.read = mcp_read,
};

const struct sim_target sim_mcp23017 = {
	.name = "mcp23017",
	.pins = 16,
	.i2c_address = 0x20,
	.reset = mcp_reset,
	.write = mcp_write,
	.read = mcp_read,
};

const struct sim_target sim_mcp23s17 = {
	.name = "mcp23s17",
	.pins = 16,
	.most_hz = 10000000,
	.reset = mcp_reset,
	.exchange = mcp_exchange,
};
