// CommonJS, since only `require` loads on demand both in Node and in a bundle for a browser, without being asynchronous.
import type * as minimatch from "minimatch";

function loadMinimatch(): typeof minimatch {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require("minimatch") as typeof minimatch;
}

export = loadMinimatch;
