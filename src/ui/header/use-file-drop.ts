import { useEffect, useState } from 'react';
import { openFiles } from '../../app/open.ts';
import { complain } from '../../app/store.ts';
import { messageOf } from '../../mesh/words.ts';
import { droppedFiles } from './dropped-files.ts';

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
      droppedFiles(data).then(openFiles, (error) => complain(messageOf(error)));
    });
    return () => listening.abort();
  }, []);
  return dragging;
}
