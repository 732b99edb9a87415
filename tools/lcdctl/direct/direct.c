// SPDX-License-Identifier: GPL-2.0-only
/*
 * The back end for a display that no kernel driver has. The driver's own source files are
 * built into lcdctl, and turn the stream of text and escapes into instructions.
 *
 * Each run starts knowing nothing of what the controller holds. A stream that writes or
 * clears anything therefore replaces all the text; any other leaves it alone. A glyph slot
 * is written only once this run uses it, so the other slots keep what earlier runs put
 * there.
 */

#include "../display.h"
#include "controller/job.h"
#include "link.h"
#include "parts.h"
#include "text/render.h"
#include "text/terminal.h"

/*
 * When an I2C adapter refuses a message as too long, the bus halves its messages and the
 * job is tried again. This many such retries are enough to get down to one byte.
 */
#define ADAPTATIONS	9

/**
 * struct direct - a display and the whole pipeline to it
 * @display: what the commands see
 * @link: how to reach it; connected at the first sync, which gives @ctl its bus
 * @terminal: parses the stream, and applies it to @screen
 * @screen: the text and modes that the stream has asked for
 * @view: the text of @screen as it is to be shown, with the glyph slots that it needs
 * @frame: @view as the codes and glyphs that the controller should hold
 * @ctl: the controller, and our record of what it holds
 * @level: the backlight's, when it is on
 * @color: its colour
 * @draws: the stream has written or cleared text
 */
struct direct {
	struct display display;
	struct link link;
	struct auxlcd_terminal terminal;
	struct auxlcd_screen screen;
	struct auxlcd_view view;
	struct auxlcd_frame frame;
	struct auxlcd_controller ctl;
	unsigned int level;
	u32 color;
	bool draws;
};

static struct direct *to_direct(struct display *display)
{
	return container_of(display, struct direct, display);
}

static void direct_write(struct display *display, const u8 *bytes, size_t count)
{
	struct direct *direct = to_direct(display);

	direct->draws |= auxlcd_terminal_starts_over(&direct->terminal, &direct->screen, bytes,
						     count);
	auxlcd_terminal_write(&direct->terminal, &direct->screen, bytes, count);
	direct->draws |= !direct->screen.blank || direct->terminal.utf8.length;
}

/*
 * An update sends only what differs from ctl->held, our record of what the controller
 * holds. That record is unknown for the text and glyph slots that this run is about to
 * write for the first time. Fill it with the opposite of what is wanted, so that they are
 * sent.
 */
static void doubt_held(struct direct *direct)
{
	const struct auxlcd_frame *want = &direct->frame;
	struct auxlcd_controller *ctl = &direct->ctl;
	u8 used = want->lent | direct->screen.glyphs.defined;
	unsigned int i;

	for (i = 0; ctl->keeps_text && i < sizeof(want->ddram); i++)
		ctl->held.ddram[i] = direct->draws ? ~want->ddram[i] : want->ddram[i];
	ctl->keeps_text = !direct->draws;

	for (i = 0; i < sizeof(want->cgram); i++)
		if (used & ctl->kept_slots & BIT(i / AUXLCD_GLYPH_ROWS))
			ctl->held.cgram[i] = ~want->cgram[i];
	ctl->kept_slots &= ~used;
}

/*
 * Do a job, or exit with a message. If @verdict is not NULL, a repair starts with a pin
 * test, whose result goes there.
 */
static void do_job(struct direct *direct, enum auxlcd_job_kind kind, char verdict[VALUE_SIZE])
{
	struct auxlcd_job job = {
		.kind = kind, .resync = AUXLCD_COLD, .test = verdict, .excuses = ADAPTATIONS,
	};

	auxlcd_do_job(&direct->ctl, &job, &direct->frame);
	if (job.error)
		direct->link.give_up(job.error);
	if (verdict)
		format(verdict, VALUE_SIZE, "%s", job.verdict);
}

static void direct_sync(struct display *display)
{
	struct direct *direct = to_direct(display);
	struct auxlcd_controller *ctl = &direct->ctl;
	/*
	 * Set the controller up at the first sync, and again when the stream first replaces
	 * the text. Some controllers have settings that need a Clear, and those are left
	 * out for as long as the old text must stay.
	 */
	bool takes_over = !ctl->bus || (ctl->keeps_text && direct->draws);

	hold_signals();
	if (!ctl->bus)
		ctl->bus = direct->link.connect();

	auxlcd_view_take(&direct->view, &direct->screen, 0);
	auxlcd_terminal_preview(&direct->terminal, &direct->screen, &direct->view);
	auxlcd_render_frame(&direct->view, &direct->screen, &direct->frame);
	doubt_held(direct);
	ctl->bus->light = direct->screen.lit;
	ctl->bus->color = direct->color;

	do_job(direct, takes_over ? AUXLCD_JOB_TAKE_OVER : AUXLCD_JOB_UPDATE, NULL);
	while (direct->link.set_light &&
	       !direct->link.set_light(direct->screen.lit ? direct->level : 0, direct->color))
		do_job(direct, AUXLCD_JOB_REPAIR, NULL);
}

