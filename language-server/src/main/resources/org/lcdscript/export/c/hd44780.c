enum {
    LCD_CLEAR = 0x01,
    LCD_HOME = 0x02,
    LCD_ENTRY_MODE = 0x04,
    LCD_DISPLAY_CONTROL = 0x08,
    LCD_SHIFT = 0x10,
    LCD_FUNCTION_SET = 0x20,
    LCD_CGRAM_ADDRESS = 0x40,
    LCD_DDRAM_ADDRESS = 0x80
};

// Execution times with the oscillator at its slowest, ${slowestClock}.
#define LCD_INSTRUCTION_US ${instructionMicros}
#define LCD_DATA_US ${dataMicros}
#define LCD_CLEAR_US ${slowMicros}

//@if split
// Each row is wired as parts, which start at these addresses.
#define LCD_PARTS ${parts}
#define LCD_PART_LENGTH ${partLength}

//@end
static const uint8_t lcd_starts[] LCD_FLASH = {${starts}};

static uint8_t lcd_address(uint8_t column, uint8_t row)
{
//@if split
    uint8_t part = column < LCD_COLUMNS ? column / LCD_PART_LENGTH : LCD_PARTS - 1;
    return (uint8_t)(LCD_BYTE(&lcd_starts[row * LCD_PARTS + part]) + column - part * LCD_PART_LENGTH);
//@else
    return (uint8_t)(LCD_BYTE(&lcd_starts[row]) + column);
//@end
}

//@if tracks
// Which of the 80 bytes of DDRAM an address names; 80 or more if none.
static uint8_t lcd_cell(uint8_t address)
{
//@if raw
    if (!lcd.two_lines) {
        return address;
    }
//@end
//@if raw|twoLines
    return address % 0x40 < 40 ? (uint8_t)(address / 0x40 * 40 + address % 0x40) : 80;
//@else
    return address;
//@end
}

static void lcd_step_address(bool backwards)
{
    uint8_t cell = lcd_cell(lcd.address);
    if (lcd.in_cgram || cell >= 80) {
        lcd.address = (uint8_t)((lcd.address + (backwards ? -1 : 1)) & (lcd.in_cgram ? 0x3F : 0x7F));
        return;
    }
    cell = (uint8_t)(cell + (backwards ? 79 : 1)) % 80;
//@if raw
    lcd.address = lcd.two_lines && cell >= 40 ? (uint8_t)(cell - 40 + 0x40) : cell;
//@end
//@if !raw twoLines
    lcd.address = cell >= 40 ? (uint8_t)(cell - 40 + 0x40) : cell;
//@end
//@if !raw !twoLines
    lcd.address = cell;
//@end
}

static void lcd_track_data(uint8_t value)
{
//@if shadow
    if (!lcd.in_cgram && lcd_cell(lcd.address) < 80) {
        lcd.cells[lcd_cell(lcd.address)] = value;
    }
//@else
    (void)value;
//@end
//@if allocates
    if (lcd.in_cgram && lcd.address % 8 == 0) {
        lcd.filled_glyphs |= (uint8_t)(1 << lcd.address / 8);
    }
//@end
//@if raw borrows
    if (lcd.in_cgram) {
        lcd_overwritten(lcd.address / (64 / LCD_SLOTS));
    }
//@end
//@if raw
    lcd_step_address(lcd.backwards);
//@else
    lcd_step_address(false);
//@end
}

static void lcd_track_command(uint8_t code)
{
    if (code >= LCD_CGRAM_ADDRESS) {
        lcd.in_cgram = code < LCD_DDRAM_ADDRESS;
        lcd.address = code & (lcd.in_cgram ? 0x3F : 0x7F);
//@if raw
    } else if (code >= LCD_FUNCTION_SET) {
        lcd.two_lines = code & 0x08;
    } else if ((code & 0xF8) == LCD_SHIFT) {
        lcd_step_address(!(code & 0x04));
    } else if ((code & 0xFC) == LCD_ENTRY_MODE) {
        lcd.backwards = !(code & 0x02);
//@end
    } else if (code >= LCD_CLEAR && code < LCD_ENTRY_MODE) {
        lcd.in_cgram = false;
        lcd.address = 0;
    }
//@if raw|shadow
    if (code == LCD_CLEAR) {
//@if raw
        lcd.backwards = false;
//@end
//@if shadow
        memset(lcd.cells, ' ', sizeof lcd.cells);
//@end
    }
//@end
}

