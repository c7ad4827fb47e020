/** The webpack entries that make up the patient's app. No other page's code is ever cached. */
const ENTRIES = /^(main-app|app\/layout|app\/\(patient\)\/.*)$/;

function filesOf(compilation) {
  const entries = [...compilation.entrypoints].filter(([name]) => ENTRIES.test(name));
  const chunks = entries.flatMap(([, entry]) => {
    return [...entry.chunks, ...entry.getEntrypointChunk().getAllAsyncChunks()];
  });
  return chunks.flatMap((chunk) => [...chunk.files, ...chunk.auxiliaryFiles]);
}

/** A Workbox manifest transform that keeps the patient app's files, its fonts and the extras. */
export function keepPatientFiles(manifest, compilation) {
  const files = filesOf(compilation);
  const isKept = ({ url }) => url.endsWith(".woff2") || files.some((file) => url.endsWith(file));
  return { manifest: manifest.filter(isKept), warnings: [] };
}
