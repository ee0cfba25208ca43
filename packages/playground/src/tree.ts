import { ask } from "./ask.js";
import { element } from "./dom.js";

const OPEN_LEVELS = 2;

/** The parts of the syntax tree at a path. Theirs are fetched when they are opened, so a large tree costs nothing. */
export async function treeView(path: readonly string[] = []): Promise<HTMLElement[]> {
  return (await ask("treeAt", path)).map(({ label, key }) => {
    if (key === undefined) return element("div", "", label);
    const details = element("details", "", element("summary", "", label));
    details.ontoggle = async () => {
      details.ontoggle = null;
      for (const part of await treeView([...path, key])) details.append(part);
    };
    details.open = path.length < OPEN_LEVELS;
    return details;
  });
}
