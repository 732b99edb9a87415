/* SPDX-License-Identifier: GPL-2.0-only */
/* A host that works one panel's pins by hand, for the tests of the model. */
#ifndef LCDSIM_TEST_HOST_H
#define LCDSIM_TEST_HOST_H

#include "../model/model.h"

#define US	1000ULL
#define MS	1000000ULL

/* Line n goes to pin n. */
#define RS	LCDSIM_PIN(LCDSIM_RS)
#define RW	LCDSIM_PIN(LCDSIM_RW)
#define E	LCDSIM_PIN(LCDSIM_E)
#define E2	LCDSIM_PIN(LCDSIM_E2)
#define RESET	LCDSIM_PIN(LCDSIM_RESET)
#define BUS8	"data=0,1,2,3,4,5,6,7 rs=8 rw=9 e=10 "
#define BUS4	"data=4,5,6,7 rs=8 rw=9 e=10 "

#define EXPECT(condition)	expect(condition, #condition, __LINE__)
#define EXPECT_ROW(row, text)	expect_row(row, text, __LINE__)
/* That rule was broken once and no other; the record is then cleared. */
#define EXPECT_BROKE(rule)	expect_broke(rule, __LINE__)

struct test {
	const char *name;
	void (*run)(void);
};

/* Each program defines these, ending with an empty one. A case must leave no violation. */
extern const struct test tests[];

extern struct lcdsim_panel panel;
extern __u64 now;

void expect(bool holds, const char *what, int line);
void expect_row(int row, const char *text, int line);
void expect_broke(enum lcdsim_rule rule, int line);

/* build() leaves no time after power-on; ready() also sets two lines and the display on. */
void build(const char *config);
void ready(const char *config);
void control(const char *line);
const struct lcdsim_snapshot *look(void);
const struct lcdsim_regs *regs(void);

/* Wait, then set all lines. The data lines are inputs while R/W is high. */
void pins(__u64 wait_ns, unsigned int levels);
/* One E pulse within the rules, which ends 2 us from now. */
void strobe(unsigned int levels);

/* Whole bytes on the panel's own bus. All but send() first wait for anything to finish. */
void send(unsigned int rs, __u8 byte);
void command(__u8 byte);
void print(const char *text);
__u8 receive(unsigned int rs);

#endif
