def _ink(color):
    _lcd.ink = color


def _fill(x, y, width, height):
    left, right = max(x, 0), min(x + width, _WIDTH)
    top, bottom = max(y, 0), min(y + height, _HEIGHT)
    if left < right and top < bottom:
        _flood(left, top, right, bottom, _lcd.ink)


def _pixel(x, y):
    _fill(x, y, 1, 1)


def _rect(x, y, width, height):
    if width <= 2 or height <= 2:
        _fill(x, y, width, height)
        return
    _fill(x, y, width, 1)
    _fill(x, y + 1, 1, height - 2)
    _fill(x + width - 1, y + 1, 1, height - 2)
    _fill(x, y + height - 1, width, 1)


def _fill_between(x0, y0, x1, y1):
    _fill(min(x0, x1), min(y0, y1), abs(x1 - x0) + 1, abs(y1 - y0) + 1)


# Bresenham's line, with each straight stretch drawn at once.
def _line(x0, y0, x1, y1):
    dx, sx = abs(x1 - x0), -1 if x1 < x0 else 1
    dy, sy = abs(y1 - y0), -1 if y1 < y0 else 1
    error = major = max(dx, dy)
    start = across = 0
    for along in range(major + 1):
        error += 2 * min(dx, dy)
        if along == major or error >= 2 * major:
            if dx >= dy:
                _fill_between(x0 + sx * start, y0 + sy * across, x0 + sx * along, y0 + sy * across)
            else:
                _fill_between(x0 + sx * across, y0 + sy * start, x0 + sx * across, y0 + sy * along)
            error -= 2 * major
            start = along + 1
            across += 1


# The midpoint circle. Each straight stretch of one octant is mirrored into the other seven.
def _circle(x, y, radius):
    along = start = 0
    out = radius
    error = 1 - radius
    while along <= out:
        steps = error >= 0
        if steps or along == out:
            for sx in (-1, 1):
                for sy in (-1, 1):
                    _fill_between(x + sx * start, y + sy * out, x + sx * along, y + sy * out)
                    _fill_between(x + sx * out, y + sy * start, x + sx * out, y + sy * along)
            start = along + 1
        error += 2 * along + 3
        if steps:
            out -= 1
            error -= 2 * out
        along += 1


# Each dot has `bits` bits: an index into the palette, or with 16 the colour itself.
def _image(x, y, image):
    width, height, bits, palette, transparent, dots = image

    def dot_at(glass_x, glass_y):
        at, shift = divmod(((glass_y - y) * width + glass_x - x) * bits, 8)
        if bits == 16:
            color = dots[at] << 8 | dots[at + 1]
        else:
            color = palette[(dots[at] << shift & 0xFF) >> (8 - bits)]
        return None if color == transparent else color

    left, right = max(x, 0), min(x + width, _WIDTH)
    top, bottom = max(y, 0), min(y + height, _HEIGHT)
    if left < right and top < bottom:
#@if hd66766
        paint = _stream if transparent < 0 else _paint
        paint(left, top, right, bottom, dot_at)
#@else
        _paint(left, top, right, bottom, dot_at)
#@end
