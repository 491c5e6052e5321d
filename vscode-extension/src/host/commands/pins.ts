/** Turns "rs=Channel 0, e=CH1" into `--pin` arguments. A channel's name may hold spaces, as Saleae's do. */
export function pinArguments(answer: string): string[] {
  return answer
    .replace(/--pin=?/g, " ")
    .replace(/["']/g, "")
    .replace(/\s*=\s*/g, "=")
    .split(/[\s,;]+(?=[^\s,;=]+=)/)
    .map((pin) => pin.trim())
    .filter((pin) => pin !== "")
    .map((pin) => `--pin=${pin}`);
}
