import { config } from "zod";

// zod tries `new Function` when a schema is built, which the page's content policy reports as a
// violation. This must run before any schema's module does.
config({ jitless: true });
