static void lcd_ink(uint16_t color)
{
    lcd.ink = color;
}

static int lcd_min(int a, int b)
{
    return a < b ? a : b;
}

static int lcd_max(int a, int b)
{
    return a > b ? a : b;
}

static void lcd_fill(int x, int y, int width, int height)
{
    int left = lcd_max(x, 0), right = lcd_min(x + width, LCD_WIDTH);
    int top = lcd_max(y, 0), bottom = lcd_min(y + height, LCD_HEIGHT);
    if (left < right && top < bottom) {
        lcd_flood(left, top, right, bottom, lcd.ink);
    }
}

static void lcd_pixel(int x, int y)
{
    lcd_fill(x, y, 1, 1);
}

static void lcd_rect(int x, int y, int width, int height)
{
    if (width <= 2 || height <= 2) {
        lcd_fill(x, y, width, height);
        return;
    }
    lcd_fill(x, y, width, 1);
    lcd_fill(x, y + 1, 1, height - 2);
    lcd_fill(x + width - 1, y + 1, 1, height - 2);
    lcd_fill(x, y + height - 1, width, 1);
}

static void lcd_fill_between(int x0, int y0, int x1, int y1)
{
    int x = lcd_min(x0, x1), y = lcd_min(y0, y1);
    lcd_fill(x, y, lcd_max(x0, x1) - x + 1, lcd_max(y0, y1) - y + 1);
}

// Bresenham's line, with each straight stretch drawn at once.
static void lcd_line(int x0, int y0, int x1, int y1)
{
    int sx = x1 < x0 ? -1 : 1, dx = (x1 - x0) * sx;
    int sy = y1 < y0 ? -1 : 1, dy = (y1 - y0) * sy;
    int major = lcd_max(dx, dy), error = major;
    for (int along = 0, start = 0, across = 0; along <= major; along++) {
        error += 2 * lcd_min(dx, dy);
        if (along == major || error >= 2 * major) {
            if (dx >= dy) {
                lcd_fill_between(x0 + sx * start, y0 + sy * across, x0 + sx * along, y0 + sy * across);
            } else {
                lcd_fill_between(x0 + sx * across, y0 + sy * start, x0 + sx * across, y0 + sy * along);
            }
            error -= 2 * major;
            start = along + 1;
            across++;
        }
    }
}

// The midpoint circle. Each straight stretch of one octant is mirrored into the other seven.
static void lcd_circle(int x, int y, int radius)
{
    int error = 1 - radius;
    for (int along = 0, start = 0, out = radius; along <= out; along++) {
        bool steps = error >= 0;
        if (steps || along == out) {
            for (int sx = -1; sx <= 1; sx += 2) {
                for (int sy = -1; sy <= 1; sy += 2) {
                    lcd_fill_between(x + sx * start, y + sy * out, x + sx * along, y + sy * out);
                    lcd_fill_between(x + sx * out, y + sy * start, x + sx * out, y + sy * along);
                }
            }
            start = along + 1;
        }
        error += 2 * along + 3;
        if (steps) {
            out--;
            error -= 2 * out;
        }
    }
}

// The colour that the image gives a dot of the glass; -1 where it is transparent.
static int32_t lcd_image_dot(int x, int y)
{
    uint8_t bits = lcd.image.bits;
    uint32_t offset = ((uint32_t)(y - lcd.image_y) * (uint32_t)lcd.image.width + (uint32_t)(x - lcd.image_x)) * bits;
    const uint8_t *at = &lcd.image.dots[offset / 8];
    uint16_t color;
    if (bits == 16) {
        color = (uint16_t)((unsigned)LCD_BYTE(at) << 8 | LCD_BYTE(at + 1));
    } else {
        color = LCD_WORD(&lcd.image.palette[(uint8_t)(LCD_BYTE(at) << offset % 8) >> (8 - bits)]);
    }
    return color == lcd.image.transparent ? -1 : (int32_t)color;
}

static void lcd_image(int x, int y, const lcd_bitmap *image)
{
    LCD_COPY(&lcd.image, image, sizeof lcd.image);
    lcd.image_x = x;
    lcd.image_y = y;
    int left = lcd_max(x, 0), right = lcd_min(x + lcd.image.width, LCD_WIDTH);
    int top = lcd_max(y, 0), bottom = lcd_min(y + lcd.image.height, LCD_HEIGHT);
    if (left >= right || top >= bottom) {
        return;
    }
//@if hd66766
    if (lcd.image.transparent < 0) {
        lcd_stream(left, top, right, bottom, lcd_image_dot);
        return;
    }
//@end
    lcd_paint(left, top, right, bottom, lcd_image_dot);
}
