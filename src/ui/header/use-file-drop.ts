import { useEffect, useState } from 'react';
import { openFiles } from '../../app/open.ts';

/** Opens files dropped anywhere on the page. True while some are being dragged over it. */
export function useFileDrop(): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (kind: 'dragover' | 'dragleave' | 'drop', react: (event: DragEvent, data: DataTransfer) => void) =>
      addEventListener(
        kind,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          react(event, event.dataTransfer);
        },
        { signal: listening.signal },
      );
    on('dragover', () => setDragging(true));
    on('dragleave', (event) => setDragging(event.relatedTarget !== null));
    on('drop', (_, data) => {
      setDragging(false);
      openFiles(Array.from(data.files, (file) => ({ path: file.name, file })));
    });
    return () => listening.abort();
  }, []);
  return dragging;
}
