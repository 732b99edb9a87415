/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A screen, a controller and a bus, in front of the simulator's model. The wires and
 * the clock are the fuzzer's rig. The kernel has no model, so these cases run only here.
 */
#ifndef UNIT_BENCH_H
#define UNIT_BENCH_H

#include "../../fuzz/rig.h"
#include "controller/job.h"
#include "tests/fixture.h"

/* Wirings in the simulator's words. With RW the driver reads the busy flag. */
#define GPIO4	"data=4,5,6,7 rs=8 e=10 "
#define GPIO8	"data=0,1,2,3,4,5,6,7 rs=8 e=10 "
#define RW	"rw=9 "
#define PCF8574	"wiring=pcf8574 "
#define PLATE	"wiring=mcp23017 "

#define HD44780U	(&auxlcd_hd44780u)
#define US		NSEC_PER_USEC
#define MS		NSEC_PER_MSEC

/**
 * struct traffic - what the driver has asked of its pins or its adapter in the last job
 * @calls: how many calls, of any kind
 * @bytes: written on I2C
 * @longest: of those messages
 * @idle_pins: how often a pin was set to the level that it had
 * @after_failure: the calls that came after one that failed
 * @failed: when that was, or 0
 * @ns: how long the job took
 */
struct traffic {
	unsigned int calls;
	unsigned int bytes;
	unsigned int longest;
	unsigned int idle_pins;
	unsigned int after_failure;
	u64 failed;
	u64 ns;
};

/**
 * struct bench - the driver's side; each case has a process, and so a bench, of its own
 * @test: the case
 * @f: the screen
 * @ctl: the controller
 * @job: the last one
 * @traffic: see there
 * @read_error: what each I2C read gives, if not 0
 * @stuck_flags: how often the bus has said that it gives the busy flag up
 */
extern struct bench {
	struct kunit *test;
	struct fixture *f;
	struct auxlcd_controller ctl;
	struct auxlcd_job job;
	struct traffic traffic;
	int read_error;
	unsigned int stuck_flags;
} bench;

void bench_build(struct kunit *test, const struct auxlcd_part *part, const char *panel, u32 hz);
void bench_i2c(u32 declared_hz, u32 real_hz, unsigned int max_length);
void bench_start(void);
void bench_run(struct kunit *test, const struct auxlcd_part *part, const char *panel, u32 hz);

void bench_job(struct auxlcd_job job, const char *bytes);
void bench_show(const char *bytes);
void bench_fill(char letter);
void bench_repair(enum auxlcd_resync kind);

void bench_control(const char *words);
const char *bench_glass(void);
u32 bench_color(void);

/* No job failed on the way, and the simulator saw no rule broken. */
#define EXPECT_SOUND()									\
	do {										\
		KUNIT_EXPECT_EQ(bench.test, bench.job.failures, 0);			\
		KUNIT_EXPECT_STREQ(bench.test, rig_look()->violations.first, "");	\
	} while (0)

#endif /* UNIT_BENCH_H */
