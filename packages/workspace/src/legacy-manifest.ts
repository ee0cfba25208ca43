import { readProject, type ProjectManifest } from "./manifest.js";
import { baseNameOf, parentOf } from "./paths.js";
import { FileProblem } from "./problem.js";

/** A word or a string, with the block that follows it. */
interface Item {
  readonly text: string;
  readonly isString: boolean;
  /** A `:` follows it. */
  isKey: boolean;
  readonly block: Item[];
}

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|"([^"\n]*)"|'([^'\n]*)'|[{}:,"']|[[(][^\])]*[\])]|[^\s{}:,"'[(]+/g;

function parseItems(path: string, text: string): Item[] {
  const open: Item[][] = [[]];
  for (const { 0: token, 1: double, 2: single, index } of text.matchAll(TOKEN)) {
    const refuse = (cause: string): never => {
      throw new FileProblem(path, `${cause} on line ${text.slice(0, index).split(/\r\n?|\n/).length}`);
    };
    const items = open.at(-1)!;
    if (token === "{") open.push(items.at(-1)?.block ?? refuse("a block has no name"));
    else if (token === "}") void (open.length > 1 ? open.pop() : refuse("a } closes nothing"));
    else if (token === ":") (items.at(-1) ?? refuse("a : follows no key")).isKey = true;
    else if (token === '"' || token === "'") refuse("a string is not closed");
    // What is left out are comments, commas and ranges of versions.
    else if (!/^(?:\/[/*]|[,[(])/.test(token))
      items.push({
        text: double ?? single ?? token,
        isString: (double ?? single) !== undefined,
        isKey: false,
        block: [],
      });
  }
  if (open.length > 1) throw new FileProblem(path, "a { is never closed");
  return open[0]!;
}

const DEPENDENCY_KEYS = ["ProjectDependencies", "TestedProjects", "ImplementedProjects", "ProvidedRuntimeLibraries"];

/** Reads the project file that came before the `n4js` section. Throws a `FileProblem` that names what is broken. */
export function readLegacyManifest(path: string, text: string): ProjectManifest {
  const items = parseItems(path, text);
  const valueOf = (key: string): string | undefined => {
    const at = items.findIndex((item) => item.isKey && item.text === key);
    return at < 0 ? undefined : items[at + 1]?.text;
  };
  const blockOf = (key: string, among = items): Item[] =>
    among.flatMap((item) => (item.text === key ? item.block : []));
  // A project may have its vendor before it, and a version and a scope after it.
  const projectsIn = (key: string): string[] =>
    blockOf(key).flatMap(({ text: name, isKey }) => (isKey || /^(?:\d|(?:compile|test)$)/.test(name) ? [] : name));
  const foldersOf = (kind: string): string[] => blockOf(kind, blockOf("Sources")).map((item) => item.text);
  const filters = blockOf("noValidate", blockOf("ModuleFilters"));
  const isIn = (item: Item | undefined): boolean => item?.text === "in" && !item.isString;

  const n4js = {
    projectType: valueOf("ProjectType") ?? "library",
    vendorId: valueOf("VendorId"),
    mainModule: valueOf("MainModule"),
    output: valueOf("Output"),
    sources: { source: foldersOf("source"), external: foldersOf("external"), test: foldersOf("test") },
    requiredRuntimeLibraries: projectsIn("RequiredRuntimeLibraries"),
    testedProjects: projectsIn("TestedProjects"),
    implementedProjects: projectsIn("ImplementedProjects"),
    moduleFilters: {
      noValidate: filters.flatMap((item, at) =>
        isIn(item) || isIn(filters[at - 1])
          ? []
          : { module: item.text, sourceContainer: isIn(filters[at + 1]) ? filters[at + 2]?.text : undefined },
      ),
    },
  };
  const name = valueOf("ProjectId") ?? valueOf("ArtifactId") ?? baseNameOf(parentOf(path));
  const dependencies = Object.fromEntries(DEPENDENCY_KEYS.flatMap(projectsIn).map((one) => [one, "*"]));
  return { ...readProject(path, { name, dependencies, n4js }), isLegacy: true };
}
