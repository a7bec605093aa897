// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command glyph. It reads and checks a whole file before it changes anything.
 */

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands.h"
#include "glyph-file/file.h"
#include "input/source.h"
#include "system/display.h"

/* How long to wait for a pipe on standard input, if the command line has no "-". */
#define PIPE_WAIT_MS	500

/* The slots that the command line names. */
struct slots {
	const struct display *display;
	unsigned int first, count;
};

/* Print the glyphs side by side, as a drawing that can be loaded again. */
static void draw_glyphs(const struct slots *slots)
{
	unsigned long long dots[GLYPH_SLOTS];
	unsigned int i, x, y;

	for (i = 0; i < slots->count; i++) {
		const char *attribute = xasprintf("glyph%u", slots->first + i);

		dots[i] = strtoull(display_get(slots->display, attribute), NULL, 16);
	}

	for (y = GLYPH_HEIGHT; y--;) {
		for (i = 0; i < slots->count; i++) {
			for (x = GLYPH_WIDTH; x--;)
				putchar(dots[i] >> (8 * y + x) & 1 ? '#' : '.');
			putchar(i + 1 < slots->count ? ' ' : '\n');
		}
	}
}

static void set_glyph(const struct display *display, unsigned int slot, const char *value)
{
	const char *attribute = xasprintf("glyph%u", slot);

	display_check(display, attribute, display_set(display, attribute, value));
}

static void parse_glyphs(const char *bytes, size_t length, const char *name,
			 struct glyphs *glyphs)
{
	struct refusal why;

	if (length > INPUT_LIMIT)
		reject(name, 0,
		       xasprintf("the file is over %d KiB. Copy only the glyphs into a new file.",
				 INPUT_LIMIT / 1024));
	if (!glyphs_parse(bytes, length, glyphs, &why))
		reject(name, why.line, why.reason);
}

/* Return a name for the file in messages. */
static const char *read_glyph_file(const char *path, struct glyphs *glyphs)
{
	const char *name = strcmp(path, "-") ? path : "standard input";
	int fd = strcmp(path, "-") ? open(path, O_RDONLY) : STDIN_FILENO;
	size_t length = 0;
	char *bytes = fd < 0 ? NULL : read_all(fd, INPUT_LIMIT, &length);

	if (!bytes && errno != EFBIG)
		reject(name, 0, strerror(errno));
	parse_glyphs(bytes, length, name, glyphs);

	return name;
}

/* Whether a lone argument is meant as rows. A file of that name comes first. */
static bool is_rows(const char *word)
{
	const char *dot = strrchr(word, '.');
	struct glyphs glyphs;
	struct refusal why;
	size_t length = strlen(word);

	if (exists(word))
		return false;
	if (glyphs_parse(word, length, &glyphs, &why))
		return true;

	/* The word is neither a file nor a glyph, so the rest only chooses the error. */
	if (strchr(word, '/') || (dot && isalpha((u8)dot[1])))
		return false;

	return strpbrk(word, ",;\n\\") || (isxdigit((u8)*word) && strpbrk(word, "0123456789") &&
					  (strchr(word, ' ') || length > GLYPH_HEIGHT) &&
					  !word[strspn(word, "0123456789abcdefABCDEFx ")]);
}

/* Read the @count words that follow the slot, and return a name for them in messages. */
static const char *read_glyphs(char **words, int count, struct glyphs *glyphs)
{
	const char *name = "the rows given";
	size_t length = 0;
	char *text, *end;
	int i;

	if (!count)
		return read_glyph_file("-", glyphs);
	if (count == 1 && !is_rows(*words))
		return read_glyph_file(*words, glyphs);
	if (count > 1 && count < GLYPH_HEIGHT - 1 && exists(*words))
		errx(STATUS_BAD_INPUT,
		     "glyph loads one file at a time. Run the command once for each file.");

	for (i = 0; i < count; i++)
		length += strlen(words[i]) + 1;
	text = allocate(length + 1);
	for (i = 0, end = text; i < count; i++)
		end = stpcpy(stpcpy(end, words[i]), " ");
	parse_glyphs(text, length, name, glyphs);

	return name;
}

