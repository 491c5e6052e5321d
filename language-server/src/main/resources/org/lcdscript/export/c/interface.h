// ${module}
//@if arduino
// This file holds code as well as declarations: include it in the sketch alone.
//@end

#ifndef ${PREFIX}_LCD_H
#define ${PREFIX}_LCD_H

#include <stdbool.h>
#include <stdint.h>

//@if !arduino
#ifdef __cplusplus
extern "C" {
#endif

//@end
// Runs the script's top level. Call it once the display has power, and before any screen.
//@if graphic
// Pulse the module's RESET pin first.
//@end
void ${prefix}_start(void);
//@if screens

// ---- The script's screens, which may be shown in any order ----
//@if fields
// A value is UTF-8 text, which is padded or cut to the width of its field.
//@end
${screens}
//@end
//@if fields glyphs

// The script's glyphs, for use in a value.
${glyphs}
//@end

//@if arduino
// ---- The port, which the sketch provides ----
//@else
// ---- The port, which you provide ----
//@end

//@if i2c
#define ${PREFIX}_I2C_ADDRESS ${i2cAddress} // 7 bits
#define ${PREFIX}_I2C_HZ ${i2cHertz} // The script was checked at this speed.

// Sends one I2C message to the backpack.
void ${prefix}_port_write(const uint8_t *bytes, uint8_t count);
//@if polls

// Receives one byte from the backpack.
uint8_t ${prefix}_port_read(void);
//@end
//@else
#define ${PREFIX}_PULSE_NS ${pulse} // the shortest strobe
#define ${PREFIX}_CYCLE_NS ${cycle} // the shortest time from one strobe to the next

//@if hd44780
//@if nibbles
// One write: sets RS, puts bits 7 to 4 of `lines` on D7 to D4, and pulses E high. R/W is low.
//@else
// One write: sets RS, puts `lines` on D7 to D0, and pulses E high. R/W is low.
//@end
//@end
//@if t6963c
// One write: sets C/D low for data or high for a command, puts `lines` on D7 to D0, and pulses
// CE and WR low.
//@end
//@if hd66766
// One write: sets RS, puts `lines` on D7 to D0, and pulses WR low. CS is low.
//@end
void ${prefix}_port_write(bool is_data, uint8_t lines);
//@if polls

//@if t6963c
// One read of the status: returns D7 to D0 while C/D is high and CE and RD are low.
//@else
// One read of the status: with RS low and R/W high, returns the data lines while E is high.
// D7 is bit 7.
//@end
uint8_t ${prefix}_port_read(void);
//@end
//@if backlight

void ${prefix}_port_backlight(bool on);
//@end
//@end

// Waits at least that long, which is from 1 microsecond to 1 second.
void ${prefix}_port_delay_us(uint32_t us);

//@if arduino
${implementation}

//@else
#ifdef __cplusplus
}
#endif

//@end
#endif