//@end
// Notes what a byte that the controller has just taken does.
static void lcd_executed(bool is_data, uint8_t value)
{
    if (is_data) {
        lcd.owed_us = LCD_DATA_US;
//@if tracks
        lcd_track_data(value);
//@end
        return;
    }
    lcd.owed_us = value >= LCD_CLEAR && value < LCD_ENTRY_MODE ? LCD_CLEAR_US : LCD_INSTRUCTION_US;
//@if tracks
    lcd_track_command(value);
//@end
//@if switches
    if ((value & 0xF8) == LCD_DISPLAY_CONTROL) {
        lcd.display_control = value;
    }
//@end
//@if phase
    if ((value & 0xE0) == LCD_FUNCTION_SET) {
        lcd.four_bit = !(value & 0x10);
    }
//@end
}

//@if phase
// Until it is told of the 4-bit bus, the controller takes each nibble as a byte, with D3 to D0 high.
static void lcd_half(bool is_data, uint8_t lines)
{
    lcd_strobe(is_data, lines);
    lcd.mid_byte = lcd.four_bit && !lcd.mid_byte;
    if (lcd.mid_byte) {
        lcd.high_nibble = lines;
    } else {
        lcd_executed(is_data, lcd.four_bit ? lcd.high_nibble | lines >> 4 : lines | 0x0F);
    }
}

//@end
// Gives up in the end, so that a missing display does not hang the firmware.
static void lcd_poll(void)
{
    for (uint16_t tries = 0; tries < ${polls}; tries++) {
        bool busy = lcd_status() & 0x80;
//@if nibbles
        lcd_status();
//@end
        if (!busy) {
            break;
        }
        lcd_sleep_us(10);
    }
    lcd.owed_us = 0;
}

static void lcd_write(bool is_data, uint8_t value)
{
//@if paced
    lcd_pacing guard = lcd_guard();
    if (guard == LCD_AUTO) {
        lcd_settle();
//@if polls
    } else if (guard == LCD_BUSY) {
        lcd_poll();
//@end
    }
//@else
    lcd_settle();
//@end
//@if phase
    lcd_half(is_data, value & 0xF0);
//@if paced
    if (guard != LCD_FIXED) {
        lcd_settle();
    }
//@else
    lcd_settle();
//@end
    lcd_half(is_data, (uint8_t)(value << 4));
//@else
//@if nibbles
    lcd_strobe(is_data, value & 0xF0);
    lcd_strobe(is_data, (uint8_t)(value << 4));
//@else
    lcd_strobe(is_data, value);
//@end
    lcd_executed(is_data, value);
//@end
//@if paced
    lcd_after_write();
//@end
}

static void lcd_command(uint8_t code)
{
    lcd_write(LCD_COMMAND, code);
}

static void lcd_nibble(uint8_t value)
{
//@if paced
    if (lcd_guard() != LCD_FIXED) {
        lcd_settle();
    }
//@else
    lcd_settle();
//@end
//@if phase
    lcd_half(LCD_COMMAND, (uint8_t)(value << 4));
//@else
    lcd_strobe(LCD_COMMAND, (uint8_t)(value << 4));
    lcd.owed_us = LCD_INSTRUCTION_US;
//@end
//@if paced
    lcd_after_write();
//@end
}

static void lcd_goto(uint8_t column, uint8_t row)
{
    lcd_command(LCD_DDRAM_ADDRESS | lcd_address(column, row));
//@if breaks|split
    lcd.row = row;
//@end
//@if breaks
    lcd.past_last_row = false;
//@end
}

static void lcd_clear(void)
{
    lcd_command(LCD_CLEAR);
//@if breaks|split
    lcd.row = 0;
//@end
//@if breaks
    lcd.past_last_row = false;
//@end
}

static void lcd_home(void)
{
    lcd_command(LCD_HOME);
//@if breaks|split
    lcd.row = 0;
//@end
//@if breaks
    lcd.past_last_row = false;
//@end
}

