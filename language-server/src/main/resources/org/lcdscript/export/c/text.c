// Takes the next letter of a text in flash.
static lcd_letter lcd_next(const char **text)
{
    lcd_letter letter = LCD_BYTE((*text)++);
//@if unicode
    if (letter >= 0x80) {
        uint8_t more = letter < 0xE0 ? 1 : letter < 0xF0 ? 2 : 3;
        for (letter &= 0x3FU >> more; more > 0; more--) {
            letter = (lcd_letter)(letter << 6 | (LCD_BYTE((*text)++) & 0x3F));
        }
    }
//@end
    return letter;
}

//@if breaks
static void lcd_type(lcd_letter letter)
{
    if (letter != '\n') {
        if (!lcd.past_last_row) {
            lcd_put(letter);
        }
    } else if (lcd.row + 1 < LCD_ROWS) {
//@if t6963c raw
        bool past_last_row = lcd.past_last_row;
        lcd_goto(0, lcd.row + 1);
        lcd.past_last_row = past_last_row;
//@else
        lcd_goto(0, lcd.row + 1);
//@end
    } else {
        lcd.past_last_row = true;
    }
}

//@end
static void lcd_print(const char *text)
{
    for (lcd_letter letter; (letter = lcd_next(&text)) != 0;) {
//@if breaks
        lcd_type(letter);
//@else
        lcd_put(letter);
//@end
    }
//@if t6963c
    lcd_end_text();
//@end
}

// Takes the next letter of a live value. A control code or broken UTF-8 becomes '?'.
static lcd_letter lcd_next_live(const char **text)
{
    lcd_letter letter = (uint8_t)*(*text)++;
    if (letter >= 0xC0 && letter < 0xF8) {
        uint8_t more = letter < 0xE0 ? 1 : letter < 0xF0 ? 2 : 3;
        for (letter &= 0x3FU >> more; more > 0 && (**text & 0xC0) == 0x80; more--) {
            letter = letter << 6 | (*(*text)++ & 0x3FU);
        }
        return more == 0 && letter >= 0x80 ? letter : '?';
    }
    return letter == '\t' ? ' ' : letter < ' ' || letter >= 0x80 ? '?' : letter;
}

static void lcd_format_field(void (*put)(lcd_letter), const char *value, int width, bool align_left)
{
    int length = 0;
    for (const char *rest = value; rest && *rest && length < width; length++) {
        lcd_next_live(&rest);
    }
    int first = align_left ? 0 : width - length;
    for (int i = 0; i < width; i++) {
        put(i >= first && i < first + length ? lcd_next_live(&value) : ' ');
    }
}

static void lcd_format_number(void (*put)(lcd_letter), long number)
{
    uint32_t rest = number < 0 ? 0 - (uint32_t)number : (uint32_t)number;
    uint8_t digits[10], count = 0;
    do {
        digits[count++] = (uint8_t)('0' + rest % 10);
        rest /= 10;
    } while (rest > 0);
    if (number < 0) {
        put('-');
    }
    while (count > 0) {
        put(digits[--count]);
    }
}

// Knows printf's %ld, %5s, %-5s and %%. A width counts letters, and cuts as well as pads.
static void lcd_format(void (*put)(lcd_letter), const char *format, va_list values)
{
//@if !numbers !fields
    (void)values;
//@end
    for (lcd_letter letter; (letter = lcd_next(&format)) != 0;) {
        if (letter != '%' || (letter = lcd_next(&format)) == '%') {
            put(letter);
//@if numbers
        } else if (letter == 'l') {
            format++;
            lcd_format_number(put, va_arg(values, long));
//@end
//@if fields
        } else {
            bool align_left = letter == '-';
            int width = align_left ? 0 : (int)(letter - '0');
            while ((letter = lcd_next(&format)) != 's') {
                width = width * 10 + (int)(letter - '0');
            }
            lcd_format_field(put, va_arg(values, const char *), width, align_left);
//@end
        }
    }
}

static void lcd_printf(const char *format, ...)
{
    va_list values;
    va_start(values, format);
//@if breaks
    lcd_format(lcd_type, format, values);
//@else
    lcd_format(lcd_put, format, values);
//@end
    va_end(values);
//@if t6963c
    lcd_end_text();
//@end
}

static void lcd_append(lcd_letter letter)
{
    uint8_t more = letter < 0x80 ? 0 : letter < 0x800 ? 1 : letter < 0x10000 ? 2 : 3;
    *lcd.buffer++ = (char)((more ? 0xFF80U >> more : 0) | letter >> 6 * more);
    while (more-- > 0) {
        *lcd.buffer++ = (char)(0x80 | (letter >> 6 * more & 0x3F));
    }
}

// Each caller's buffer has room for the longest text that its format can give.
static const char *lcd_sprintf(char *buffer, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    lcd.buffer = buffer;
    lcd_format(lcd_append, format, values);
    *lcd.buffer = '\0';
    va_end(values);
    return buffer;
}

static void lcd_put_if_visible(lcd_letter letter)
{
    if (lcd.marquee_column >= 0 && lcd.marquee_column < LCD_COLUMNS) {
        lcd_put(letter);
    }
    lcd.marquee_column++;
}

// The text comes in at the right edge and leaves at the left.
static void lcd_marquee(uint8_t row, lcd_micros step_us, const char *format, ...)
{
    long start = LCD_COLUMNS, end;
    do {
        lcd_goto(0, row);
        start--;
        for (lcd.marquee_column = start < 0 ? start : 0; lcd.marquee_column < start;) {
            lcd_put_if_visible(' ');
        }
        va_list values;
        va_start(values, format);
        lcd_format(lcd_put_if_visible, format, values);
        va_end(values);
        end = lcd.marquee_column;
        while (lcd.marquee_column < LCD_COLUMNS) {
            lcd_put_if_visible(' ');
        }
//@if t6963c
        lcd_end_text();
//@end
        lcd_sleep_us(step_us);
    } while (end > 0);
    lcd_goto(0, row);
}
