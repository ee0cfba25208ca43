import { elementsOf, listAnnotations } from "@n4lint/api";
import type { Case } from "../../recorded/cases.js";
import type { Random } from "../../../test/support/random.js";

/** One annotation, added or deleted. A deleted one leaves spaces, so that all lines stay where they are. */
export interface Edit {
  /** Such as `+Final` or `-Override`. */
  readonly kind: string;
  readonly project: Case;
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** These act far from where they stand, so they are drawn more often. */
const FAR_REACHING = new Set(
  "Final Internal This StringBased NumberBased Spec EcmaScript CovariantConstructor Inject Global Polyfill StaticPolyfill".split(
    " ",
  ),
);

function editsIn(project: Case, file: string, random: Random): Edit[] {
  const source = project.files[file]!;
  const elements = elementsOf(source, { kind: file.endsWith("d") ? "n4jsd" : "n4js" });
  const classes = elements.flatMap(({ kind, name }) => (kind === "Class" && name ? name : []));
  const addable = listAnnotations().filter(
    (row) =>
      row.fileKinds.some((kind) => file.endsWith(`.${kind}`)) &&
      row.arguments.every(({ type }) => type === "type" && classes.length > 0),
  );
  return elements.flatMap((element) => {
    const deletions = element.annotations.map(({ name, start, end }): Edit => {
      const text = source.slice(start, end).replace(/[^\r\n]/g, " ");
      return { kind: `-${name.name}`, project, file, start, end, text };
    });
    const additions = addable
      .filter(({ targets }) => targets.compiler?.includes(element.kind))
      .filter((row) => !element.annotations.some(({ name }) => name.name === row.name))
      .map((row): Edit => {
        const [sign, start] = element.kind === "Script" ? ["@@", 0] : ["@", element.start];
        const given = row.arguments.length > 0 ? `(${row.arguments.map(() => random.pick(classes)).join()})` : "";
        return { kind: `+${row.name}`, project, file, start, end: start, text: `${sign}${row.name}${given} ` };
      });
    return [...deletions, ...(element.acceptsAnnotations ? additions : [])];
  });
}

/** Draws a kind of edit first and then a place, so that the many methods do not crowd out the few enums. */
export function drawEdits(projects: readonly Case[], count: number, random: Random): Edit[] {
  const byKind = new Map<string, Edit[]>();
  for (const project of projects) {
    const sources = Object.keys(project.files).filter((file) => /\.n4js[dx]?$/.test(file));
    for (const edit of sources.flatMap((file) => editsIn(project, file, random)))
      if (!byKind.get(edit.kind)?.push(edit)) byKind.set(edit.kind, [edit]);
  }
  const drawn: Edit[] = [];
  while (drawn.length < count) {
    const lists = [...byKind].flatMap(([kind, list]) =>
      Array<Edit[]>(list.length === 0 ? 0 : FAR_REACHING.has(kind.slice(1)) ? 4 : 1).fill(list),
    );
    if (lists.length === 0) break;
    const list = random.pick(lists);
    drawn.push(...list.splice(random.below(list.length), 1));
  }
  // Kinds stay together, so that those which crash the compiler are soon found.
  return drawn.sort((a, b) => a.kind.localeCompare(b.kind));
}

export function applyEdit({ kind, project, file, start, end, text }: Edit): Case {
  const source = project.files[file]!;
  const files = { ...project.files, [file]: source.slice(0, start) + text + source.slice(end) };
  return { ...project, id: `${kind}/${project.id}/${file}@${start}`, files };
}
