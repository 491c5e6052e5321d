// This sketch is yours to edit: once you have, a later export leaves it alone.

#include <Arduino.h>
//@if i2c
#include <Wire.h>
//@end

//@if i2c
// The backpack is on the board's SDA and SCL pins: A4 and A5 on an Uno.
const uint8_t BACKPACK_ADDRESS = ${i2cAddress};
//@end
//@if !i2c hd44780
const uint8_t RS_PIN = 12;
const uint8_t E_PIN = 11;
//@if polls
const uint8_t RW_PIN = 10;
//@end
//@if nibbles
const uint8_t DATA_PINS[] = {5, 4, 3, 2}; // D4 to D7
//@else
const uint8_t DATA_PINS[] = {9, 8, 7, 6, 5, 4, 3, 2}; // D0 to D7
//@end
//@end
//@if graphic
//@if t6963c
const uint8_t CD_PIN = 12;
//@else
const uint8_t RS_PIN = 12;
//@end
const uint8_t WR_PIN = 11;
const uint8_t RD_PIN = 10;
//@if t6963c
const uint8_t CE_PIN = A1;
//@else
const uint8_t CS_PIN = A1;
//@end
const uint8_t RESET_PIN = A2;
const uint8_t DATA_PINS[] = {9, 8, 7, 6, 5, 4, 3, 2}; // D0 to D7
//@end
//@if !i2c backlight
const uint8_t BACKLIGHT_PIN = A0; // high for on; drive the LEDs through a transistor
//@end
//@if !i2c hd44780 !polls
// Tie R/W to ground.
//@end
//@if t6963c
// Tie the font pin FS ${fontPin}.
//@end
//@if hd66766
// The module runs on 3 V: a 5 V board needs level shifters.
//@end

#include "${stem}.h"

//@if i2c
void ${prefix}_port_write(const uint8_t *bytes, uint8_t count) {
  Wire.beginTransmission(BACKPACK_ADDRESS);
  Wire.write(bytes, count);
  Wire.endTransmission();
}

//@if polls
uint8_t ${prefix}_port_read() {
  Wire.requestFrom(BACKPACK_ADDRESS, (uint8_t)1);
  return Wire.available() ? Wire.read() : 0;
}

//@end
//@else
const uint8_t FIRST_LINE = 8 - sizeof DATA_PINS;
const unsigned PULSE_US = (${PREFIX}_PULSE_NS + 999) / 1000;
const unsigned REST_US = (${PREFIX}_CYCLE_NS - ${PREFIX}_PULSE_NS) / 1000 + 1;

void beginOutput(uint8_t pin, uint8_t level) {
  digitalWrite(pin, level); // so that the pin does not glitch
  pinMode(pin, OUTPUT);
  digitalWrite(pin, level);
}

void setDataMode(bool output) {
  for (uint8_t pin : DATA_PINS) {
    pinMode(pin, output ? OUTPUT : INPUT);
  }
}

void putLines(uint8_t lines) {
//@if hd66766
  // A fill repeats its bytes thousands of times, so only the lines that change are written.
  static uint8_t levels;
  uint8_t changed = lines ^ levels;
  levels = lines;
  for (uint8_t i = 0; changed; i++, changed >>= 1, lines >>= 1) {
    if (changed & 1) {
      digitalWrite(DATA_PINS[i], lines & 1 ? HIGH : LOW);
    }
  }
//@else
  for (uint8_t i = 0; i < sizeof DATA_PINS; i++) {
    digitalWrite(DATA_PINS[i], bitRead(lines, FIRST_LINE + i) ? HIGH : LOW);
  }
//@end
}

void ${prefix}_port_write(bool isData, uint8_t lines) {
//@if t6963c
  digitalWrite(CD_PIN, isData ? LOW : HIGH);
//@else
  digitalWrite(RS_PIN, isData ? HIGH : LOW);
//@end
  putLines(lines);
  delayMicroseconds(REST_US);
//@if hd44780
  digitalWrite(E_PIN, HIGH);
  delayMicroseconds(PULSE_US);
  digitalWrite(E_PIN, LOW);
//@else
//@if t6963c
  digitalWrite(CE_PIN, LOW);
//@end
  digitalWrite(WR_PIN, LOW);
  delayMicroseconds(PULSE_US);
  digitalWrite(WR_PIN, HIGH);
//@if t6963c
  digitalWrite(CE_PIN, HIGH);
//@end
//@end
}

//@if polls
uint8_t ${prefix}_port_read() {
  setDataMode(false);
//@if hd44780
  digitalWrite(RS_PIN, LOW);
  digitalWrite(RW_PIN, HIGH);
  delayMicroseconds(REST_US);
  digitalWrite(E_PIN, HIGH);
//@else
  digitalWrite(CD_PIN, HIGH);
  delayMicroseconds(REST_US);
  digitalWrite(CE_PIN, LOW);
  digitalWrite(RD_PIN, LOW);
//@end
  delayMicroseconds(PULSE_US);
  uint8_t lines = 0;
  for (uint8_t i = 0; i < sizeof DATA_PINS; i++) {
    bitWrite(lines, FIRST_LINE + i, digitalRead(DATA_PINS[i]) == HIGH);
  }
//@if hd44780
  digitalWrite(E_PIN, LOW);
  digitalWrite(RW_PIN, LOW);
//@else
  digitalWrite(RD_PIN, HIGH);
  digitalWrite(CE_PIN, HIGH);
//@end
  setDataMode(true);
  return lines;
}

//@end
//@if backlight
void ${prefix}_port_backlight(bool on) {
  digitalWrite(BACKLIGHT_PIN, on ? HIGH : LOW);
}

//@end
//@end
// In pieces, because delayMicroseconds overflows above 16383.
void ${prefix}_port_delay_us(uint32_t us) {
  for (; us > 1000; us -= 1000) {
    delayMicroseconds(1000);
    yield();
  }
  delayMicroseconds(us);
}

void setup() {
//@if i2c
  Wire.begin();
  Wire.setClock(${PREFIX}_I2C_HZ);
//@else
//@if hd44780
  beginOutput(E_PIN, LOW);
  beginOutput(RS_PIN, LOW);
//@if polls
  beginOutput(RW_PIN, LOW);
//@end
//@else
  beginOutput(WR_PIN, HIGH);
  beginOutput(RD_PIN, HIGH);
//@if t6963c
  beginOutput(CE_PIN, HIGH);
  beginOutput(CD_PIN, HIGH);
//@else
  beginOutput(CS_PIN, LOW);
  beginOutput(RS_PIN, LOW);
//@end
//@end
//@if backlight
  beginOutput(BACKLIGHT_PIN, HIGH);
//@end
  setDataMode(true);
//@if graphic
  beginOutput(RESET_PIN, LOW);
  delay(10);
  digitalWrite(RESET_PIN, HIGH);
  delay(50);
//@end
//@end

  ${prefix}_start();
}

void loop() {
  // Call the script's screens here. They are listed at the top of ${stem}.h.
}