// "Initializing by instruction" (HD44780U datasheet, figures 23 and 24), which works from any state.
static void lcd_init(void)
{
//@if paced
    lcd_pacing pace = lcd.pace;
    lcd.pace = LCD_AUTO;
//@end
//@if nibbles
    lcd_nibble(0x3);
    lcd_sleep_us(4100);
    lcd_nibble(0x3);
    lcd_sleep_us(100);
    lcd_nibble(0x3);
    lcd_nibble(0x2);
//@else
    lcd_command(LCD_FUNCTION_SET | 0x10);
    lcd_sleep_us(4100);
    lcd_command(LCD_FUNCTION_SET | 0x10);
    lcd_sleep_us(100);
    lcd_command(LCD_FUNCTION_SET | 0x10);
//@end
    lcd_command(LCD_FUNCTION_SET | ${functionBits}); // ${functionWords}
    lcd_command(LCD_DISPLAY_CONTROL); // off
    lcd_clear();
    lcd_command(LCD_ENTRY_MODE | 0x02); // left to right
    lcd_command(LCD_DISPLAY_CONTROL | 0x04); // on
    lcd_settle();
//@if paced
    lcd.pace = pace;
//@end
}

static void lcd_display(bool on)
{
    lcd_command(LCD_DISPLAY_CONTROL | (on ? 0x04 : 0) | (lcd.display_control & 0x03));
}

static void lcd_cursor(bool line, bool blink)
{
    lcd_command(LCD_DISPLAY_CONTROL | (lcd.display_control & 0x04) | (line ? 0x02 : 0) | (blink ? 0x01 : 0));
}

static void lcd_scroll_left(long cells)
{
    for (; cells > 0; cells--) {
        lcd_command(LCD_SHIFT | 0x08);
    }
}

static void lcd_scroll_right(long cells)
{
    for (; cells > 0; cells--) {
        lcd_command(LCD_SHIFT | 0x0C);
    }
}

// Works out the row that raw commands have left the address in.
static void lcd_follow_commands(void)
{
    static const uint8_t lengths[] LCD_FLASH = {${lengths}};
    for (uint8_t i = 0; i < sizeof lengths && !lcd.in_cgram; i++) {
        if ((uint8_t)(lcd.address - LCD_BYTE(&lcd_starts[i])) < LCD_BYTE(&lengths[i])) {
//@if split
            lcd.row = i / LCD_PARTS;
//@else
            lcd.row = i;
//@end
        }
    }
//@if breaks
    lcd.past_last_row = false;
//@end
}

// Whether the left part of the row has just been filled.
static bool lcd_at_split(void)
{
    return !lcd.in_cgram && lcd.address == lcd_address(0, lcd.row) + LCD_PART_LENGTH;
}

static void lcd_put_code(uint8_t code)
{
//@if split
    if (lcd_at_split()) {
        lcd_goto(LCD_PART_LENGTH, lcd.row);
    }
//@end
    lcd_write(LCD_DATA, code);
}

// Gives a slot its dots, and keeps the text position.
static void lcd_upload(uint8_t slot, const uint8_t *rows)
{
    uint8_t back = (lcd.in_cgram ? LCD_CGRAM_ADDRESS : LCD_DDRAM_ADDRESS) | lcd.address;
//@if raw
    uint8_t last = LCD_GLYPH_ROWS - 1;
    lcd_command((uint8_t)(LCD_CGRAM_ADDRESS + LCD_SLOT_CODE(slot) * 8 + (lcd.backwards ? last : 0)));
    for (uint8_t i = 0; i <= last; i++) {
        lcd_write(LCD_DATA, rows[lcd.backwards ? last - i : i]);
    }
//@else
    lcd_command((uint8_t)(LCD_CGRAM_ADDRESS + LCD_SLOT_CODE(slot) * 8));
    for (uint8_t i = 0; i < LCD_GLYPH_ROWS; i++) {
        lcd_write(LCD_DATA, rows[i]);
    }
//@end
    lcd_command(back);
}

// Whether a cell shows the slot. One that is about to be overwritten does not count.
static bool lcd_in_memory(uint8_t slot, bool overwriting)
{
//@if split
    uint8_t next = lcd_cell(lcd_at_split() ? lcd_address(LCD_PART_LENGTH, lcd.row) : lcd.address);
//@else
    uint8_t next = lcd_cell(lcd.address);
//@end
    for (uint8_t cell = 0; cell < 80; cell++) {
        if ((lcd.cells[cell] & ${slotMask}) == LCD_SLOT_CODE(slot) && !(overwriting && cell == next)) {
            return true;
        }
    }
    return false;
}
