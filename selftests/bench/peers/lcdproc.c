// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdproc, the usual way to drive such a display from user space: its daemon,
 * and a client of it on the guest's own loopback.
 */

#include <arpa/inet.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lcdproc.h"
#include "rig.h"

#define PORT	13666
#define LOG	"/tmp/LCDd.log"
#define CONFIG	"/tmp/LCDd.conf"
/* It draws eight times a second, and takes about as long again to do so. */
#define DRAW_MS	500

static pid_t server;
static int client;

/* With nothing else to draw, and its optional delays off. */
static void configure(void)
{
	FILE *file = fopen(CONFIG, "w");

	sh("cd /sys/bus/i2c/devices; dirname $(grep -l 'panel0 i2c-100k' */name) >/tmp/bus");
	fprintf(file, "[server]\nDriverPath=/lcdproc/\nDriver=hd44780\nUser=root\n");
	fprintf(file, "Bind=127.0.0.1\nPort=%d\nServerScreen=no\nHeartbeat=off\n", PORT);
	fprintf(file, "[hd44780]\nConnectionType=i2c\nDevice=/dev/%s", get("/tmp/bus"));
	fprintf(file, "Port=0x27\nSize=20x4\nDelayBus=false\n");
	fclose(file);
}

/* In one write, so that it draws all of a frame or none. */
static void tell(const char *commands)
{
	if (write(client, commands, strlen(commands)) < 0)
		die("writing to LCDd: %m");
	sleep_ms(DRAW_MS);
}

void lcdproc_start(void)
{
	struct sockaddr_in address = { AF_INET, htons(PORT), { htonl(INADDR_LOOPBACK) } };
	int y;

	rig_reset();
	/* Wired as it expects by default, with a typical oscillator and time to power up. */
	sim("nhd-0216k1z; cols 20; rows 4; chips 1; data_lines 4");
	sim("backpack 4 5 6 7 0 1 2 3; plug");
	sleep_ms(100);
	configure();
	sh("ip link set lo up; echo root:x:0:0::/:/bin/sh >>/etc/passwd");

	server = fork();
	if (!server) {
		execlp("sh", "sh", "-c", "exec /lcdproc/LCDd -fc " CONFIG " >" LOG " 2>&1", NULL);
		die("starting LCDd: %m");
	}
	sleep_ms(2000);

	client = socket(AF_INET, SOCK_STREAM, 0);
	if (connect(client, (struct sockaddr *)&address, sizeof(address)))
		die("cannot connect to LCDd: %s", get(LOG));
	tell("hello\nscreen_add s\nscreen_set s -priority foreground\n");
	for (y = 1; y <= 4; y++)
		tell(str("widget_add s %d string\n", y));
}

void lcdproc_show(const char *rows)
{
	const char *commands = "";
	int y, length;

	for (y = 1; y <= 4; y++, rows += length + 1) {
		length = strcspn(rows, "|");
		commands = str("%swidget_set s %d 1 %d %.*s\n", commands, y, y, length, rows);
	}
	tell(commands);
}

void lcdproc_stop(void)
{
	kill(server, SIGKILL);
	waitpid(server, NULL, 0);
	close(client);
	sim("backpack 0 1 2 3 4 5 6 7");
}
