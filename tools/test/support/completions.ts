// The test programs after each completion that an editor offers in them.
import { applyEdits, type Edit } from "@n4lint/diagnostics";
import { MemoryHost, Session } from "@n4lint/engine";
import { parse, walk } from "@n4lint/parser";
import { programs } from "../../compiler/differential/edits/projects.js";
import type { Case } from "../../compiler/recorded/cases.js";
import { manifest } from "./sandbox.js";

export interface Completed {
  readonly program: Case;
  readonly file: string;
  /** With what the author has typed. */
  readonly before: string;
  readonly edits: readonly Edit[];
  readonly after: string;
}

/** The texts and offsets at which to complete: on each member's name, and after a new `@Override` in each class. */
function placesIn(text: string): { before: string; offset: number }[] {
  const places: { before: string; offset: number }[] = [];
  walk(parse(text).tree, (node) => {
    if (node.type !== "ClassDeclaration") return;
    for (const { key } of node.members) if (key) places.push({ before: text, offset: key.start + 1 });
    const [head, tail] = [text.slice(0, node.end - 1), text.slice(node.end - 1)];
    for (const typed of ["", "public async ", ...(node.modifiers.includes("abstract") ? ["public abstract "] : [])]) {
      const start = `${head}\n@Override ${typed}`;
      places.push({ before: `${start}\n${tail}`, offset: start.length });
    }
  });
  return places;
}

export function completedPrograms(): Completed[] {
  return programs().flatMap((program) => {
    const session = new Session({ host: new MemoryHost({ "package.json": manifest(), ...program.files }) });
    const sources = Object.entries(program.files).filter(([file]) => /^src\/.*\.n4js$/.test(file));
    return sources.flatMap(([file, text]) => {
      const completed = placesIn(text).flatMap(({ before, offset }) => {
        session.setText(file, before);
        const { start = 0, end = 0, members = [] } = session.complete(file, offset) ?? {};
        return members.map(({ signature, hasBody, withImports }): Completed => {
          const own = { start, end, text: (withImports?.signature ?? signature) + (hasBody ? " {}" : ";") };
          const edits = withImports ? [withImports.edit, own] : [own];
          return { program, file, before, edits, after: applyEdits(before, edits) };
        });
      });
      session.setText(file, undefined);
      return completed;
    });
  });
}
