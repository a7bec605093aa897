// SPDX-License-Identifier: GPL-2.0-only
/*
 * The stored displays: a line for each, of words such as size=16x2. Lines that are not
 * being changed are written back as they came, damaged or not.
 */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "config/store.h"
#include "input/decode.h"
#include "system/buses.h"
#include "system/lock.h"
#include "system/replace.h"
#include "util.h"

#define UTF8_MARK	"\xef\xbb\xbf"
#define HEADING		"# A line for each display from 'lcdctl setup'. See 'man lcdctl'."

/* The words before any comment. There may be blanks around "=" and after ",". */
static char **words_of(const char *line)
{
	/* Pasted text can have no-break spaces, and joined files byte order marks. */
	static const char * const blanks[] = { " ", "\t", "\xc2\xa0", UTF8_MARK };
	char *text = allocate(strlen(line) + 1), *end = text;
	size_t i;

	while (*line && *line != '#') {
		for (i = 0; i < ARRAY_SIZE(blanks) && !starts_with(line, blanks[i]); i++)
			;
		if (i < ARRAY_SIZE(blanks)) {
			line += strlen(blanks[i]);
			if (end > text && !strchr(" =,", end[-1]))
				*end++ = ' ';
			continue;
		}
		if (*line == '=' && end > text && end[-1] == ' ')
			end--;
		/* People put quotes around values, and no value has one in it. */
		if (*line != '"' && *line != '\'')
			*end++ = *line;
		line++;
	}

	return split(text, " ");
}

static const char *parse_words(char **word, struct config *config)
{
	static const enum setting_id needed[] = { SET_BUS, SET_ADDRESS, SET_MODEL, SET_SIZE };
	const char *fault;
	enum setting_id id;
	size_t i;

	for (; *word; word++) {
		char *value = *word, *name = strsep(&value, "=");

		for (id = 0; id < SETTINGS && strcasecmp(name, settings[id].name); id++)
			;
		if (id == SETTINGS)
			return xasprintf("there is no setting '%.40s'", name);
		if (config->value[id])
			return xasprintf("%s is given twice", settings[id].name);
		fault = config_set(config, id, value);
		if (fault)
			return fault;
	}

	for (i = 0; i < ARRAY_SIZE(needed); i++)
		if (!config->value[needed[i]])
			return xasprintf("%s is missing", settings[needed[i]].name);
	/* The next boot could give that number to a bus with anything on it. */
	if (!config_is(config, SET_BUS, HEADER_BUS) && !strchr(config->value[SET_BUS], ':'))
		return "bus must be 'header', or a bus's name from 'lcdctl setup --list'";
	if (config_model(config)->chip->family == FOR_ST703X && !config->value[SET_VOLTS])
		return "volts is missing";

	return config_fault(config, config_model(config)->chip->family);
}

static void parse_line(struct entry *entry, struct entry *earlier)
{
	char *at, *line = xasprintf("%.*s", (int)entry->length, entry->bytes);
	struct config *config = allocate(sizeof(*config));
	const struct entry *same;
	char **words;

	if (strlen(line) < entry->length) {
		entry->fault = "the line has a NUL byte. Save the file as UTF-8 text";
		return;
	}
	/* Replace control codes: a message may quote the line to a terminal. */
	for (at = line; *at; at++)
		if (iscntrl(*at) && *at != '\t')
			*at = '?';

	words = words_of(line);
	if (!*words)
		return;
	entry->fault = parse_words(words, config);
	if (entry->fault)
		return;

	same = store_find(earlier, config->value[SET_BUS], config_address(config));
	if (same)
		entry->fault = xasprintf("%s has that bus and address already", same->where);
	else
		entry->config = config;
}

/* Only a file with a byte order mark is decoded, so a comment in any code page survives. */
static const char *read_text(const char *path, size_t *length)
{
	struct decoder decoder = { .lenient = true };
	struct refusal why;
	const char *bytes;
	char *text;

	*length = 0;
	bytes = read_large_file(path, length);
	if (!bytes && errno == ENOENT)
		return "";
	if (!bytes)
		err(status_of(errno), "cannot read %s", path);
	if (!decode_is_marked(bytes, *length))
		return bytes;

	text = allocate(DECODE_ROOM(*length));
	decode(&decoder, &bytes, bytes + *length, true, text, &why);
	*length = strlen(text);

	return text;
}

/* All its lines; NULL if there is no such file. */
struct entry *store_read(const char *path)
{
	struct entry *first = NULL, **link = &first;
	unsigned int number = 0;
	size_t length;
	const char *at = read_text(path, &length), *end = at + length;

	while (at < end) {
		struct entry *entry = allocate(sizeof(*entry));

		entry->where = xasprintf("%s, line %u", path, ++number);
		entry->bytes = at;
		while (at < end && *at != '\n' && *at != '\r')
			at++;
		entry->length = at - entry->bytes;
		at += starts_with(at, "\r\n") ? 2 : 1;

		parse_line(entry, first);
		*link = entry;
		link = &entry->next;
	}

	return first;
}

/* Name each damaged line, and return whether there is one. */
bool store_warn(const struct entry *entries)
{
	bool damaged = false;

	for (; entries; entries = entries->next) {
		if (entries->fault)
			warnx("%s is not used: %s", entries->where, entries->fault);
		damaged = damaged || entries->fault;
	}

	return damaged;
}

struct entry *store_find(struct entry *entries, const char *bus, unsigned int address)
{
	for (; entries; entries = entries->next)
		if (entries->config && !strcasecmp(entries->config->value[SET_BUS], bus) &&
		    config_address(entries->config) == address)
			break;

	return entries;
}

/* A comment at the end of a line stays when the line changes. */
static void write_line(FILE *file, const struct config *config, const struct entry *old)
{
	const char *comment = old ? memchr(old->bytes, '#', old->length) : NULL;

	fputs(config_words(config, ""), file);
	if (comment)
		fprintf(file, " %.*s", (int)(old->bytes + old->length - comment), comment);
	fputc('\n', file);
}

/* Make @config the line for that bus and address; with NULL, take the line out. */
void store_put(const char *bus, unsigned int address, const struct config *config)
{
	struct entry *entry, *old;
	size_t length;
	char *text;
	FILE *file = open_memstream(&text, &length);

	if (!file)
		errx(STATUS_FAILED, "out of memory");

	lock_take();
	entry = store_read(STORE);
	old = store_find(entry, bus, address);
	if (!entry)
		fputs(HEADING "\n", file);
	for (; entry; entry = entry->next) {
		if (entry != old) {
			fwrite(entry->bytes, 1, entry->length, file);
			fputc('\n', file);
		} else if (config) {
			write_line(file, config, old);
		}
	}
	if (config && !old)
		write_line(file, config, NULL);
	if (fclose(file))
		errx(STATUS_FAILED, "out of memory");

	if (length && (length != sizeof(HEADING) || !starts_with(text, HEADING)))
		replace_file(STORE, text, length);
	else if (unlink(STORE) && errno != ENOENT)
		err(status_of(errno), "cannot remove " STORE);
	lock_drop();
}
