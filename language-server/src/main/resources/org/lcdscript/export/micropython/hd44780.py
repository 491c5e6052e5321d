_CLEAR = const(0x01)
_HOME = const(0x02)
_ENTRY_MODE = const(0x04)
_DISPLAY_CONTROL = const(0x08)
_SHIFT = const(0x10)
_FUNCTION_SET = const(0x20)
_CGRAM_ADDRESS = const(0x40)
_DDRAM_ADDRESS = const(0x80)

# Execution times with the oscillator at its slowest, ${slowestClock}.
_INSTRUCTION_US = const(${instructionMicros})
_DATA_US = const(${dataMicros})
_CLEAR_US = const(${slowMicros})

#@if split
# Each row is wired as parts, which start at these addresses.
_PARTS = const(${parts})
_PART_LENGTH = const(${partLength})
#@end
_STARTS = [${starts}]


def _address(column, row):
#@if split
    part = min(column // _PART_LENGTH, _PARTS - 1)
    return _STARTS[row * _PARTS + part] + column - part * _PART_LENGTH
#@else
    return _STARTS[row] + column
#@end


# Which of the 80 bytes of DDRAM an address names; 80 or more if none.
def _cell(address):
    if not _lcd.two_lines:
        return address
    return address // 0x40 * 40 + address % 0x40 if address % 0x40 < 40 else 80


def _step_address(backwards):
    step = -1 if backwards else 1
    cell = _cell(_lcd.address)
    if _lcd.in_cgram or cell >= 80:
        _lcd.address = (_lcd.address + step) & (0x3F if _lcd.in_cgram else 0x7F)
    else:
        cell = (cell + step) % 80
        _lcd.address = cell - 40 + 0x40 if _lcd.two_lines and cell >= 40 else cell


def _track_data(value):
#@if shadow
    if not _lcd.in_cgram and _cell(_lcd.address) < 80:
        _lcd.cells[_cell(_lcd.address)] = value
#@end
#@if allocates
    if _lcd.in_cgram and _lcd.address % 8 == 0:
        _lcd.filled_glyphs |= 1 << _lcd.address // 8
#@end
#@if raw borrows
    if _lcd.in_cgram:
        _overwritten(_lcd.address * _SLOTS // 64)
#@end
    _step_address(_lcd.backwards)


def _track_command(code):
    if code >= _CGRAM_ADDRESS:
        _lcd.in_cgram = code < _DDRAM_ADDRESS
        _lcd.address = code & (0x3F if _lcd.in_cgram else 0x7F)
    elif code >= _FUNCTION_SET:
        _lcd.two_lines = bool(code & 0x08)
#@if raw
    elif code & 0xF8 == _SHIFT:
        _step_address(not code & 0x04)
    elif code & 0xFC == _ENTRY_MODE:
        _lcd.backwards = not code & 0x02
#@end
    elif _CLEAR <= code < _ENTRY_MODE:
        _lcd.in_cgram = False
        _lcd.address = 0
#@if raw|shadow
    if code == _CLEAR:
#@if raw
        _lcd.backwards = False
#@end
#@if shadow
        _lcd.cells = bytearray(b" " * 80)
#@end
#@end


# Notes what a byte that the controller has just taken does.
def _executed(is_data, value):
    if is_data:
        _lcd.owed_us = _DATA_US
#@if tracks
        _track_data(value)
#@end
        return
    _lcd.owed_us = _CLEAR_US if _CLEAR <= value < _ENTRY_MODE else _INSTRUCTION_US
#@if tracks
    _track_command(value)
#@end
#@if switches
    if value & 0xF8 == _DISPLAY_CONTROL:
        _lcd.display_control = value
#@end
#@if phase
    if value & 0xE0 == _FUNCTION_SET:
        _lcd.four_bit = not value & 0x10
#@end


# Until it is told of the 4-bit bus, the controller takes each nibble as a byte, with D3 to D0 high.
def _half(is_data, lines):
    _lcd.port.write(is_data, lines)
    _lcd.mid_byte = _lcd.four_bit and not _lcd.mid_byte
    if _lcd.mid_byte:
        _lcd.high_nibble = lines
    else:
        _executed(is_data, _lcd.high_nibble | lines >> 4 if _lcd.four_bit else lines | 0x0F)


# Gives up in the end, so that a missing display does not hang the firmware.
def _poll():
    for _ in range(${polls}):
        busy = _lcd.port.read() & 0x80
#@if nibbles
        _lcd.port.read()
#@end
        if not busy:
            break
        _sleep_us(10)
    _lcd.owed_us = 0


def _write(is_data, value):
#@if paced
    guard = _guard()
    if guard == _AUTO:
        _settle()
#@if polls
    elif guard == _BUSY:
        _poll()
#@end
#@else
    _settle()
#@end
#@if phase
    _half(is_data, value & 0xF0)
#@if paced
    if guard != _FIXED:
        _settle()
#@else
    _settle()
#@end
    _half(is_data, value << 4 & 0xF0)
#@else
#@if nibbles
    _lcd.port.write(is_data, value & 0xF0)
    _lcd.port.write(is_data, value << 4 & 0xF0)
#@else
    _lcd.port.write(is_data, value)
#@end
    _executed(is_data, value)
#@end
#@if paced
    _after_write()
#@end


def _command(code):
    _write(_COMMAND, code)


def _nibble(value):
#@if paced
    if _guard() != _FIXED:
        _settle()
#@else
    _settle()
#@end
#@if phase
    _half(_COMMAND, value << 4)
#@else
    _lcd.port.write(_COMMAND, value << 4)
    _lcd.owed_us = _INSTRUCTION_US
#@end
#@if paced
    _after_write()
#@end


def _enter_row(row):
    _lcd.row = row
#@if breaks
    _lcd.past_last_row = False
#@end


def _goto(column, row):
    _command(_DDRAM_ADDRESS | _address(column, row))
    _enter_row(row)


def _clear():
    _command(_CLEAR)
    _enter_row(0)


def _home():
    _command(_HOME)
    _enter_row(0)


# "Initializing by instruction" (HD44780U datasheet, figures 23 and 24), which works from any state.
def _init():
#@if paced
    pace, _lcd.pace = _lcd.pace, _AUTO
#@end
    for wait_us in (4100, 100, 0):
#@if nibbles
        _nibble(0x3)
#@else
        _command(_FUNCTION_SET | 0x10)
#@end
        _sleep_us(wait_us)
#@if nibbles
    _nibble(0x2)
#@end
    _command(_FUNCTION_SET | ${functionBits})  # ${functionWords}
    _command(_DISPLAY_CONTROL)  # off
    _clear()
    _command(_ENTRY_MODE | 0x02)  # left to right
    _command(_DISPLAY_CONTROL | 0x04)  # on
    _settle()
#@if paced
    _lcd.pace = pace
#@end


def _display(on):
    _command(_DISPLAY_CONTROL | on << 2 | _lcd.display_control & 0x03)


def _cursor(line, blink):
    _command(_DISPLAY_CONTROL | _lcd.display_control & 0x04 | line << 1 | blink)


def _scroll_left(cells):
    for _ in range(cells):
        _command(_SHIFT | 0x08)


def _scroll_right(cells):
    for _ in range(cells):
        _command(_SHIFT | 0x0C)


# Works out the row that raw commands have left the address in.
def _follow_commands():
    row = _lcd.row
    for i, length in enumerate([${lengths}]):
        if not _lcd.in_cgram and 0 <= _lcd.address - _STARTS[i] < length:
#@if split
            row = i // _PARTS
#@else
            row = i
#@end
    _enter_row(row)


# Whether the left part of the row has just been filled.
def _at_split():
    return not _lcd.in_cgram and _lcd.address == _address(0, _lcd.row) + _PART_LENGTH


def _put_code(code):
#@if split
    if _at_split():
        _goto(_PART_LENGTH, _lcd.row)
#@end
    _write(_DATA, code)


# Gives a slot its dots, and keeps the text position.
def _upload(slot, rows):
    back = (_CGRAM_ADDRESS if _lcd.in_cgram else _DDRAM_ADDRESS) | _lcd.address
    last = _GLYPH_ROWS - 1
    _command(_CGRAM_ADDRESS + _slot_code(slot) * 8 + (last if _lcd.backwards else 0))
    for i in range(_GLYPH_ROWS):
        _write(_DATA, rows[last - i if _lcd.backwards else i])
    _command(back)


# Whether a cell shows the slot. One that is about to be overwritten does not count.
def _in_memory(slot, overwriting):
#@if split
    spared = _cell(_address(_PART_LENGTH, _lcd.row) if _at_split() else _lcd.address)
#@else
    spared = _cell(_lcd.address)
#@end
    for cell, code in enumerate(_lcd.cells):
        if code & ${slotMask} == _slot_code(slot) and not (overwriting and cell == spared):
            return True
    return False
