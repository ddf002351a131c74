import { useEffect, useState } from 'react';
import { complain } from '../../app/notices.ts';
import { expectFiles, openFiles } from '../../app/open-files.ts';
import { messageOf } from '../../mesh/words.ts';
import { useApp } from '../use-app.ts';
import { droppedFiles } from './dropped-files.ts';

/** Opens files dropped anywhere on the page. True while some are being dragged over it. */
export function useFileDrop(): boolean {
  const app = useApp();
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
      droppedFiles(data).then(
        (files) => openFiles(app, files),
        (error) => complain(app, messageOf(error)),
      );
    });
    return () => listening.abort();
  }, [app]);
  useEffect(() => (dragging ? expectFiles() : undefined), [dragging]);
  return dragging;
}
