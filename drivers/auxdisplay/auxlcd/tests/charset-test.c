// SPDX-License-Identifier: GPL-2.0-only
/*
 * The character tables. The expected ROM contents are model-labelled: a language model read
 * the pictures in the vendors' datasheets. They are written out here, and not taken from
 * the data from which the tables are generated.
 */
#include <kunit/test.h>

#include "../charset/blocks.h"
#include "../charset/charset.h"

#define A00		AUXLCD_ROM_A00
#define A02		AUXLCD_ROM_A02
#define CYRILLIC	AUXLCD_ROM_CYRILLIC
#define ST7032		AUXLCD_ROM_ST7032
#define NO_ROM_CODES	0x10

/* A string of code points. */
#define UCS(text)	U##text

/* Reaches the emoji, and the values that would wrap onto a 16-bit key. */
#define SWEEP_END	0x20000

#define EXPECT_FOR(test, rom, ucs, got, want) \
	KUNIT_EXPECT_EQ_MSG(test, (long)(got), (long)(want), "%s, %#x", \
			    auxlcd_charset_names[rom], (unsigned int)(ucs))

#define EMPTY	UCS("                ")
#define ROW_20	UCS(" !\"#$%&'()*+,-./")
#define ROW_30	UCS("0123456789:;<=>?")
#define ROW_40	UCS("@ABCDEFGHIJKLMNO")
#define ROW_60	UCS("`abcdefghijklmno")
#define ROW_A0	UCS(" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ")
#define ROW_B0	UCS("ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ")
#define ROW_C0	UCS("ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ")
#define ROW_D0	UCS("ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ")

/* Codes 0x10 to 0xff, sixteen to a string. */
static const u32 *const pictures[AUXLCD_CHARSETS][15] = {
	[A00] = {
		EMPTY, ROW_20, ROW_30, ROW_40,
		UCS("PQRSTUVWXYZ[¥]^_"),
		ROW_60,
		UCS("pqrstuvwxyz{|}→←"),
		EMPTY, EMPTY, ROW_A0, ROW_B0, ROW_C0, ROW_D0,
		UCS("αäβεμσρg√\ufffdjˣ¢£ñö"),
		UCS("pqθ∞ΩüΣπ\ufffdy千万円÷ █"),
	},
	[A02] = {
		UCS("▶◀“”⏫⏬●↲↑↓→←≤≥▲▼"),
		ROW_20, ROW_30, ROW_40,
		UCS("PQRSTUVWXYZ[\\]^_"),
		ROW_60,
		UCS("pqrstuvwxyz{|}~⌂"),
		UCS("БДЖЗИЙЛПУЦЧШЩЪЫЭ"),
		UCS("α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩"),
		UCS("⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"),
		UCS("°±²³₧µ¶·ω¹º»¼½¾¿"),
		UCS("ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"),
		UCS("ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß"),
		UCS("àáâãäåæçèéêëìíîï"),
		UCS("ðñòóôõö÷øùúûüýþÿ"),
	},
	[CYRILLIC] = {
		EMPTY, ROW_20, ROW_30, ROW_40,
		UCS("PQRSTUVWXYZ[¢]^_"),
		ROW_60,
		UCS("pqrstuvwxyz\ufffd\ufffd\ufffd↵\ufffd"),
		EMPTY, EMPTY,
		UCS("БГЁЖЗИЙЛПУФЧШЪЫЭ"),
		UCS("ЮЯбвгёжзийклмнпт"),
		UCS("чшъыьэюя«»„”№¿ƒ£"),
		UCS("\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffdⅠⅡ↑↓⇤⇥\ufffd\ufffd·"),
		UCS("ДЦЩдфцщ´¨˜éçĳ🔔◌○"),
		UCS("¼⅓½¾\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd§¶█"),
	},
	[ST7032] = {
		UCS("™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"),
		ROW_20, ROW_30, ROW_40,
		UCS("PQRSTUVWXYZ[¥]^_"),
		ROW_60,
		UCS("pqrstuvwxyz{|}→←"),
		UCS("ÇüéâäàåçêëèïîìÄÅ"),
		UCS("ÉæÆôöòûùÿÖÜñÑªº¿"),
		ROW_A0, ROW_B0, ROW_C0, ROW_D0,
		UCS("áíóú¢£¥₧ƒ¡ÃãÕõØø"),
		UCS("˙¨°ˋ´½¼×÷≤≥«»≠√¯"),
	},
};

