import { moveRun } from './scripting/replay.ts';
import { getState, setState } from './store.ts';
import { step, stepBack } from './walk.ts';

const followScreen = () => !document.fullscreenElement && present(false);

export function present(presenting: boolean): void {
  const { drawer, lesson, run } = getState();
  // What is being taught from stays; any other drawer closes.
  const kept = !presenting || lesson || (run && drawer === 'code');
  setState({ presenting, drawer: kept ? drawer : undefined });
  if (presenting) {
    document.addEventListener('fullscreenchange', followScreen);
    // Where full screen is refused, as in some frames, presenting still works within the window.
    document.documentElement.requestFullscreen?.().catch(() => {});
  } else {
    document.removeEventListener('fullscreenchange', followScreen);
    if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
  }
}

/** What a clicker does: turns the lesson's page, or else steps the script, or else walks round the face. */
export async function advance(direction: 1 | -1): Promise<void> {
  const { lesson, run, drawer } = getState();
  if (lesson) await (await import('./lessons/play.ts')).turnPage(direction);
  else if (run && drawer === 'code') moveRun(direction);
  else if (direction > 0) step('next');
  else stepBack();
}
