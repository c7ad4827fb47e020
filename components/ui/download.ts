const DOWNLOAD_MS = 60_000;

/** Hands a file to the browser. It keeps `name` in its history, so put no health data in it. */
export function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}
