import type { Annotation, Span } from "@n4lint/parser";
import { isClassifier, type Module } from "../elements.js";
import { addToGroup } from "../groups.js";

/** They say where something stands, not what it is. */
const LEFT_OUT = new Set(["start", "end", "nameSpan", "module"]);

interface Spelt {
  readonly spelling: string;
  /** By `start-end`, the position of each name of a declaration or an annotation among all those. */
  readonly ranks: ReadonlyMap<string, readonly number[]>;
}

const known = new WeakMap<Module, Spelt>();

/** All that other modules can learn from a summary without its text, tree or positions. */
export function spellDeclarations(module: Module): string {
  const { kind, profile, place } = module;
  const head = JSON.stringify([kind, profile, { ...place, project: undefined }, module.syntaxErrors.length > 0]);
  // A definition file is nothing but declarations, and may not be parsed yet.
  return head + (kind === "n4jsd" ? module.text : speltOf(module).spelling);
}

/** In modules that are spelt alike, the names of one rank are those of the same thing. Absent for any other span. */
export function ranksOfSpan(module: Module, { start, end }: Span): readonly number[] | undefined {
  return speltOf(module).ranks.get(`${start}-${end}`);
}

function speltOf(module: Module): Spelt {
  if (!known.has(module)) known.set(module, spellReachable(module));
  return known.get(module)!;
}

/** What can be reached from the script's names and from the classes, so that a new field of an element counts too. */
function spellReachable(module: Module): Spelt {
  const { imports, exports, reexports } = module;
  let spelling = "";
  const spans: Span[] = [];
  const numbers = new Map<object, number>();
  const spell = (value: unknown): void => {
    if (typeof value === "string") {
      spelling += `${value.length}"${value}`;
    } else if (typeof value !== "object" || value === null) {
      spelling += `${String(value)},`;
    } else if (Array.isArray(value) || value instanceof Map) {
      spelling += "[";
      for (const item of value) spell(item);
      spelling += "]";
    } else if ("module" in value) {
      // Elements refer to each other, so each is spelt once, in its turn, and else stands as its number.
      spelling += `#${numbers.get(value) ?? numbers.set(value, numbers.size).size - 1},`;
    } else {
      spellFields(value);
    }
  };
  const spellFields = (fields: object): void => {
    spelling += "{";
    if ("nameSpan" in fields) spans.push(fields.nameSpan as Span);
    else if ("type" in fields && fields.type === "Annotation") spans.push((fields as Annotation).name);
    for (const key in fields) if (!LEFT_OUT.has(key)) spell(fields[key as keyof object]);
    spelling += "}";
  };
  spell([imports, exports, reexports, module.script, module.elements.filter(isClassifier)]);
  for (const element of numbers.keys()) spellFields(element);
  const ranks = new Map<string, number[]>();
  spans.forEach(({ start, end }, rank) => addToGroup(ranks, `${start}-${end}`, rank));
  return { spelling, ranks };
}
