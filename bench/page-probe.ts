export interface Probe {
  draws: number;
  frames: number;
  /** The most vertices that one call has drawn. */
  mostInACall: number;
  uploadedBytes: number;
  liveBuffers: number;
  liveTextures: number;
  /** Time inside WebGL calls, which a software renderer spends on the page's thread. */
  webglMs: number;
  /** The longest task, less its time inside WebGL calls. Tasks under 50 ms are not reported. */
  longestTaskMs: number;
  /** When a file was last chosen or a key pressed. */
  inputAt: number;
  /** When something was first drawn after that. */
  drawAt: number;
  /** If `awaitsPicture`: each frame of a large mesh since then, with its triangles and when it was finished. */
  pictures: { triangles: number; drawAt: number; finishedAt: number }[];
  awaitsPicture: boolean;
}

declare global {
  var probe: Probe;
}

/** Runs in the page before the app does, and counts what the app asks of WebGL. */
export function installProbe(): void {
  const probe: Probe = {
    draws: 0,
    frames: 0,
    mostInACall: 0,
    uploadedBytes: 0,
    liveBuffers: 0,
    liveTextures: 0,
    webglMs: 0,
    longestTaskMs: 0,
    inputAt: 0,
    drawAt: 0,
    pictures: [],
    awaitsPicture: false,
  };
  globalThis.probe = probe;
  for (const kind of ['change', 'keydown'])
    addEventListener(kind, () => Object.assign(probe, { inputAt: performance.now(), drawAt: 0 }), true);
  function noteDraw(gl: WebGL2RenderingContext, vertices: number): void {
    const drawAt = performance.now();
    probe.mostInACall = Math.max(probe.mostInACall, vertices);
    probe.drawAt ||= drawAt;
    if (!probe.awaitsPicture || vertices < 30_000) return;
    // Reading a pixel waits until the renderer has drawn it.
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    probe.pictures.push({ triangles: vertices / 3, drawAt, finishedAt: performance.now() });
  }
  const slowCalls: { start: number; ms: number }[] = [];
  const count = (name: string, args: unknown[]) => {
    if (/^(draw(Arrays|Elements)|multiDraw)/.test(name)) probe.draws++;
    if (name === 'clear') probe.frames++;
    probe.liveBuffers += Number(name === 'createBuffer') - Number(name === 'deleteBuffer');
    probe.liveTextures += Number(name === 'createTexture') - Number(name === 'deleteTexture');
    const data = /^(buffer|tex)/.test(name) && (args.find(ArrayBuffer.isView) as Uint8Array | undefined);
    if (!data) return;
    const part =
      name === 'bufferSubData' ? args[4] : name === 'texSubImage2D' && Number(args[4]) * Number(args[5]) * 4;
    probe.uploadedBytes += Math.min(data.byteLength, Number(part || Infinity) * data.BYTES_PER_ELEMENT);
  };
  const methods = WebGL2RenderingContext.prototype;
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(methods))) {
    if (typeof value !== 'function' || name === 'constructor') continue;
    Object.assign(methods, {
      [name](this: WebGL2RenderingContext, ...args: unknown[]) {
        count(name, args);
        const start = performance.now();
        const result = value.apply(this, args);
        const ms = performance.now() - start;
        probe.webglMs += ms;
        if (ms > 1) slowCalls.push({ start, ms });
        if (name === 'drawElements' || name === 'drawArrays')
          noteDraw(this, Number(args[name === 'drawArrays' ? 2 : 1]));
        return result;
      },
    });
  }
  new PerformanceObserver((list) => {
    for (const { startTime, duration } of list.getEntries()) {
      const inside = slowCalls.filter(({ start }) => start >= startTime - 1 && start < startTime + duration);
      probe.longestTaskMs = Math.max(
        probe.longestTaskMs,
        inside.reduce((rest, { ms }) => rest - ms, duration),
      );
    }
  }).observe({ type: 'longtask' });
}
