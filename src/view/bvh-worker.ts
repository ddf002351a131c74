import { buildTree } from './bvh.ts';

self.onmessage = ({ data }: MessageEvent<Parameters<typeof buildTree>[0]>) => {
  const tree = buildTree(data);
  self.postMessage(tree, {
    transfer: [...tree.roots, ...(tree.indirectBuffer ? [tree.indirectBuffer.buffer] : [])],
  });
};
