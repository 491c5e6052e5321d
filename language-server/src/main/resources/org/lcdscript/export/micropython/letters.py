def _bytes(is_data, values):
    for value in values:
        _write(is_data, value)


#@if rom
# The letters in the ROM beside ASCII, and their codes.
_ROM_LETTERS = ${romLetters}
_ROM_CODES = ${rom}


#@end
#@if drawings
# The letters that the driver draws, and their rows of dots.
_DRAWN_LETTERS = ${drawnLetters}
_DRAWINGS = ${drawings}


#@end
def _drawing(letter):
    start = _DRAWN_LETTERS.find(letter) * _GLYPH_ROWS
    return _DRAWINGS[start : start + _GLYPH_ROWS] if start >= 0 else None


# Glyphs take slots from the first up, and letters borrow them from the last down.
def _free_slot(for_letter):
    slots = range(_SLOTS - 1, -1, -1) if for_letter else range(_SLOTS)
    for slot in slots:
#@if hd44780
        if not _lcd.tenants[slot] and not _lcd.filled_glyphs >> _slot_code(slot) & 1:
#@end
#@if t6963c raw
        if not _lcd.tenants[slot] and slot not in _lcd.filled_slots:
#@end
#@if !hd44780 !t6963c|!raw
        if not _lcd.tenants[slot]:
#@end
            return slot
#@if shadow
    # A borrowed slot is free again once its letter has left the display's memory.
    for slot in slots:
        tenant = _lcd.tenants[slot]
        if tenant and tenant not in _lcd.glyph_slots and not _in_memory(slot, for_letter):
            return slot
#@end
    return None


def _define(glyph, slot, rows):
    former = _lcd.glyph_slots.get(glyph)
    if slot is None:
        slot = _free_slot(False) if former is None else former
    if slot is None:
        return
    if former is not None and _lcd.tenants[former] == glyph:
        _lcd.tenants[former] = None
    _lcd.glyph_slots[glyph] = slot
    _lcd.tenants[slot] = glyph
    _upload(slot, rows)


# The slot of a letter that the ROM lacks; None if there is no drawing of it, or no room.
def _borrow(letter):
    if letter in _lcd.tenants:
        return _lcd.tenants.index(letter)
    rows = _drawing(letter)
    slot = _free_slot(True) if rows else None
    if slot is not None:
        _upload(slot, rows)
        _lcd.tenants[slot] = letter
    return slot


#@if hd66766
def _dots(letter):
#@if codes
    slot = ord(letter) - 0xF080  # Unicode's private area stands for glyphs.
    if slot in _lcd.glyphs:
        return _lcd.glyphs[slot]
#@end
#@if namedGlyphs
    if letter in _lcd.glyph_slots:
        return _lcd.glyphs[_lcd.glyph_slots[letter]]
#@end
    return _drawing(letter) or _drawing("?")


def _put(letter):
    _put_dots(_dots(letter))
#@else
def _code(letter):
    if " " <= letter <= "~"${asciiGaps}:
        return ${asciiCode}
#@if codes
    if "\uf000" <= letter <= "\uf0ff":  # Unicode's private area stands for character codes.
        return ord(letter) & 0xFF
#@end
#@if namedGlyphs
    if letter in _lcd.glyph_slots:
        return _slot_code(_lcd.glyph_slots[letter])
#@end
#@if rom
    if letter in _ROM_LETTERS:
        return _ROM_CODES[_ROM_LETTERS.find(letter)]
#@end
#@if borrows
    slot = _borrow(letter)
    if slot is not None:
        return _slot_code(slot)
#@end
    return ${questionMark}  # "?"


def _put(letter):
    _put_code(_code(letter))
#@end
