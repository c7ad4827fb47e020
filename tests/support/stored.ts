import type { Page } from "@playwright/test";

/** All that the site keeps in this browser, as text. */
export function everythingStored(page: Page) {
  return page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const found = [JSON.stringify([localStorage, sessionStorage, history.state, document.cookie])];
    for (const { name } of await indexedDB.databases()) {
      const database = await done(indexedDB.open(name));
      for (const table of database.objectStoreNames) {
        found.push(
          name,
          JSON.stringify(await done(database.transaction(table).objectStore(table).getAll())),
        );
      }
      database.close();
    }
    for (const name of await caches.keys()) {
      const cache = await caches.open(name);
      for (const request of await cache.keys())
        found.push(request.url, await (await cache.match(request)).text());
    }
    return found.join("\n");
  });
}
