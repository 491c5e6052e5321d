_START_OSCILLATION = const(0x00)
_DRIVER_OUTPUT = const(0x01)
_DRIVING_WAVEFORM = const(0x02)
_POWER_CONTROL_1 = const(0x03)
_CONTRAST = const(0x04)
_ENTRY_MODE = const(0x05)
_DISPLAY_CONTROL = const(0x07)
_POWER_CONTROL_2 = const(0x0C)
_FIRST_SCREEN = const(0x14)
_HORIZONTAL_WINDOW = const(0x16)
_VERTICAL_WINDOW = const(0x17)
_WRITE_MASK = const(0x20)
_RAM_ADDRESS = const(0x21)
_RAM_DATA = const(0x22)

_DISPLAY_ON = const(0x0003)
_OSCILLATOR_US = const(${oscillatorMicros})


# Notes what a byte does. Two make a word, and four zeros with RS low bring the pairs back into step.
def _track(is_data, value):
    _lcd.zeros = _lcd.zeros + 1 if not is_data and value == 0 else 0
    _lcd.mid_word = not _lcd.mid_word
    if _lcd.mid_word:
        _lcd.high_byte = value
    elif not is_data:
        _lcd.index = value & 0x7F
    elif _lcd.index == _START_OSCILLATION and value & 0x01:
        _lcd.owed_us = _OSCILLATOR_US
    elif _lcd.index == _DISPLAY_CONTROL:
        _lcd.display_control = (_lcd.high_byte & 0x07) << 8 | value & 0x0F
    elif _lcd.index == _DRIVING_WAVEFORM and _lcd.high_byte & 0x04:  # software reset
        _lcd.display_control = 0
    if _lcd.zeros == 4:
        _lcd.zeros = 0
        _lcd.mid_word = False


def _write(is_data, value):
#@if paced
    if _lcd.owed_us and _guard() != _FIXED:
#@else
    if _lcd.owed_us:
#@end
        _settle()
    _lcd.port.write(is_data, value)
#@if raw
    _track(is_data, value)
#@end
#@if paced
    _after_write()
#@end


def _command(code):
    _write(_COMMAND, code)


def _word(is_data, value):
    _write(is_data, value >> 8)
    _write(is_data, value & 0xFF)


def _words(is_data, words):
    for value in words:
        _word(is_data, value)


def _set(index, value):
    _word(_COMMAND, index)
    _word(_DATA, value)


# The data words that follow fill this area, row by row.
def _window(left, top, right, bottom):
    _set(_HORIZONTAL_WINDOW, (right - 1) << 8 | left)
    _set(_VERTICAL_WINDOW, (bottom - 1) << 8 | top)
    _set(_RAM_ADDRESS, top << 8 | left)
    _word(_COMMAND, _RAM_DATA)


def _flood(left, top, right, bottom, color):
    _window(left, top, right, bottom)
    for _ in range((right - left) * (bottom - top)):
        _word(_DATA, color)


def _stream(left, top, right, bottom, dot_at):
    _window(left, top, right, bottom)
    for y in range(top, bottom):
        for x in range(left, right):
            _word(_DATA, dot_at(x, y))


# Each stretch between transparent dots gets a window of its own.
def _paint(left, top, right, bottom, dot_at):
    for y in range(top, bottom):
        start = left
        for x in range(left, right + 1):
            if x == right or dot_at(x, y) is None:
                if x > start:
                    _stream(start, y, x, y + 1, dot_at)
                start = x + 1


def _paper(color):
    _lcd.paper = color


def _goto(column, row):
    _lcd.column = column
    _lcd.row = row
#@if breaks
    _lcd.past_last_row = False
#@end


def _home():
    _goto(0, 0)


def _clear():
    _flood(0, 0, _WIDTH, _HEIGHT, _lcd.paper)
    _home()


def _init():
#@if paced
    pace, _lcd.pace = _lcd.pace, _AUTO
#@end
    _set(_START_OSCILLATION, 0x0001)
    _sleep_us(_OSCILLATOR_US)
    # Power comes first, because a controller that was left asleep ignores the other registers.
    _set(_POWER_CONTROL_1, ${power1})
    _set(_POWER_CONTROL_2, ${power2})
    _set(_CONTRAST, ${contrast})
    _set(_DRIVING_WAVEFORM, ${waveform})
    _set(_DRIVER_OUTPUT, (_HEIGHT - 1) // 8)
    _set(_FIRST_SCREEN, (_HEIGHT - 1) << 8)
    _set(_ENTRY_MODE, 0x0030)  # left to right, then down
    _set(_WRITE_MASK, 0)
    _sleep_us(100_000)  # for the voltage boosters
    _clear()
    _set(_DISPLAY_CONTROL, _DISPLAY_ON)
    _lcd.display_control = _DISPLAY_ON
#@if paced
    _lcd.pace = pace
#@end


def _display(on):
    _set(_DISPLAY_CONTROL, _lcd.display_control & ~_DISPLAY_ON | (_DISPLAY_ON if on else 0))


def _follow_commands():
    _lcd.past_last_row = False


def _put_dots(rows):
    if _lcd.column >= _COLUMNS:
        return
    left, top = _lcd.column * _CELL_WIDTH, _lcd.row * _CELL_HEIGHT
    _lcd.column += 1
    _window(left, top, left + _CELL_WIDTH, top + _CELL_HEIGHT)
    for row in rows:
        for bit in range(_CELL_WIDTH - 1, -1, -1):
            _word(_DATA, _lcd.ink if row >> bit & 1 else _lcd.paper)


# The controller has no font, so glyphs stay in the host's memory.
def _upload(slot, rows):
    _lcd.glyphs[slot] = rows
