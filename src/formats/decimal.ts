// Decimal text to the nearest 64-bit float, without making a string.

/** The powers of ten that a float holds exactly. */
export const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** What rounding lost from `a * b` (Dekker's product). */
function productError(a: number, b: number): number {
  const aHigh = a * 134217729 - (a * 134217729 - a);
  const bHigh = b * 134217729 - (b * 134217729 - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/**
 * The value of the digits `lead` followed by the `tailDigits` digits of `tail`, times ten to `exponent`.
 * NaN where this cannot be sure of the rounding.
 */
export function roundDecimal(lead: number, tail: number, tailDigits: number, exponent: number): number {
  if (exponent < -22 || exponent > 22 || tailDigits > 7) return NaN;
  // One operation on two exact floats rounds correctly.
  if (tailDigits === 0) return exponent < 0 ? lead / POWERS_OF_TEN[-exponent] : lead * POWERS_OF_TEN[exponent];
  if (exponent > 0) return NaN;
  const divisor = POWERS_OF_TEN[-exponent];
  const high = lead * POWERS_OF_TEN[tailDigits];
  const low = productError(lead, POWERS_OF_TEN[tailDigits]) + tail;
  const quotient = high / divisor;
  const correction = (high - quotient * divisor - productError(quotient, divisor) + low) / divisor;
  const doubt = Math.abs(correction) * 1e-12 + quotient * 1e-28;
  return quotient + (correction + doubt) === quotient + (correction - doubt) ? quotient + correction : NaN;
}
