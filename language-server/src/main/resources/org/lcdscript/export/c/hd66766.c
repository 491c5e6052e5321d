enum {
    LCD_START_OSCILLATION = 0x00,
    LCD_DRIVER_OUTPUT = 0x01,
    LCD_DRIVING_WAVEFORM = 0x02,
    LCD_POWER_CONTROL_1 = 0x03,
    LCD_CONTRAST = 0x04,
    LCD_ENTRY_MODE = 0x05,
    LCD_DISPLAY_CONTROL = 0x07,
    LCD_POWER_CONTROL_2 = 0x0C,
    LCD_FIRST_SCREEN = 0x14,
    LCD_HORIZONTAL_WINDOW = 0x16,
    LCD_VERTICAL_WINDOW = 0x17,
    LCD_WRITE_MASK = 0x20,
    LCD_RAM_ADDRESS = 0x21,
    LCD_RAM_DATA = 0x22
};

#define LCD_DISPLAY_ON 0x0003
#define LCD_OSCILLATOR_US ${oscillatorMicros}

// Notes what a byte does. Two make a word, and four zeros with RS low bring the pairs back into step.
static void lcd_track(bool is_data, uint8_t value)
{
    lcd.zeros = !is_data && value == 0 ? lcd.zeros + 1 : 0;
    lcd.mid_word = !lcd.mid_word;
    if (lcd.mid_word) {
        lcd.high_byte = value;
    } else if (!is_data) {
        lcd.index = value & 0x7F;
    } else if (lcd.index == LCD_START_OSCILLATION && (value & 0x01)) {
        lcd.owed_us = LCD_OSCILLATOR_US;
    } else if (lcd.index == LCD_DISPLAY_CONTROL) {
        lcd.display_control = (uint16_t)((lcd.high_byte & 0x07) << 8 | (value & 0x0F));
    } else if (lcd.index == LCD_DRIVING_WAVEFORM && (lcd.high_byte & 0x04)) { // software reset
        lcd.display_control = 0;
    }
    if (lcd.zeros == 4) {
        lcd.zeros = 0;
        lcd.mid_word = false;
    }
}

static void lcd_write(bool is_data, uint8_t value)
{
//@if paced
    if (lcd.owed_us && lcd_guard() != LCD_FIXED) {
//@else
    if (lcd.owed_us) {
//@end
        lcd_settle();
    }
    lcd_strobe(is_data, value);
//@if raw
    lcd_track(is_data, value);
//@end
//@if paced
    lcd_after_write();
//@end
}

static void lcd_command(uint8_t code)
{
    lcd_write(LCD_COMMAND, code);
}

static void lcd_word(bool is_data, uint16_t value)
{
    lcd_write(is_data, (uint8_t)(value >> 8));
    lcd_write(is_data, (uint8_t)value);
}

static void lcd_words(bool is_data, const uint16_t *words, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        lcd_word(is_data, LCD_WORD(&words[i]));
    }
}

static void lcd_set(uint8_t index, uint16_t value)
{
    lcd_word(LCD_COMMAND, index);
    lcd_word(LCD_DATA, value);
}

// The data words that follow fill this area, row by row.
static void lcd_window(int left, int top, int right, int bottom)
{
    lcd_set(LCD_HORIZONTAL_WINDOW, (uint16_t)((unsigned)(right - 1) << 8 | (unsigned)left));
    lcd_set(LCD_VERTICAL_WINDOW, (uint16_t)((unsigned)(bottom - 1) << 8 | (unsigned)top));
    lcd_set(LCD_RAM_ADDRESS, (uint16_t)((unsigned)top << 8 | (unsigned)left));
    lcd_word(LCD_COMMAND, LCD_RAM_DATA);
}

static void lcd_flood(int left, int top, int right, int bottom, uint16_t color)
{
    lcd_window(left, top, right, bottom);
    for (int count = (right - left) * (bottom - top); count > 0; count--) {
        lcd_word(LCD_DATA, color);
    }
}