static bool direct_get(struct display *display, const char *name, char value[VALUE_SIZE])
{
	struct direct *direct = to_direct(display);
	const struct auxlcd_part *part = direct->ctl.part;

	if (!strcmp(name, "controller"))
		format(value, VALUE_SIZE, "%s", part->name);
	else if (!strcmp(name, "max_backlight") && direct->link.max_light)
		format(value, VALUE_SIZE, "%u", direct->link.max_light);
	else if (!strcmp(name, "color") && direct->link.has_colors)
		format(value, VALUE_SIZE, "%06x", direct->color);
	else if (!strcmp(name, "max_contrast") && part->contrast.max)
		format(value, VALUE_SIZE, "%u", part->contrast.max);
	else
		return false;

	return true;
}

static void direct_set(struct display *display, const char *name, unsigned int value)
{
	struct direct *direct = to_direct(display);

	if (!strcmp(name, "contrast")) {
		direct->screen.contrast = value;
	} else if (!strcmp(name, "color")) {
		direct->color = value;
	} else if (!strcmp(name, "visible")) {
		/* When hiding the text, turn the backlight off too: each run starts with it on. */
		display_puts(display, value ? LCD "D" : LCD "d" LCD "-");
	} else {
		direct->level = value ?: direct->level;
		display_puts(display, value ? LCD "+" : LCD "-");
	}
	display_flush(display);
}

static void direct_pin_test(struct display *display, char verdict[VALUE_SIZE])
{
	struct direct *direct = to_direct(display);

	if (!direct->link.can_read)
		fail("there is no way to read from this display\n"
		     "That takes --gpio, with the display's R/W pin on a line given as rw=LINE.");

	display_puts(display, "\f");
	display_flush(display);
	do_job(direct, AUXLCD_JOB_REPAIR, verdict);
}

static const struct display_ops direct_ops = {
	.write = direct_write,
	.sync = direct_sync,
	.get = direct_get,
	.set = direct_set,
	.pin_test = direct_pin_test,
};

static void choose_link(struct direct *direct, const struct args *args,
			const struct auxlcd_board *board)
{
	const char *color = args->option[OPT_COLOR];

	direct->link = args->option[OPT_GPIO] ? gpio_link(args) : i2c_link(args, board);
	if (!direct->link.has_colors)
		refuse_options(args, OPT(COLOR), "needs a --board whose backlight has colors");

	/*
	 * An OLED has no backlight, so "backlight off" hides its text. As in the driver,
	 * that is not so if --gpio names a backlight pin, which must drive a real light. A
	 * backpack's backlight pin proves nothing: it is there whatever display is fitted.
	 */
	direct->display.hides_text = board->part->is_oled &&
				     !(args->option[OPT_GPIO] && direct->link.max_light);
	direct->level = direct->link.max_light;
	direct->color = color ? parse_color("--color", color) : AUXLCD_WHITE;
}

static void choose_contrast(struct direct *direct, const char *text)
{
	const struct auxlcd_setting *contrast = &direct->ctl.part->contrast;

	direct->screen.contrast = text ? parse_number("--contrast", text, 0, contrast->max) :
					 auxlcd_setting_default(contrast, direct->ctl.five_volt);
}

static void lay_out(struct direct *direct, bool split_row)
{
	const struct auxlcd_part *part = direct->ctl.part;
	struct auxlcd_layout layout = {
		.columns = direct->display.columns,
		.rows = direct->display.rows,
		.enables = direct->link.enables,
		.split = split_row,
	};
	struct auxlcd_geometry geometry;

	switch (auxlcd_geometry_init(&geometry, part, &layout)) {
	case AUXLCD_FITS:
		break;
	case AUXLCD_NEEDS_ENABLE:
		misuse("%ux%u is more than one %s holds\n"
		       "Give the second enable as e2=, or name a four-line --controller.",
		       layout.columns, layout.rows, part->name);
	case AUXLCD_BAD_SPLIT:
		misuse("--split-row needs one row of even width, such as --size 16x1");
	default:
		misuse("the %s cannot drive %ux%u", part->name, layout.columns, layout.rows);
	}

	auxlcd_screen_init(&direct->screen, part, &geometry, direct->display.rom);
	auxlcd_terminal_open(&direct->terminal, &direct->screen, AUXLCD_APPEND);
}

static struct direct direct = { .display.ops = &direct_ops };

/* Also called at exit, since a failure can come at any point. */
void direct_close(void)
{
	if (direct.ctl.bus)
		auxlcd_bus_release(direct.ctl.bus);
	direct.ctl.bus = NULL;
}

/* The defaults are those of the overlays. */
struct display *direct_open(const struct args *args)
{
	struct auxlcd_board board = choose_board(args);
	const struct auxlcd_part *part = board.part;
	struct display *display = &direct.display;

	display->name = args->option[OPT_GPIO] ?: args->option[OPT_I2C];
	display->part = part;
	display->has_backpack = board.expander && args->option[OPT_I2C];
	display->columns = part->columns;
	display->rows = part->rows;
	display->rom = part->rom;
	display_describe(display, args);

	auxlcd_controller_init(&direct.ctl, part, args->option[OPT_FIVE_VOLT]);
	direct.ctl.keeps_text = true;
	direct.ctl.kept_slots = GENMASK(AUXLCD_SLOTS - 1, 0);
	choose_link(&direct, args, &board);
	lay_out(&direct, args->option[OPT_SPLIT_ROW]);
	choose_contrast(&direct, args->option[OPT_CONTRAST]);
	atexit(direct_close);

	return display;
}