static u32 pictured(enum auxlcd_charset rom, unsigned int code)
{
	return code < NO_ROM_CODES ? code : pictures[rom][code / 16 - 1][code % 16];
}

static void expect_codes(struct kunit *test, enum auxlcd_charset rom, const u32 *text,
			 const char *codes)
{
	for (const u32 *c = text; *c; c++)
		EXPECT_FOR(test, rom, *c, auxlcd_rom_encode(rom, *c), (u8)*codes++);
	KUNIT_EXPECT_EQ(test, *codes, 0);
}

static void charset_names(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, auxlcd_charset_names[AUXLCD_RAW], "raw");
	KUNIT_EXPECT_STREQ(test, auxlcd_charset_names[A00], "a00");
	KUNIT_EXPECT_STREQ(test, auxlcd_charset_names[A02], "a02");
	KUNIT_EXPECT_STREQ(test, auxlcd_charset_names[CYRILLIC], "cyrillic");
	KUNIT_EXPECT_STREQ(test, auxlcd_charset_names[ST7032], "st7032");
}

static void rom_decodes_every_code(struct kunit *test)
{
	for (enum auxlcd_charset rom = A00; rom < AUXLCD_CHARSETS; rom++)
		for (unsigned int code = 0; code < 256; code++)
			EXPECT_FOR(test, rom, code, auxlcd_rom_decode(rom, code),
				   pictured(rom, code));
}

static void rom_encodes_every_glyph(struct kunit *test)
{
	for (enum auxlcd_charset rom = A00; rom < AUXLCD_CHARSETS; rom++) {
		for (unsigned int code = NO_ROM_CODES; code < 256; code++) {
			u32 ucs = pictured(rom, code);
			int want = code;

			if (ucs < 0x80)
				want = ucs;
			else if (ucs == AUXLCD_REPLACEMENT)
				want = -ENOENT;
			else if (rom == ST7032 && ucs == U'¥')
				want = 0x5c;	/* the first of two */
			EXPECT_FOR(test, rom, ucs, auxlcd_rom_encode(rom, ucs), want);
		}
	}
}

static void rom_encodes_alternatives(struct kunit *test)
{
	expect_codes(test, A00, UCS("°ß\u00b5ⱠΘ\u2126"), "\xdf\xe2\xe4\xed\xf2\xf4");
	expect_codes(test, A02, UCS("↵\u0413\u2126‖\u03bc\u0424Øϕ"),
		     "\x17\x92\x9a\xa0\xb5\xd8\xd8\xf8");
	expect_codes(test, CYRILLIC, UCS("АВСЕНКМОРТХ"), "ABCEHKMOPTX");
	expect_codes(test, CYRILLIC, UCS("аЬсеорху"), "abceopxy");
	expect_codes(test, ST7032, UCS("\u2126˚‾`"), "\x1e\xf2\xff`");
}

static void rom_encodes_full_width_kana(struct kunit *test)
{
	static const u32 *const rows[] = {
		UCS("。「」、・ヲァィゥェォャュョッ"),
		UCS("ーアイウエオカキクケコサシスセソ"),
		UCS("タチツテトナニヌネノハヒフヘホマ"),
		UCS("ミムメモヤユヨラリルレロワン゛゜"),
	};
	int code = 0xa1;

	for (unsigned int i = 0; i < ARRAY_SIZE(rows); i++) {
		for (const u32 *c = rows[i]; *c; c++, code++) {
			EXPECT_FOR(test, A00, *c, auxlcd_rom_encode(A00, *c), code);
			EXPECT_FOR(test, ST7032, *c, auxlcd_rom_encode(ST7032, *c), code);
		}
	}
	KUNIT_EXPECT_EQ(test, code, 0xe0);
}

