import { listStructures } from '../structures/registry.ts';
import { openSample } from './open.ts';
import { openUrl } from './open-url.ts';
import { keepScratchCurrent } from './scratch.ts';
import { complain, getState, setState, watch } from './store.ts';
import { refreshRival } from './structure.ts';

const hasLink = () => location.hash.startsWith('#s=');
const followLink = async () => (await import('./sharing/link.ts')).openLink(location.hash);

async function openAddress(): Promise<void> {
  const [src, sample, structure, lesson] = ['src', 'sample', 'structure', 'lesson'].map((name) =>
    new URLSearchParams(location.search).get(name),
  );
  const known = listStructures().some(({ id }) => id === structure);
  if (structure && known) setState({ structureId: structure });
  if (hasLink()) await followLink();
  else if (lesson) await (await import('./lessons/play.ts')).startBuiltInLesson(lesson);
  else if (src) await openUrl(src);
  else if (sample) await openSample(sample);
  if (structure && !known) complain(`No structure has the id “${structure.slice(0, 60)}”.`);
}

/** Opens what the address asks for. Whatever goes wrong, a mesh is on screen in the end. */
export async function start(): Promise<void> {
  watch((state) => [state.drawer, state.rivalId], refreshRival);
  keepScratchCurrent();
  addEventListener('beforeunload', (event) => getState().unsaved && event.preventDefault());
  addEventListener('hashchange', () => hasLink() && followLink());
  await openAddress().catch(() => complain('Part of the app could not be fetched. Reload the page.'));
  const { doc, notice, tasks } = getState();
  if (doc || tasks.some(({ channel }) => channel === 'open')) return;
  if ((await openSample('patch')) && notice) setState({ notice });
}
