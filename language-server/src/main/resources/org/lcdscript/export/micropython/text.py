def _print(text):
    for letter in text:
#@if breaks
        if letter != "\n":
            if not _lcd.past_last_row:
                _put(letter)
        elif _lcd.row + 1 < _ROWS:
#@if t6963c raw
            past_last_row = _lcd.past_last_row
            _goto(0, _lcd.row + 1)
            _lcd.past_last_row = past_last_row
#@else
            _goto(0, _lcd.row + 1)
#@end
        else:
            _lcd.past_last_row = True
#@else
        _put(letter)
#@end
#@if t6963c
    _end_text()
#@end


# Pads or cuts a live value to the width of its field.
def _fit(value, width, align_right=False):
    text = "".join(" " if c == "\t" else "?" if c < " " else c for c in str(value)[:width])
    padding = " " * (width - len(text))
    return padding + text if align_right else text + padding


# The text comes in at the right edge and leaves at the left.
def _marquee(row, step_us, text):
    text = " " * (_COLUMNS - 1) + text + " " * _COLUMNS
    for first in range(len(text) - _COLUMNS + 1):
        _goto(0, row)
        for letter in text[first : first + _COLUMNS]:
            _put(letter)
#@if t6963c
        _end_text()
#@end
        _sleep_us(step_us)
    _goto(0, row)