static void rom_encodes_look_alikes(struct kunit *test)
{
	for (enum auxlcd_charset rom = A00; rom < AUXLCD_CHARSETS; rom++) {
		expect_codes(test, rom, UCS("АВЕКМНОРСТХІЈЅ"), "ABEKMHOPCTXIJS");
		expect_codes(test, rom, UCS("аеорсухіјѕ"), "aeopcyxijs");
		expect_codes(test, rom, UCS("ΑΒΕΖΗΙΚΜΝΟΡΤΧο"), "ABEZHIKMNOPTXo");
		expect_codes(test, rom, UCS("！０Ａｚ"), "!0Az");
		expect_codes(test, rom, UCS("\u00a0\u2009\u202f\u3000"), "    ");
		expect_codes(test, rom, UCS("\u2010\u2011\u2212"), "---");
	}
	expect_codes(test, A00, UCS("21°C äö"), "\x32\x31\xdf\x43\x20\xe1\xef");
	expect_codes(test, A02, UCS("\u03a0\u0401\u0457\u0110～"), "\x87\xcb\xef\xd0~");
	expect_codes(test, CYRILLIC, UCS("\u0393\u03a0\u03a6\u00eb"), "\xa1\xa8\xaa\xb5");
	expect_codes(test, ST7032, UCS("\u0413\u041f\u0424"), "\x14\x19\x1c");
}

static void rom_refuses_what_it_lacks(struct kunit *test)
{
	static const u32 *const lacks[] = {
		[A00] = UCS("\\~＼“”–—éП"),
		[A02] = UCS("█–—ア€"),
		[CYRILLIC] = UCS("\\~{|}°Àà–—"),
		[ST7032] = UCS("\\~█©®┌“”–—"),
	};

	for (enum auxlcd_charset rom = A00; rom < AUXLCD_CHARSETS; rom++) {
		for (const u32 *c = lacks[rom]; *c; c++)
			EXPECT_FOR(test, rom, *c, auxlcd_rom_encode(rom, *c), -ENOENT);
		for (u32 ucs = 0; ucs < 0xa0; ucs = ucs == 0x1f ? 0x7f : ucs + 1)
			EXPECT_FOR(test, rom, ucs, auxlcd_rom_encode(rom, ucs), -ENOENT);
		KUNIT_EXPECT_EQ(test, auxlcd_rom_encode(rom, 0x10000 + U'£'), -ENOENT);
		KUNIT_EXPECT_EQ(test, auxlcd_rom_encode(rom, ~0U), -ENOENT);
	}
}

static void rom_avoids_unsafe_codes(struct kunit *test)
{
	for (enum auxlcd_charset rom = A00; rom < AUXLCD_CHARSETS; rom++) {
		for (u32 ucs = 0; ucs < SWEEP_END; ucs++) {
			int code = auxlcd_rom_encode(rom, ucs);

			if (code == -ENOENT || code == ' ')
				continue;
			KUNIT_ASSERT_GE(test, code, NO_ROM_CODES);
			KUNIT_ASSERT_NE(test, pictured(rom, code), ' ');
			KUNIT_ASSERT_NE(test, pictured(rom, code), AUXLCD_REPLACEMENT);
		}
	}
}

/* The rows as one number, the top row in the highest byte; 0 if the font lacks it. */
static u64 dots(enum auxlcd_charset rom, u32 ucs)
{
	u8 rows[AUXLCD_GLYPH_ROWS];
	u64 all = 0;

	if (!auxlcd_font_glyph(rom, ucs, rows))
		return 0;
	for (unsigned int y = 0; y < AUXLCD_GLYPH_ROWS; y++)
		all = all << 8 | rows[y];
	return all;
}

