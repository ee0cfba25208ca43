// What a .d.ts file links to and may declare, told without the parser, which takes long to load.

/** A comment, or a string, in which `//` starts none. A declaration file has no regular expressions. */
const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|`(?:[^`\\]|\\[^])*`/g;
const REFERENCE = /^\/\/\/\s*<reference\s+path\s*=\s*["']([^"'\n]+)["']/;
/** In the outline, where each string is its number in quotes. The compiler follows neither `require` nor `import(…)`. */
const LINK = /\b(?:from|import)\s*"(\d+)"/g;
const AMBIENT = /\bdeclare\s+module\s*"(\d+)"/g;
const BRACE_OR_MODULE_WORD = /[{}]|(?<![\w$.])(?:import(?!\s*\()|export)(?![\w$])/g;

export interface DtsScan {
  /** The relative paths that it imports or references. */
  readonly links: readonly string[];
  /** The names after `declare module`. */
  readonly ambientModules: readonly string[];
  /** Whether it may declare a global class, interface, namespace or type of that name. It may say yes in vain. */
  mayDeclareGlobal(name: string): boolean;
  /** The same for a declaration inside `declare module`. */
  mayDeclareInBlock(name: string): boolean;
}

export function scanDts(text: string): DtsScan {
  const strings: string[] = [];
  const references: string[] = [];
  const outline = text.replace(COMMENT_OR_STRING, (found) => {
    if (!found.startsWith("/")) return `"${strings.push(found.slice(1, -1)) - 1}"`;
    references.push(...(REFERENCE.exec(found)?.slice(1) ?? []));
    return " ";
  });
  const stringsAfter = (pattern: RegExp): string[] =>
    [...outline.matchAll(pattern)].map(([, index]) => strings[Number(index)] ?? "");
  const ambientModules = stringsAfter(AMBIENT);
  const mayDeclare = (name: string): boolean =>
    new RegExp(String.raw`\b(?:class|interface|namespace|type)\s+${name.replaceAll("$", "\\$&")}(?![\w$])`).test(
      outline,
    );
  return {
    links: [...references, ...stringsAfter(LINK).filter((specifier) => specifier.startsWith("."))],
    ambientModules,
    mayDeclareGlobal: (name) => mayDeclare(name) && (/\bglobal\s*\{/.test(outline) || !isModule(outline)),
    mayDeclareInBlock: (name) => ambientModules.length > 0 && mayDeclare(name),
  };
}

/** A file that imports or exports at its top level has globals only in a `global` block. */
function isModule(outline: string): boolean {
  let depth = 0;
  for (const [token] of outline.matchAll(BRACE_OR_MODULE_WORD)) {
    if (token === "{" || token === "}") depth += token === "{" ? 1 : -1;
    else if (depth === 0) return true;
  }
  return false;
}
