// SPDX-License-Identifier: GPL-2.0-only
/*
 * Telling chips apart. A byte written to a backpack reaches its pins, and the
 * same addresses hold relay boards, so nothing is written. Nor is any address
 * read that could be a write-only chip's: that hangs an AiP31068.
 */

#include "survey.h"

/* A read runs through an MCP's registers, and round again. */
#define MCP23008_REGISTERS	11
#define MCP23017_REGISTERS	22
#define RESTLESS_REGISTERS	4	/* they mirror the pins, so may change between reads */

static void add(struct survey *survey, struct auxlcd_board board)
{
	if (survey->count < MAX_CANDIDATES)
		survey->candidates[survey->count++] = board;
}

/* The first board in the table is each expander's usual one. */
static void add_backpack(struct survey *survey, const struct auxlcd_expander *expander)
{
	const struct auxlcd_board *board = auxlcd_boards;

	while (board->expander != expander)
		board++;
	add(survey, *board);
}

static bool can_be_at(const struct auxlcd_part *part, unsigned int address)
{
	return part->address && address - part->address <= part->has_address_pin;
}

static void add_parts(struct survey *survey, unsigned int address)
{
	const struct auxlcd_part *const *part;

	for (part = auxlcd_parts; *part; part++)
		if (can_be_at(*part, address))
			add(survey, (struct auxlcd_board) { .part = *part });
}

static bool may_read(unsigned int address)
{
	const struct auxlcd_part *const *part;

	for (part = auxlcd_parts; *part; part++)
		if (can_be_at(*part, address) && !(*part)->readable)
			return false;

	return true;
}

/* Some adapters cannot send an address alone. A read serves instead, where it is safe. */
static int ask(const struct adapter *adapter, bool readable)
{
	int result = adapter_knock(adapter);

	return result == -EOPNOTSUPP && readable ? adapter_read(adapter, AUXLCD_NO_REGISTER) :
						   result;
}

static int answer_at(const struct adapter *adapter, unsigned int address, bool readable)
{
	int first = ask(adapter, readable), result;

	/* A glitch can look like any error, and like silence, so take the better of two tries. */
	result = first < 0 ? ask(adapter, readable) : first;
	if (result < 0 && is_nak(first))
		result = first;

	if (result == -EOPNOTSUPP && !readable)
		return UNKNOWABLE;
	if (result < 0 && !is_nak(result))
		fail_on_bus(adapter, "ask", address, result);

	return result < 0 ? SILENT : ANSWERS;
}

/*
 * Add each module at @address whose light chip, which dims its backlight, is present. A
 * chip counts as present if it answers, or if a kernel driver has its address.
 */
static void add_lit_modules(struct survey *survey, const struct adapter *adapter,
			    unsigned int address)
{
	const struct auxlcd_board *board;
	char driver[DRIVER_SIZE];
	bool readable;

	for (board = auxlcd_boards; board->name; board++) {
		if (!board->light_chip || !can_be_at(board->part, address))
			continue;
		readable = board->light_chip->readable;
		if (adapter_select(adapter, board->light_address, driver) &&
		    answer_at(adapter, board->light_address, readable) != ANSWERS)
			continue;
		survey->light = survey->light ?: board->light_address;
		add(survey, *board);
	}
}

/* Returns NULL if every byte is the same, as from a PCF8574 but also from an MCP with SEQOP. */
static const struct auxlcd_expander *recognise_mcp(const u8 bytes[2 * MCP23017_REGISTERS])
{
	const u8 *again = bytes + MCP23017_REGISTERS;
	bool varies = false, halves_differ = false;
	unsigned int i, restless = 0;
	int first = -1;

	for (i = 0; i < MCP23017_REGISTERS; i++) {
		unsigned int twin = (i + MCP23008_REGISTERS) % MCP23017_REGISTERS;

		if (bytes[i] != again[i]) {
			restless++;
			continue;
		}
		first = first < 0 ? bytes[i] : first;
		varies |= bytes[i] != first;
		halves_differ |= bytes[twin] == again[twin] && bytes[twin] != bytes[i];
	}

	if (!varies || restless > RESTLESS_REGISTERS)
		return NULL;

	return halves_differ ? &auxlcd_mcp23017 : &auxlcd_mcp23008;
}

static void add_expanders(struct survey *survey, const struct adapter *adapter)
{
	const struct auxlcd_expander *const *expander, *mcp = NULL;
	u8 bytes[2 * MCP23017_REGISTERS];

	if (!adapter_read_many(adapter, bytes, sizeof(bytes)))
		mcp = recognise_mcp(bytes);

	for (expander = auxlcd_expanders; *expander; expander++)
		if (!mcp || *expander == mcp)
			add_backpack(survey, *expander);
}

/* A part that can be read gives its status and then its ID; a PCF8574A gives one byte twice. */
static bool reads_as_a_backpack(const struct adapter *adapter, unsigned int address)
{
	u8 bytes[2];

	return may_read(address) && adapter->offers & I2C_FUNC_I2C &&
	       !adapter_read_many(adapter, bytes, sizeof(bytes)) && bytes[0] == bytes[1];
}

/* The adapter has been aimed at @address, and may be left aimed elsewhere. */
void survey_address(struct survey *survey, const struct adapter *adapter, unsigned int address)
{
	*survey = (struct survey) { .answer = answer_at(adapter, address, may_read(address)) };
	if (survey->answer == SILENT)
		return;

	if (address < PCF8574A_FIRST) {
		add_expanders(survey, adapter);
	} else if (reads_as_a_backpack(adapter, address)) {
		add_backpack(survey, &auxlcd_pcf8574);
		add_parts(survey, address);
	} else {
		add_lit_modules(survey, adapter, address);
		add_parts(survey, address);
		if (survey->answer == ANSWERS)
			add_backpack(survey, &auxlcd_pcf8574);
	}
}