static void expect_shown(struct kunit *test, u32 first, u32 last)
{
	for (enum auxlcd_charset rom = A00; rom < AUXLCD_CHARSETS; rom++)
		for (u32 ucs = first; ucs <= last; ucs++)
			EXPECT_FOR(test, rom, ucs,
				   auxlcd_rom_encode(rom, ucs) >= 0 || dots(rom, ucs), true);
}

static void font_completes_every_rom(struct kunit *test)
{
	expect_shown(test, ' ', '~');
	expect_shown(test, 0x00a0, 0x00ac);	/* up to the soft hyphen */
	expect_shown(test, 0x00ae, 0x017f);
	expect_shown(test, U'Ș', U'ț');
	expect_shown(test, U'Ύ', U'Ρ');
	expect_shown(test, U'Σ', U'ώ');
	expect_shown(test, U'Ѐ', U'џ');
	expect_shown(test, U'←', U'↙');
	expect_shown(test, U'▀', U'▟');
	expect_shown(test, U'！', U'～');
	for (const u32 *c = UCS("ΆΈΉΊΌҐґ"); *c; c++)
		expect_shown(test, *c, *c);
	for (const u32 *c = UCS("€№™√∞≠≤≥▲▶▼◀●♥♪\u2126"); *c; c++)
		expect_shown(test, *c, *c);
}

static void font_leaves_rows_alone_on_a_miss(struct kunit *test)
{
	u8 rows[AUXLCD_GLYPH_ROWS + 1] = "12345678";

	for (const u32 *c = UCS("‘’“”„–—…中ア\U000100e9"); *c; c++)
		EXPECT_FOR(test, A00, *c, auxlcd_font_glyph(A00, *c, rows), false);
	KUNIT_EXPECT_STREQ(test, (char *)rows, "12345678");
}

static void font_follows_the_baseline(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, dots(A00, U'Ł'), 0x08080a0c18080f00ULL);
	KUNIT_EXPECT_EQ(test, dots(A02, U'Ł'), 0x0008080a0c18080fULL);

	for (enum auxlcd_charset rom = A00; rom < AUXLCD_CHARSETS; rom++) {
		for (const u32 *c = UCS("ÉÖİŽŐéöźčПЖБиятΩλ€"); *c; c++) {
			u64 glyph = dots(rom, *c);

			EXPECT_FOR(test, rom, *c, !!(glyph & 0xff00), true);
			EXPECT_FOR(test, rom, *c, !!(glyph & 0xff), rom == A02);
		}
		/* A tail needs the last row. */
		for (const u32 *c = UCS("çşęĄД"); *c; c++)
			EXPECT_FOR(test, rom, *c, dots(rom, *c) == dots(A00, *c), true);
	}
}

static void expect_distinct(struct kunit *test, enum auxlcd_charset rom, u32 first, u32 last)
{
	for (u32 a = first; a <= last; a++) {
		u64 glyph = dots(rom, a);

		/* Eth, D with a stroke and the African D are one shape. */
		if (!glyph || a == U'Ð' || a == U'Đ')
			continue;
		for (u32 b = a + 1; b <= last; b++)
			if (dots(rom, b) == glyph)
				KUNIT_FAIL(test, "%s: %#x looks like %#x",
					   auxlcd_charset_names[rom], a, b);
	}
}

static void font_tells_letters_apart(struct kunit *test)
{
	for (enum auxlcd_charset rom = A00; rom <= A02; rom++) {
		expect_distinct(test, rom, U'À', U'ț');
		expect_distinct(test, rom, U'Ά', U'ώ');
		expect_distinct(test, rom, U'Ѐ', U'џ');
	}
}

