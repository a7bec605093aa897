// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writing a file so that it is whole, old or new, whenever the program is stopped.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "system/replace.h"
#include "util.h"

static bool fill(int fd, const char *bytes, size_t length)
{
	while (length) {
		ssize_t done = write(fd, bytes, length);

		if (done < 0)
			return false;
		bytes += done;
		length -= done;
	}

	return !fsync(fd);
}

/* FAT has one owner and mode for all its files, and refuses to be given them. */
static bool inherit(int fd, const char *path)
{
	struct stat old;

	if (stat(path, &old))
		return !fchmod(fd, 0644) || errno == EPERM;

	return (!fchown(fd, old.st_uid, old.st_gid) && !fchmod(fd, old.st_mode & ALLPERMS)) ||
	       errno == EPERM;
}

/* This ends the program if it fails. A symbolic link stays one. */
void replace_file(const char *path, const char *bytes, size_t length)
{
	const char *real = realpath(path, NULL) ?: path, *draft = xasprintf("%s.lcdctl-new", real);
	int error, fd;

	unlink(draft);
	fd = open(draft, O_WRONLY | O_CREAT | O_EXCL, 0600);
	if (fd < 0 || !inherit(fd, real) || !fill(fd, bytes, length) || rename(draft, real)) {
		error = errno;
		unlink(draft);
		errx(status_of(error), "cannot write %s: %s\nThe file is unchanged.", path,
		     strerror(error));
	}

	/* The new name is in the folder's blocks, and on FAT so is the file's length. */
	if (syncfs(fd) || close(fd))
		errx(STATUS_FAILED, "%s may not be saved on the disk: %s\n"
		     "Check the file before you reboot.", path, strerror(errno));
}
