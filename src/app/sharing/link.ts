import { messageOf } from '../../mesh/words.ts';
import { complain, type Doc } from '../store.ts';
import { captureView, savedForms } from './capture.ts';
import { decodeScene, encodeScene, LONGEST_LINK_MADE } from './codec.ts';
import { restoreScene } from './restore.ts';

/** Text packs to a tenth at best, so a larger file need not be tried. */
const WORTH_PACKING = 400_000;

/** The part of a link after the app's address, or nothing if the scene is too large for one. */
export async function linkFragment(doc: Doc): Promise<string | undefined> {
  const view = captureView();
  for await (const mesh of savedForms(doc, WORTH_PACKING)) {
    const fragment = await encodeScene({ mesh, view });
    if (fragment.length <= LONGEST_LINK_MADE) return fragment;
  }
  return undefined;
}

export async function openLink(hash: string): Promise<void> {
  try {
    await restoreScene(await decodeScene(hash));
  } catch (error) {
    complain(`Could not open the link. ${messageOf(error)}`);
  }
}