static void font_draws_exact_bars(struct kunit *test)
{
	static const u8 left[] = { 0x10, 0x10, 0x18, 0x1c, 0x1c, 0x1e, 0x1e, 0x1f };

	for (enum auxlcd_charset rom = A00; rom < AUXLCD_CHARSETS; rom++) {
		for (unsigned int i = 0; i < 8; i++) {
			KUNIT_EXPECT_EQ(test, dots(rom, U'▏' - i),
					left[i] * 0x0101010101010101ULL);
			KUNIT_EXPECT_EQ(test, dots(rom, U'▁' + i),
					0x1f1f1f1f1f1f1f1fULL >> 8 * (7 - i));
		}
	}
}

static void expect_plain(struct kunit *test, enum auxlcd_charset rom, const u32 *text,
			 const u32 *want)
{
	for (const u32 *c = text; *c; c++)
		EXPECT_FOR(test, rom, *c, auxlcd_plain(rom, *c), *want++);
	KUNIT_EXPECT_EQ(test, *want, 0);
}

static void plain_is_the_nearest(struct kunit *test)
{
	expect_plain(test, A00, UCS("şŁıđœșệƠǎ"), UCS("sLidoseOa"));
	expect_plain(test, A00, UCS("“”„‘’–—…\\~€"), UCS("\"\"\"''--./-E"));
	expect_plain(test, A00, UCS("ПивтЖщґΔλώ"), UCS("Pi\u0412\u0422ZsgDlo"));
	expect_plain(test, A00, UCS("άǖあんがガ"), UCS("αüアンカカ"));
	expect_plain(test, A02, UCS("ệ█あ"), UCS("e#?"));
	expect_plain(test, CYRILLIC, UCS("{|}°ґ→"), UCS("(!)○г>"));
	expect_plain(test, ST7032, UCS("é中😀\n\ufffd\U0001015f"), UCS("é?????"));
}

static bool is_one_of(u32 ucs, const u32 *set)
{
	while (*set && *set != ucs)
		set++;

	return *set;
}

/*
 * Every stand-in is in the ROM. Of the characters that the font can draw, only those in
 * @questioned may fall back to '?': the inverted question mark, and signs for which any
 * other stand-in would falsify a number.
 */
static void plain_is_always_in_the_rom(struct kunit *test)
{
	const u32 *questioned = UCS("¿¼½¾⅓∞±≤≥‰");

	for (enum auxlcd_charset rom = A00; rom < AUXLCD_CHARSETS; rom++) {
		for (u32 ucs = 0; ucs < SWEEP_END; ucs++) {
			u32 plain = auxlcd_plain(rom, ucs);

			if (auxlcd_rom_encode(rom, plain) < 0 ||
			    (plain == '?' && !is_one_of(ucs, questioned) && dots(rom, ucs)))
				KUNIT_FAIL(test, "%s: %#x gives %#x",
					   auxlcd_charset_names[rom], ucs, plain);
		}
	}
}

static void expect_spelling(struct kunit *test, enum auxlcd_charset rom, u32 ucs, const u32 *want)
{
	u32 parts[AUXLCD_MAX_SPELLING];
	unsigned int count = auxlcd_spell(rom, 0, ucs, parts);
	unsigned int i;

	for (i = 0; i < count && want[i]; i++)
		EXPECT_FOR(test, rom, ucs, parts[i], want[i]);
	EXPECT_FOR(test, rom, ucs, i == count && !want[i], true);
}

static void spell_gives_marks_no_cell(struct kunit *test)
{
	static const u32 none[] = {
		0x80, 0x9f, 0xad, 0x300, 0x36f, 0x483, 0x5b4, 0x61c, 0x1161, 0x200b, 0x200d,
		0x200f, 0x202a, 0x202e, 0x2060, 0x2069, 0x20e3, 0xfe00, 0xfe0f, 0xfeff,
		0x1f3fb, 0x1f3ff, 0xe0001, 0xe007f, 0xe01ef, 0xe0fff,
	};
	static const u32 one[] = {
		' ', 'a', 0xa0, 0xac, 0xae, 0x2ff, 0x370, 0x200a, 0x2010, 0x202f, 0x4e2d,
		0xfffd, 0x1f3fa, 0x1f400, 0x1f600, 0xe1000, 0x10ffff,
	};

	for (enum auxlcd_charset rom = A00; rom < AUXLCD_CHARSETS; rom++) {
		for (unsigned int i = 0; i < ARRAY_SIZE(none); i++)
			expect_spelling(test, rom, none[i], UCS(""));
		for (unsigned int i = 0; i < ARRAY_SIZE(one); i++)
			expect_spelling(test, rom, one[i], (const u32[]){ one[i], 0 });
	}
}

