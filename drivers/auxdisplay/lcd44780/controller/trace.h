/* SPDX-License-Identifier: GPL-2.0-only */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM lcd44780

#if !defined(LCD44780_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define LCD44780_TRACE_H

#include <linux/tracepoint.h>

#include "instruction.h"

TRACE_EVENT(lcd44780_instruction,
	    TP_PROTO(int id, unsigned int chip, unsigned int instruction),
	    TP_ARGS(id, chip, instruction),
	    TP_STRUCT__entry(__field(int, id)
			     __field(u8, chip)
			     __field(bool, data)
			     __field(u8, byte)),
	    TP_fast_assign(__entry->id = id;
			   __entry->chip = chip;
			   __entry->data = instruction & LCD44780_DATA;
			   __entry->byte = instruction & 0xff;),
	    TP_printk("lcd%d chip=%u %s=0x%02x", __entry->id, __entry->chip,
		      __entry->data ? "data" : "command", __entry->byte)
);

#endif /* LCD44780_TRACE_H */

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH controller
#undef TRACE_INCLUDE_FILE
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