static void lcd_stream(int left, int top, int right, int bottom, int32_t (*dot_at)(int x, int y))
{
    lcd_window(left, top, right, bottom);
    for (int y = top; y < bottom; y++) {
        for (int x = left; x < right; x++) {
            lcd_word(LCD_DATA, (uint16_t)dot_at(x, y));
        }
    }
}

// Each stretch between transparent dots gets a window of its own.
static void lcd_paint(int left, int top, int right, int bottom, int32_t (*dot_at)(int x, int y))
{
    for (int y = top; y < bottom; y++) {
        for (int start = left, x = left; x <= right; x++) {
            if (x == right || dot_at(x, y) < 0) {
                if (x > start) {
                    lcd_stream(start, y, x, y + 1, dot_at);
                }
                start = x + 1;
            }
        }
    }
}

static void lcd_paper(uint16_t color)
{
    lcd.paper = color;
}

static void lcd_goto(int column, int row)
{
    lcd.column = column;
    lcd.row = row;
//@if breaks
    lcd.past_last_row = false;
//@end
}

static void lcd_home(void)
{
    lcd_goto(0, 0);
}

static void lcd_clear(void)
{
    lcd_flood(0, 0, LCD_WIDTH, LCD_HEIGHT, lcd.paper);
    lcd_home();
}

static void lcd_init(void)
{
//@if paced
    lcd_pacing pace = lcd.pace;
    lcd.pace = LCD_AUTO;
//@end
    lcd_set(LCD_START_OSCILLATION, 0x0001);
    lcd_sleep_us(LCD_OSCILLATOR_US);
    // Power comes first, because a controller that was left asleep ignores the other registers.
    lcd_set(LCD_POWER_CONTROL_1, ${power1});
    lcd_set(LCD_POWER_CONTROL_2, ${power2});
    lcd_set(LCD_CONTRAST, ${contrast});
    lcd_set(LCD_DRIVING_WAVEFORM, ${waveform});
    lcd_set(LCD_DRIVER_OUTPUT, (LCD_HEIGHT - 1) / 8);
    lcd_set(LCD_FIRST_SCREEN, (LCD_HEIGHT - 1U) << 8);
    lcd_set(LCD_ENTRY_MODE, 0x0030); // left to right, then down
    lcd_set(LCD_WRITE_MASK, 0);
    lcd_sleep_us(100000); // for the voltage boosters
    lcd_clear();
    lcd_set(LCD_DISPLAY_CONTROL, LCD_DISPLAY_ON);
    lcd.display_control = LCD_DISPLAY_ON;
//@if paced
    lcd.pace = pace;
//@end
}

static void lcd_display(bool on)
{
    lcd_set(LCD_DISPLAY_CONTROL, (uint16_t)((lcd.display_control & ~LCD_DISPLAY_ON) | (on ? LCD_DISPLAY_ON : 0)));
}

static void lcd_follow_commands(void)
{
    lcd.past_last_row = false;
}

static void lcd_put_dots(const uint8_t *rows)
{
    if (lcd.column >= LCD_COLUMNS) {
        return;
    }
    int left = lcd.column++ * LCD_CELL_WIDTH, top = lcd.row * LCD_CELL_HEIGHT;
    lcd_window(left, top, left + LCD_CELL_WIDTH, top + LCD_CELL_HEIGHT);
    for (uint8_t y = 0; y < LCD_CELL_HEIGHT; y++) {
        for (uint8_t mask = 1 << (LCD_CELL_WIDTH - 1); mask; mask >>= 1) {
            lcd_word(LCD_DATA, rows[y] & mask ? lcd.ink : lcd.paper);
        }
    }
}

// The controller has no font, so glyphs stay in the host's memory.
static void lcd_upload(uint8_t slot, const uint8_t *rows)
{
    memcpy(lcd.glyphs[slot], rows, LCD_GLYPH_ROWS);
}