static void spell_splits_voiced_kana(struct kunit *test)
{
	for (enum auxlcd_charset rom = A00; rom < AUXLCD_CHARSETS; rom++) {
		bool kana = rom == A00 || rom == ST7032;

		expect_spelling(test, rom, U'ガ', kana ? UCS("カ゛") : UCS("ガ"));
		expect_spelling(test, rom, U'ポ', kana ? UCS("ホ゜") : UCS("ポ"));
		expect_spelling(test, rom, U'ヴ', kana ? UCS("ウ゛") : UCS("ヴ"));
		expect_spelling(test, rom, U'ぱ', kana ? UCS("ハ゜") : UCS("ぱ"));
		expect_spelling(test, rom, 0x3099, kana ? UCS("゛") : UCS(""));
		expect_spelling(test, rom, 0x309a, kana ? UCS("゜") : UCS(""));
		expect_spelling(test, rom, U'カ', UCS("カ"));
	}
}

static void compose_joins_what_we_can_show(struct kunit *test)
{
	static const u32 cases[][3] = {
		{ 'a', 0x308, U'ä' }, { 'A', 0x300, U'À' }, { 'I', 0x307, U'İ' },
		{ 's', 0x327, U'ş' }, { 's', 0x326, U'ș' }, { 'o', 0x30b, U'ő' },
		{ 'e', 0x328, U'ę' }, { 'z', 0x30c, U'ž' }, { '=', 0x338, U'≠' },
		{ U'и', 0x306, U'й' }, { U'е', 0x308, U'ё' }, { U'і', 0x308, U'ї' },
		{ U'α', 0x301, U'ά' }, { U'Ο', 0x301, U'Ό' }, { U'ϊ', 0x301, U'ΐ' },
		{ 'q', 0x301, 0 }, { 'e', 0x323, 0 }, { 'a', 'b', 0 }, { 0, 0x301, 0 },
		{ U'カ', 0x3099, 0 }, { 0x10061, 0x308, 0 }, { 'a', 0x10308, 0 },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++)
		KUNIT_EXPECT_EQ_MSG(test, auxlcd_compose(cases[i][0], cases[i][1]), cases[i][2],
				    "%#x and %#x", cases[i][0], cases[i][1]);
}

static void joins_only_emoji(struct kunit *test)
{
	KUNIT_EXPECT_TRUE(test, auxlcd_joins(0x1f1e6, 0x1f1ff));
	KUNIT_EXPECT_TRUE(test, auxlcd_joins(0x200d, U'👧'));
	KUNIT_EXPECT_TRUE(test, auxlcd_joins(0x200d, U'♀'));
	KUNIT_EXPECT_FALSE(test, auxlcd_joins(0, 0x1f1e6));
	KUNIT_EXPECT_FALSE(test, auxlcd_joins(0x200d, 0x1f1e6));
	KUNIT_EXPECT_FALSE(test, auxlcd_joins(0x1f1e6, U'👧'));
	KUNIT_EXPECT_FALSE(test, auxlcd_joins(U'👧', U'👧'));
	KUNIT_EXPECT_FALSE(test, auxlcd_joins(0x200d, 'a'));
	KUNIT_EXPECT_FALSE(test, auxlcd_joins(0x200d, U'ア'));
}

