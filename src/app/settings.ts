import type { Theme } from '../view/palette.ts';

const VERSION = 1;

/** Storage may be full, blocked or damaged; the app then runs without it. */
export function readStored(key: string): Record<string, unknown> {
  try {
    const stored = JSON.parse(localStorage.getItem(`meshwalk.${key}`) ?? '{}');
    return stored.version === VERSION ? stored : {};
  } catch {
    return {};
  }
}

export function writeStored(key: string, value: object): boolean {
  try {
    localStorage.setItem(`meshwalk.${key}`, JSON.stringify({ version: VERSION, ...value }));
    return true;
  } catch {
    return false;
  }
}

export function loadSettings(): { theme: Theme } {
  const { theme } = readStored('settings');
  if (theme === 'light' || theme === 'dark') return { theme };
  return { theme: globalThis.matchMedia?.('(prefers-color-scheme: dark)').matches ? 'dark' : 'light' };
}
