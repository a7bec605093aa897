// SPDX-License-Identifier: GPL-2.0-only
/*
 * Running a program so that it seems to have been started directly. There are three processes:
 *
 * - The front is the one that the user started. It passes signals on, and ends as the
 *   program did.
 * - The keeper, its child, does the work on the display. It has a session of its own and
 *   blocks every signal, so it can finish that work however the other two end.
 * - The program, the keeper's child, stays in the front's process group and has the terminal.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "run/keeper.h"
#include "util.h"

/* As in a shell. */
#define CANNOT_RUN	126
#define NOT_FOUND	127

/* What the keeper tells the front at the end. */
struct report {
	int status;
	/* The program has left processes behind, so the keeper lives on. */
	bool has_children;
};

/* What the program inherits. */
static sigset_t first_mask;
static sighandler_t first_sigchld;

/* In the front and in the keeper: a socket to the other one, and a signalfd. */
static int partner, signals;
/* In the keeper and in the program, before that starts: a socket to the other one. */
static int gate;

/* In the keeper. The program's number is 0 once it has ended. */
static pid_t front, program;
static struct report report;

static __attribute((noreturn)) void end_like(int status)
{
	sigset_t only;

	if (WIFEXITED(status))
		exit(WEXITSTATUS(status));

	/* A core dump of lcdctl would overwrite the program's. */
	prctl(PR_SET_DUMPABLE, 0);
	signal(WTERMSIG(status), SIG_DFL);
	sigemptyset(&only);
	sigaddset(&only, WTERMSIG(status));
	sigprocmask(SIG_UNBLOCK, &only, NULL);
	raise(WTERMSIG(status));
	exit(STATUS_FAILED);
}

/* The terminal signals the program itself. Only a hangup goes to the session's leader alone. */
static bool is_for_program(const struct signalfd_siginfo *info, pid_t keeper)
{
	if (info->ssi_code > 0)
		return info->ssi_signo == SIGHUP && getsid(0) == getpid();

	return (pid_t)info->ssi_pid != keeper;
}

static __attribute((noreturn)) void be_front(pid_t keeper)
{
	struct pollfd sources[] = { { partner, POLLIN, 0 }, { signals, POLLIN, 0 } };
	struct signalfd_siginfo info;
	ssize_t length;
	int status;

	while (!sources[0].revents) {
		poll(sources, ARRAY_SIZE(sources), -1);
		if (read(signals, &info, sizeof(info)) > 0 && is_for_program(&info, keeper))
			send(partner, &info, sizeof(info), MSG_NOSIGNAL);
	}

	/* ECONNRESET only says that the keeper left a signal unread. The report follows. */
	do
		length = read(partner, &report, sizeof(report));
	while (length < 0 && errno == ECONNRESET);

	/* With no report, the keeper has failed and has said why. */
	if (!report.has_children && waitpid(keeper, &status, 0) == keeper && length <= 0)
		end_like(status);
	end_like(report.status);
}

/* Until keeper_start(), signals from the terminal wait here for the program. */
static __attribute((noreturn)) void be_program(char **words)
{
	char go;
	int error;

	/* Without the keeper, nothing would pass a signal on or serve the program. */
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	if (read(gate, &go, sizeof(go)) <= 0)
		_exit(STATUS_FAILED);

	signal(SIGCHLD, first_sigchld);
	sigprocmask(SIG_SETMASK, &first_mask, NULL);
	execvp(words[0], words);
	error = errno;
	warn("cannot run %s", words[0]);
	_exit(error == ENOENT ? NOT_FOUND : CANNOT_RUN);
}

/* fork(), which gives each of the two processes a socket to the other one at @end. */
static pid_t fork_connected(int *end)
{
	int ends[2];
	pid_t pid = socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) ?: fork();

	if (pid < 0)
		err(STATUS_FAILED, "cannot start a process");
	*end = ends[!pid];
	close(ends[!!pid]);

	return pid;
}

/*
 * This returns in the keeper. If that exits before keeper_report(), lcdctl gets its status.
 * The program is looked for in PATH, and gets the environment as it is now.
 */
void keeper_become(char **words)
{
	sigset_t all;
	pid_t keeper;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &first_mask);
	/* waitpid() fails if SIGCHLD was inherited as ignored. */
	first_sigchld = signal(SIGCHLD, SIG_DFL);
	front = getpid();

	signals = signalfd(-1, &all, SFD_CLOEXEC | SFD_NONBLOCK);
	if (signals < 0)
		err(STATUS_FAILED, "cannot watch the program");
	keeper = fork_connected(&partner);
	if (keeper)
		be_front(keeper);

	/* Processes that the program leaves behind become the keeper's children. */
	prctl(PR_SET_CHILD_SUBREAPER, 1);
	program = fork_connected(&gate);
	if (!program)
		be_program(words);
	report.has_children = true;
	setsid();
}

void keeper_start(void)
{
	send(gate, "", 1, MSG_NOSIGNAL);
}

/* The shell watches the front, so the front must stop and go on when the program does. */
static void signal_front(int number)
{
	if (getppid() == front)
		kill(front, number);
}

static void reap(void)
{
	struct signalfd_siginfo info;
	int status;
	pid_t pid;

	while (read(signals, &info, sizeof(info)) > 0)
		;
	while ((pid = waitpid(-1, &status, WNOHANG | WUNTRACED | WCONTINUED)) > 0) {
		if (pid != program)
			continue;

		signal_front(WIFSTOPPED(status) ? SIGSTOP : SIGCONT);
		if (WIFEXITED(status) || WIFSIGNALED(status)) {
			report.status = status;
			program = 0;
		}
	}
	report.has_children = !pid;
}

static void pass_signal(void)
{
	struct signalfd_siginfo info;

	/* Only SIGKILL can have ended the front, and it was meant for the program. */
	if (read(partner, &info, sizeof(info)) <= 0) {
		kill(program, SIGKILL);
		partner = -1;
	} else if ((pid_t)info.ssi_pid != program) {
		kill(program, info.ssi_signo);
	}
}

/* Wait until @fd can be read, a child ends or the time is up. Either number may be -1. */
void keeper_wait(int fd, int timeout_ms)
{
	struct pollfd sources[] = {
		{ program ? partner : -1, POLLIN, 0 }, { signals, POLLIN, 0 }, { fd, POLLIN, 0 },
	};

	poll(sources, ARRAY_SIZE(sources), timeout_ms);
	if (sources[0].revents)
		pass_signal();
	if (sources[1].revents)
		reap();
}

bool keeper_has_program(void)
{
	return program;
}

/* The program, or any process that descends from it. */
bool keeper_has_children(void)
{
	return report.has_children;
}

/* Whether the program, which has ended, could be started at all. */
bool keeper_found_program(void)
{
	return report.status != W_EXITCODE(CANNOT_RUN, 0) &&
	       report.status != W_EXITCODE(NOT_FOUND, 0);
}

/* Let lcdctl end: at once if there are children, or else when the keeper has exited. */
void keeper_report(void)
{
	int fd, null = open("/dev/null", O_RDWR);

	/* Whoever reads lcdctl's output must not have to wait for the keeper. */
	for (fd = STDIN_FILENO; fd <= STDERR_FILENO && report.has_children; fd++)
		dup2(null, fd);
	send(partner, &report, sizeof(report), MSG_NOSIGNAL);
}