static void blocks_end_where_unicode_says(struct kunit *test)
{
	KUNIT_EXPECT_TRUE(test, auxlcd_joins(0x200d, 0x2190) && auxlcd_joins(0x200d, 0x2bff));
	KUNIT_EXPECT_TRUE(test, auxlcd_joins(0x200d, 0x1f000) && auxlcd_joins(0x200d, 0x1faff));
	KUNIT_EXPECT_FALSE(test, auxlcd_joins(0x200d, 0x218f) || auxlcd_joins(0x200d, 0x1fb00));

	KUNIT_EXPECT_EQ(test, auxlcd_katakana(U'ぁ'), U'ァ');
	KUNIT_EXPECT_EQ(test, auxlcd_katakana(U'ゖ'), U'ヶ');

	KUNIT_EXPECT_EQ(test, auxlcd_other_case(U'А'), U'а');
	KUNIT_EXPECT_EQ(test, auxlcd_other_case(U'Я'), U'я');
	KUNIT_EXPECT_EQ(test, auxlcd_other_case(U'а'), U'А');
	KUNIT_EXPECT_EQ(test, auxlcd_other_case(U'я'), U'Я');
	KUNIT_EXPECT_EQ(test, auxlcd_other_case(U'ѐ'), 0);

	KUNIT_EXPECT_TRUE(test, auxlcd_is_digit('0') && auxlcd_is_digit('9'));
	KUNIT_EXPECT_FALSE(test, auxlcd_is_digit('/') || auxlcd_is_digit(':'));
}

static void widths_are_those_of_a_terminal(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, auxlcd_width('~'), 1);
	KUNIT_EXPECT_EQ(test, auxlcd_width(0x80), 0);
	KUNIT_EXPECT_EQ(test, auxlcd_width(0xad), 1);
	KUNIT_EXPECT_EQ(test, auxlcd_width(U'é'), 1);
	KUNIT_EXPECT_EQ(test, auxlcd_width(0x301), 0);
	KUNIT_EXPECT_EQ(test, auxlcd_width(U'中'), 2);
}

static void spell_gives_compatibility_forms(struct kunit *test)
{
	expect_spelling(test, A00, U'Ⅷ', UCS("VIII"));
	expect_spelling(test, A00, U'ﬃ', UCS("ffi"));
	expect_spelling(test, A00, U'₉', UCS("9"));
}

static struct kunit_case charset_cases[] = {
	KUNIT_CASE(charset_names),
	KUNIT_CASE(rom_decodes_every_code),
	KUNIT_CASE(rom_encodes_every_glyph),
	KUNIT_CASE(rom_encodes_alternatives),
	KUNIT_CASE(rom_encodes_full_width_kana),
	KUNIT_CASE(rom_encodes_look_alikes),
	KUNIT_CASE(rom_refuses_what_it_lacks),
	KUNIT_CASE(rom_avoids_unsafe_codes),
	KUNIT_CASE(font_completes_every_rom),
	KUNIT_CASE(font_leaves_rows_alone_on_a_miss),
	KUNIT_CASE(font_follows_the_baseline),
	KUNIT_CASE(font_tells_letters_apart),
	KUNIT_CASE(font_draws_exact_bars),
	KUNIT_CASE(plain_is_the_nearest),
	KUNIT_CASE(plain_is_always_in_the_rom),
	KUNIT_CASE(spell_gives_marks_no_cell),
	KUNIT_CASE(spell_splits_voiced_kana),
	KUNIT_CASE(compose_joins_what_we_can_show),
	KUNIT_CASE(joins_only_emoji),
	KUNIT_CASE(blocks_end_where_unicode_says),
	KUNIT_CASE(widths_are_those_of_a_terminal),
	KUNIT_CASE(spell_gives_compatibility_forms),
	{}
};

static struct kunit_suite charset_suite = {
	.name = "auxlcd-charset",
	.test_cases = charset_cases,
};

kunit_test_suite(charset_suite);
