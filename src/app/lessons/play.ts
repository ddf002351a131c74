import { messageOf } from '../../mesh/words.ts';
import type { Lesson } from '../sharing/format.ts';
import { restoreScene } from '../sharing/restore.ts';
import { complain, getState, setState } from '../store.ts';
import { LESSONS } from './library.ts';

export async function showStep(lesson: Lesson, at: number): Promise<void> {
  const { mesh, view } = lesson.steps[at];
  setState({ lesson: { lesson, at }, authoring: false });
  try {
    await restoreScene({ mesh: lesson.meshes[mesh], view });
  } catch (error) {
    complain(`Could not show step ${at + 1}. ${messageOf(error)}`);
  }
}

export async function turnPage(by: number): Promise<void> {
  const open = getState().lesson;
  if (open?.lesson.steps[open.at + by]) await showStep(open.lesson, open.at + by);
}

export const endLesson = (): void => setState({ lesson: undefined, authoring: false, panel: undefined });

export async function startBuiltInLesson(id: string): Promise<void> {
  const found = LESSONS.find((each) => each.id === id);
  if (found) await showStep(found.lesson, 0);
  else complain(`There is no lesson called “${id.slice(0, 60)}”.`);
}
