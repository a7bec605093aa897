// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading lines as they arrive.
 */

#include <err.h>
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "input/source.h"
#include "text/utf8.h"
#include "util.h"

void warn_about(const char *name, const struct refusal *warning)
{
	if (warning->line)
		warnx("warning: %s, line %u: %s", name, warning->line, warning->reason);
	else
		warnx("warning: %s: %s", name, warning->reason);
}

/* End the program over bad input. A @line of 0 blames the whole of it. */
void reject(const char *name, unsigned int line, const char *reason)
{
	if (line)
		errx(STATUS_BAD_INPUT, "%s, line %u: %s", name, line, reason);
	errx(STATUS_BAD_INPUT, "%s: %s", name, reason);
}

static void backlog_use(struct backlog *backlog, const char *rest)
{
	backlog->length -= rest - backlog->bytes;
	memmove(backlog->bytes, rest, backlog->length);
}

static void check_total(const struct source *source, size_t total)
{
	if (total > INPUT_LIMIT)
		reject(source->name, 0,
		       xasprintf("the text is over %d KiB.\n"
				 "Send long text to 'lcdctl print --follow' through a pipe.",
				 INPUT_LIMIT / 1024));
}

static void take_arguments(struct source *source, char **lines)
{
	struct backlog *raw = &source->raw;

	for (; *lines; lines++) {
		check_total(source, raw->length + strlen(*lines) + 1);
		raw->length += sprintf(raw->bytes + raw->length, "%s\n", *lines);
	}
	source->all_read = true;
}

/* Read @lines, which end in NULL; or without them, standard input. */
struct source *source_open(char **lines, const char *code_page, bool endless)
{
	struct source *source = allocate(sizeof(*source));

	source->name = lines ? "the arguments (one for each row)" : "standard input";
	source->endless = endless;
	source->decoder.lenient = endless;
	source->unused_text = source->text;
	if (lines)
		take_arguments(source, lines);

	source->code_page = code_page;
	if (code_page) {
		source->converter = iconv_open("UTF-8", code_page);
		if (source->converter == (iconv_t)-1)
			errx(STATUS_BAD_INPUT,
			     "there is no encoding '%s'. 'iconv -l' lists the encodings.",
			     code_page);
	}

	return source;
}

static void read_more(struct source *source)
{
	struct backlog *raw = &source->raw;
	ssize_t got;

	if (source->wait)
		source->wait(source->waiter);
	got = read(STDIN_FILENO, raw->bytes + raw->length, sizeof(raw->bytes) - raw->length);
	if (got < 0)
		err(STATUS_BAD_INPUT, "%s", source->name);

	raw->length += got;
	source->all_read = !got;
	if (!source->endless)
		check_total(source, source->total += got);
}

static void decode_backlog(struct source *source, struct backlog *backlog, bool final)
{
	const char *at = backlog->bytes;
	struct refusal why;

	if (!decode(&source->decoder, &at, at + backlog->length, final, source->text, &why))
		reject(source->name, why.line, why.reason);
	backlog_use(backlog, at);
}

/* Return whether to wait for more bytes before going on. */
static bool convert(struct source *source)
{
	struct backlog *raw = &source->raw, *converted = &source->converted;
	size_t left = raw->length, room = INPUT_LIMIT - LCD44780_UTF8_MAX;
	char *in = raw->bytes, *out = converted->bytes;
	bool bad;
	int error;

	/* Going back for each bad byte would move the whole backlog each time. */
	for (;;) {
		error = iconv(source->converter, &in, &left, &out, &room) == (size_t)-1 ? errno : 0;
		bad = error == EILSEQ || (error == EINVAL && source->all_read);
		if (!bad || !source->endless)
			break;

		out = utf8_put(out, LCD44780_REPLACEMENT);
		/* Some converters have moved past the bad bytes already. */
		if (left) {
			in++;
			left--;
		}
		if (room < LCD44780_UTF8_MAX)
			break;
		room = converted->bytes + INPUT_LIMIT - LCD44780_UTF8_MAX - out;
	}

	/* Some converters hold a letter back, in case an accent follows it. */
	if (!error && source->all_read)
		iconv(source->converter, NULL, NULL, &out, &room);
	converted->length = out - converted->bytes;
	backlog_use(raw, in);
	decode_backlog(source, converted, true);

	if (bad && !source->endless)
		reject(source->name, source->decoder.lines_ended + 1,
		       xasprintf("byte 0x%02x is not valid in %s.\n"
				 "Give --encoding the encoding in which the text was saved.",
				 (u8)*raw->bytes, source->code_page));

	return !bad && error != E2BIG;
}

/* Decode what has been read, and return whether to wait for more. */
static bool decode_raw(struct source *source)
{
	struct backlog *raw = &source->raw;

	if (!source->decoder.encoding) {
		if (!source->all_read && decode_is_undecided(raw->bytes, raw->length))
			return true;
		/* What a file says of itself counts for more than an option. */
		if (decode_is_marked(raw->bytes, raw->length))
			source->code_page = NULL;
	}
	if (source->code_page)
		return convert(source);

	decode_backlog(source, raw, source->all_read);

	return true;
}

/* Replace the text, which is used up. Return false at the end. */
static bool refill(struct source *source)
{
	*source->text = '\0';
	source->unused_text = source->text;

	for (;;) {
		bool starved = decode_raw(source);

		if (*source->text)
			return true;
		if (starved && source->all_read)
			return false;
		if (starved)
			read_more(source);
	}
}

/* The next line, without its end and cut to %INPUT_LIMIT bytes; or NULL. */
char *source_next_line(struct source *source)
{
	size_t length = 0;
	bool cut = false;

	while (*source->unused_text || refill(source)) {
		const char *start = source->unused_text, *end = strchrnul(start, '\n');
		size_t count = cut ? 0 : end - start;

		if (count > INPUT_LIMIT - length) {
			/* Back to where a character starts. */
			for (count = INPUT_LIMIT - length; (start[count] & 0xc0) == 0x80;)
				count--;
			cut = true;
		}
		memcpy(source->line + length, start, count);
		length += count;
		source->unused_text = end + !!*end;
		if (*end)
			break;
	}
	/* Only the end of input leaves the text empty. */
	if (!length && !*source->text)
		return NULL;

	source->line[length] = '\0';
	source->line_number++;

	return source->line;
}

/* If some of the input so far was not text, say what came first and return true. */
bool source_warn(const struct source *source)
{
	const struct refusal *damage = &source->decoder.damage;

	if (damage->line)
		warn_about(source->name, damage);

	return damage->line;
}

/* Whether another line is sure to come without a wait. */
bool source_has_line(const struct source *source)
{
	return strchr(source->unused_text, '\n');
}
