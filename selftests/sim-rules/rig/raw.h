/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Talking to the simulator's chips with no driver between.
 */
#ifndef RAW_H
#define RAW_H

/* Open the first panel's adapter of that name, such as "i2c-100k", for one address. */
void i2c_open(const char *adapter, int address);
/* One write of bytes given in hex; the try_ form returns 0 or an errno. */
int i2c_try(const char *hex);
void i2c_send(const char *hex);
/* Read one byte, or return a negative errno. */
int i2c_receive(void);

/* Put spidev on a chip select. */
void spi_open(int chip_select, int hz);
/* One message of bytes given in hex. Return the last byte that came back. */
int spi_send(const char *hex);

#endif /* RAW_H */
