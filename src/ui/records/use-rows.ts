import { type RefObject, useEffect, useState } from 'react';

const ROW_HEIGHT = 25;
/** Browsers cap an element's height, Firefox at about 17 million pixels. */
const TALLEST = 8_000_000;

/**
 * Which rows of a long table are in sight. Beyond the tallest element that a browser allows, the scroll bar stands
 * for the table in proportion, which general virtual lists do not do.
 */
export function useRows(scroller: RefObject<HTMLElement | null>, rows: number, headerHeight: number) {
  const [{ top, room }, setView] = useState({ top: 0, room: 400 });
  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const measure = () =>
      setView({ top: element.scrollTop, room: Math.max(ROW_HEIGHT, element.clientHeight - headerHeight) });
    const resizing = new ResizeObserver(measure);
    resizing.observe(element);
    element.addEventListener('scroll', measure);
    return () => {
      resizing.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [scroller, headerHeight]);

  const height = Math.min(TALLEST, rows * ROW_HEIGHT);
  const stretchFor = (space: number) => (height > space ? (rows * ROW_HEIGHT - space) / (height - space) : 1);
  const stretch = stretchFor(room);
  const offset = Math.min(top, Math.max(0, height - room)) * stretch;
  const first = Math.floor(offset / ROW_HEIGHT);
  const count = Math.max(0, Math.min(rows - first, Math.ceil(room / ROW_HEIGHT) + 1));
  return {
    height,
    visible: Array.from({ length: count }, (_, i) => first + i),
    /** Where the first visible row goes. */
    shift: offset / stretch - (offset % ROW_HEIGHT),
    reveal(row: number) {
      const element = scroller.current;
      if (!element) return;
      const now = element.clientHeight - headerHeight;
      const y = row * ROW_HEIGHT - element.scrollTop * stretchFor(now);
      if (y < 0 || y + ROW_HEIGHT > now) element.scrollTop = ((row + 0.5) * ROW_HEIGHT - now / 2) / stretchFor(now);
    },
  };
}
