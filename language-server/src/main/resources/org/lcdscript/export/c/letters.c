static void lcd_bytes(bool is_data, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        lcd_write(is_data, LCD_BYTE(&bytes[i]));
    }
}

//@if fields
// A live value may hold any letter that a script can. To save flash, define LCD_FEW_LETTERS:
// only ASCII and the script's own letters then show, and others become '?'.

//@end
typedef struct { lcd_letter letter; uint8_t code; } lcd_rom_letter;

static const lcd_rom_letter lcd_rom[] LCD_FLASH = {
${rom}
};

typedef struct { uint16_t letter; uint8_t rows[LCD_GLYPH_ROWS]; } lcd_drawn_letter;

static const lcd_drawn_letter lcd_drawings[] LCD_FLASH = {
${drawings}
};

static const uint8_t *lcd_drawing(lcd_letter letter)
{
    for (size_t i = 0; i < sizeof lcd_drawings / sizeof *lcd_drawings; i++) {
        if (LCD_WORD(&lcd_drawings[i].letter) == letter) {
            return lcd_load(lcd_drawings[i].rows);
        }
    }
    return NULL;
}

//@if namedGlyphs
static bool lcd_is_glyph(lcd_letter letter)
{
    return letter >= LCD_FIRST_GLYPH && letter < LCD_FIRST_GLYPH + LCD_GLYPHS;
}

//@end
//@if borrows
// Glyphs take slots from the first up, and letters borrow them from the last down. -1 if none is free.
static int lcd_free_slot(bool for_letter)
{
    for (uint8_t i = 0; i < LCD_SLOTS; i++) {
        uint8_t slot = for_letter ? LCD_SLOTS - 1 - i : i;
//@else
// -1 if none is free.
static int lcd_free_slot(void)
{
    for (uint8_t slot = 0; slot < LCD_SLOTS; slot++) {
//@end
//@if hd44780
        if (!lcd.tenants[slot] && !(lcd.filled_glyphs >> LCD_SLOT_CODE(slot) & 1)) {
//@end
//@if t6963c raw
        if (!lcd.tenants[slot] && !(lcd.filled_glyphs[slot / 8] >> slot % 8 & 1)) {
//@end
//@if !hd44780 !t6963c|!raw
        if (!lcd.tenants[slot]) {
//@end
            return slot;
        }
    }
//@if shadow
    // A borrowed slot is free again once its letter has left the display's memory.
    for (uint8_t i = 0; i < LCD_SLOTS; i++) {
        uint8_t slot = for_letter ? LCD_SLOTS - 1 - i : i;
//@if namedGlyphs
        if (lcd.tenants[slot] && !lcd_is_glyph(lcd.tenants[slot]) && !lcd_in_memory(slot, for_letter)) {
//@else
        if (lcd.tenants[slot] && !lcd_in_memory(slot, for_letter)) {
//@end
            return slot;
        }
    }
//@end
    return -1;
}

//@if namedGlyphs
#define LCD_ANY_SLOT (-1)

static void lcd_define(uint16_t glyph, int slot, const uint8_t *rows)
{
    int former = lcd.glyph_slots[glyph] - 1;
    if (slot == LCD_ANY_SLOT) {
//@if borrows
        slot = former >= 0 ? former : lcd_free_slot(false);
//@else
        slot = former >= 0 ? former : lcd_free_slot();
//@end
    }
    if (slot < 0) {
        return;
    }
    if (former >= 0 && lcd.tenants[former] == LCD_FIRST_GLYPH + glyph) {
        lcd.tenants[former] = 0;
    }
    lcd.glyph_slots[glyph] = (uint8_t)(slot + 1);
    lcd.tenants[slot] = LCD_FIRST_GLYPH + glyph;
    lcd_upload((uint8_t)slot, rows);
}

//@end
// The slot of a letter that the ROM lacks; -1 if there is no drawing of it, or no room.
static int lcd_borrow(lcd_letter letter)
{
    for (uint8_t slot = 0; slot < LCD_SLOTS; slot++) {
        if (lcd.tenants[slot] == letter) {
            return slot;
        }
    }
    const uint8_t *rows = lcd_drawing(letter);
    int slot = rows ? lcd_free_slot(true) : -1;
    if (slot >= 0) {
        lcd_upload((uint8_t)slot, rows);
        lcd.tenants[slot] = (uint16_t)letter;
    }
    return slot;
}

//@if hd66766
static const uint8_t *lcd_dots(lcd_letter letter)
{
//@if codes
    if (letter >= LCD_FIRST_CODE + LCD_SLOT_CODE(0) && letter < LCD_FIRST_CODE + LCD_SLOT_CODE(LCD_SLOTS)) {
        return lcd.glyphs[letter - LCD_FIRST_CODE - LCD_SLOT_CODE(0)];
    }
//@end
//@if namedGlyphs
    if (lcd_is_glyph(letter) && lcd.glyph_slots[letter - LCD_FIRST_GLYPH]) {
        return lcd.glyphs[lcd.glyph_slots[letter - LCD_FIRST_GLYPH] - 1];
    }
//@end
    const uint8_t *rows = lcd_drawing(letter);
    return rows ? rows : lcd_drawing('?');
}

static void lcd_put(lcd_letter letter)
{
    lcd_put_dots(lcd_dots(letter));
}
//@else
static uint8_t lcd_code(lcd_letter letter)
{
    if (letter >= ' ' && letter <= '~'${asciiGaps}) {
        return (uint8_t)${asciiCode};
    }
//@if codes
    if (letter >> 8 == LCD_FIRST_CODE >> 8) {
        return (uint8_t)letter;
    }
//@end
//@if namedGlyphs
    if (lcd_is_glyph(letter) && lcd.glyph_slots[letter - LCD_FIRST_GLYPH]) {
        return (uint8_t)LCD_SLOT_CODE(lcd.glyph_slots[letter - LCD_FIRST_GLYPH] - 1);
    }
//@end
//@if rom
    for (size_t i = 0; i < sizeof lcd_rom / sizeof *lcd_rom; i++) {
        lcd_rom_letter entry;
        LCD_COPY(&entry, &lcd_rom[i], sizeof entry);
        if (entry.letter == letter) {
            return entry.code;
        }
    }
//@end
//@if borrows
    int slot = lcd_borrow(letter);
    if (slot >= 0) {
        return (uint8_t)LCD_SLOT_CODE(slot);
    }
//@end
    return ${questionMark}; // '?'
}

static void lcd_put(lcd_letter letter)
{
    lcd_put_code(lcd_code(letter));
}
//@end
