/** 1,234: the same in every locale. Written out because loading Intl would slow the command's start. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** "1 edge", "2 edges". */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${grouped(count)} ${count === 1 ? one : many}`;

/** "a, b and c". */
export const listed = (items: readonly string[]): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;

export function byteSize(bytes: number): string {
  if (bytes < 10_000) return `${grouped(bytes)} B`;
  const power = Math.min(3, Math.floor(Math.log2(bytes) / 10));
  const value = bytes / 1024 ** power;
  return `${value.toFixed(value < 100 ? 1 : 0)} ${['B', 'KiB', 'MiB', 'GiB'][power]}`;
}

export const rounded = (value: number, digits = 6): string => String(Number(value.toPrecision(digits)));

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Text made safe to stand in HTML, SVG or XML, as content or as a quoted attribute. */
export const escapeMarkup = (text: string): string =>
  text.replace(/\p{Cc}/gu, ' ').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
