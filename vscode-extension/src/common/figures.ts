const UNITS = [
  { name: "s", nanoseconds: 1e9 },
  { name: "ms", nanoseconds: 1e6 },
  { name: "µs", nanoseconds: 1e3 },
];

/** A time to three significant digits, or more where its whole part needs them: "1.53 ms". */
export function duration(nanoseconds: number): string {
  const rounded = Number(nanoseconds.toPrecision(3));
  const unit = UNITS.find((candidate) => rounded >= candidate.nanoseconds);
  if (!unit) return nanoseconds === 0 ? "0 s" : `${Math.round(nanoseconds)} ns`;
  const value = nanoseconds / unit.nanoseconds;
  return `${value >= 1000 ? Math.round(value) : rounded / unit.nanoseconds} ${unit.name}`;
}

/** A time in milliseconds to the microsecond, so that a column of them lines up: "1,040.037". */
export function milliseconds(nanoseconds: number): string {
  return (nanoseconds / 1e6).toLocaleString("en-US", { minimumFractionDigits: 3, maximumFractionDigits: 3 });
}

export function hex(value: number, digits = 2): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en-US")} ${noun}${amount === 1 ? "" : "s"}`;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}
