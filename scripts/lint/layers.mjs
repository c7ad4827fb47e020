import { importRule } from "./imports.mjs";

/** From the top down. */
const LAYERS = [
  { name: "tests and scripts", holds: /^(tests|scripts)\// },
  { name: "app and lib/cli", holds: /^(app|lib\/cli)\// },
  { name: "components", holds: /^components\/(?!ui\/)/ },
  { name: "components/ui", holds: /^components\// },
  { name: "lib/<feature>", holds: /^lib\/(?!platform\/)/ },
  { name: "lib/platform", holds: /^lib\// },
];

/**
 * @param {string} file
 * @returns {number}
 */
function depthOf(file) {
  return LAYERS.findIndex(({ holds }) => holds.test(file));
}

export const oneWay = importRule(({ file, target }) => {
  if (file.startsWith("bin/") && !/^(bin\/|node:|esbuild$)/.test(target)) {
    return "bin/ runs before packages are installed: import only Node's own modules.";
  }
  const [from, to] = [depthOf(file), depthOf(target)];
  if (to === -1 || to >= from) return undefined;
  return `Imports go one way: ${LAYERS[from].name} may not import ${LAYERS[to].name}.`;
});

const DATABASE = /^(@prisma\/|lib\/platform\/db\/(db$|generated))/;
const MAY_TOUCH_DATABASE = /^lib\/(platform\/|cli\/(setup|doctor)\/|.+\/(service\.ts$|server\/))/;

export const prismaInServices = importRule(({ file, target }) => {
  if (!DATABASE.test(target) || MAY_TOUCH_DATABASE.test(file)) return undefined;
  return "Only the platform and services (service.ts, or a server/ folder) touch Prisma.";
});
