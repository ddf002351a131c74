import { openSample } from './open.ts';
import { openUrl } from './open-url.ts';
import { getState, setState, watch } from './store.ts';
import { refreshRival } from './structure.ts';

/** Opens what the address asks for. Whatever goes wrong, a sample is on screen in the end. */
export async function start(): Promise<void> {
  watch((state) => [state.drawer, state.rivalId], refreshRival);
  const src = new URLSearchParams(location.search).get('src');
  if (src) await openUrl(src);
  const { doc, notice, tasks } = getState();
  if (doc || tasks.some(({ channel }) => channel === 'open')) return;
  if (await openSample('patch')) setState({ notice });
}
