import type { Plugin } from 'vite';

const POLICY = [
  "default-src 'self'",
  // The script sandbox and the mesh decoders are WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  // The script editor writes its own style sheet.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  // ?src= may name a mesh on another site.
  'connect-src * data: blob:',
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
];

/** Puts the content security policy in the built page, since a plain file host sends no headers. */
export const contentPolicy = (): Plugin => ({
  name: 'content-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*?>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY.join('; ')}" />`,
    ),
});
