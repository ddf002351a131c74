import { candidatesIn } from '../formats/bundle.ts';
import type { App } from './app.ts';
import type { GivenFile } from './doc.ts';
import { openSource } from './open.ts';
import { ownFormatOf } from './own-format.ts';
import { runTask } from './tasks.ts';
import { meshJob } from './workers/pool.ts';

function nameFor(files: GivenFile[]): string {
  try {
    return candidatesIn(files)[0].path;
  } catch {
    return 'these files';
  }
}

/** Call this when the user starts to choose a file, so that a worker is ready for it. If that fails, opening will say so. */
export const expectFiles = (): void => void meshJob((jobs) => jobs.fetchReaders()).result.catch(() => {});

export async function openFiles(app: App, files: GivenFile[]): Promise<boolean> {
  if (!files.length) return false;
  const name = nameFor(files);
  // Even this peek is a task, so that a slow disk shows, and a later choice wins.
  const format = await runTask(
    app,
    { channel: 'peek', label: `Opening ${name}`, failure: `Could not open ${name}.` },
    () => ({ result: files.length === 1 ? ownFormatOf(files[0]) : Promise.resolve(''), cancel() {} }),
  );
  if (format === undefined) return false;
  if (format === 'meshwalk-lesson') return (await import('./lessons/files.ts')).openLessonFile(app, files[0]);
  const mayBeCourse = format || files.some(({ path }) => /\.(json|js|zip)$/i.test(path));
  const opened = mayBeCourse
    ? await (await import('./open-course-files.ts')).openCourseFiles(app, files)
    : undefined;
  return opened ?? openSource(app, name, { kind: 'files', files });
}