static void load_glyphs(const struct slots *slots, char **words, int count)
{
	unsigned char places[GLYPH_SLOTS];
	unsigned int i, y, slot;
	struct glyphs glyphs;
	const char *name = read_glyphs(words, count, &glyphs);

	if (slots->first + glyphs.count > GLYPH_SLOTS)
		errx(STATUS_BAD_INPUT,
		     "%s: %u glyphs do not fit from slot %u, because the last slot is 7. Start at slot %u or lower.",
		     name, glyphs.count, slots->first, GLYPH_SLOTS - glyphs.count);

	if (slots->count == GLYPH_SLOTS)
		glyphs_place(&glyphs, places);
	else if (glyphs_place_from(&glyphs, slots->first, places))
		warnx("warning: %s names other slots for its glyphs.\n"
		      "To use those slots, run 'lcdctl glyph all FILE'.", name);
	for (i = 0; i < glyphs.warning_count; i++)
		warn_about(name, &glyphs.warnings[i]);

	for (i = 0; i < glyphs.count; i++) {
		char hex[2 * GLYPH_HEIGHT + 1];

		for (y = 0; y < GLYPH_HEIGHT; y++)
			sprintf(hex + 2 * y, "%02x", glyphs.rows[i][y]);
		for (slot = 0; slot < GLYPH_SLOTS; slot++)
			if (places[i] & BIT(slot))
				set_glyph(slots->display, slot, hex);
	}
}

/* Whether the pipe on standard input holds glyphs. Nothing is taken out of it. */
static bool pipe_has_glyphs(void)
{
	/* With no event asked for, this waits for the writer to finish. */
	struct pollfd input = { .fd = STDIN_FILENO };
	struct glyphs glyphs;
	struct refusal why;
	size_t length;
	char *bytes;
	int copy[2];
	bool ended;

	ended = poll(&input, 1, PIPE_WAIT_MS) > 0;
	if (pipe(copy) || tee(STDIN_FILENO, copy[1], INPUT_LIMIT, SPLICE_F_NONBLOCK) <= 0) {
		if (!ended)
			warnx("warning: standard input was not loaded. Nothing came in time.\n"
			      "To wait for it, run 'lcdctl glyph SLOT -'.");
		return false;
	}
	close(copy[1]);

	bytes = read_all(copy[0], INPUT_LIMIT, &length);
	if (bytes && glyphs_parse(bytes, length, &glyphs, &why))
		return true;
	warnx("warning: standard input was not loaded. It has no glyph.\n"
	      "To see what is wrong, run 'lcdctl glyph SLOT -'.");

	return false;
}

/* The directory in /proc of whoever ran this command. sudo only passes its input on. */
static const char *caller(void)
{
	const char *dir = xasprintf("/proc/%d", getppid());
	int parent;

	while (sscanf(read_value(dir, "stat") ?: "", "%*d (sudo) %*c %d", &parent) == 1)
		dir = xasprintf("/proc/%d", parent);

	return dir;
}

/*
 * Whether standard input was redirected for this command. A script's own input must
 * be left alone, as must a pipe from ssh, which may stay silent for ever.
 */
static bool is_given_input(void)
{
	struct stat input, parents;
	int waiting;

	if (fstat(STDIN_FILENO, &input))
		return false;
	/* sh redirects its own input for "<file", so a file cannot be compared with sh's. */
	if (S_ISREG(input.st_mode))
		return !lseek(STDIN_FILENO, 0, SEEK_CUR);
	if (!S_ISFIFO(input.st_mode))
		return false;

	if (!stat(xasprintf("%s/fd/0", caller()), &parents) &&
	    parents.st_dev == input.st_dev && parents.st_ino == input.st_ino) {
		if (!ioctl(STDIN_FILENO, FIONREAD, &waiting) && waiting)
			warnx("warning: standard input was not loaded.\n"
			      "It belongs to the calling script or loop.\n"
			      "To load it, run 'lcdctl glyph SLOT -'.");
		return false;
	}

	return pipe_has_glyphs();
}

enum status run_glyph(const struct request *request)
{
	struct slots slots = { display_choose(request->display), 0, GLYPH_SLOTS };
	unsigned int i;

	if (parse_number(request->args[0], GLYPH_SLOTS - 1, &slots.first))
		slots.count = 1;
	else if (strcasecmp(request->args[0], "all"))
		errx(STATUS_BAD_INPUT,
		     "the slot must be a number from 0 to 7 or the word all, not '%s'",
		     request->args[0]);

	if (request->count == 1 && !is_given_input()) {
		draw_glyphs(&slots);
		return STATUS_OK;
	}

	if (request->count != 2 || strcasecmp(request->args[1], "none"))
		load_glyphs(&slots, request->args + 1, request->count - 1);
	else
		for (i = 0; i < slots.count; i++)
			set_glyph(slots.display, slots.first + i, "none");
	display_sync(slots.display);

	return STATUS_OK;
}
