import { ask } from "./ask.js";
import { byId, element } from "./dom.js";
import type { Shared } from "./share.js";
import type { TreePart } from "./tree-parts.js";

/** By path, the parts of the tree that the user has opened or closed. They stay so after an edit. */
const isOpen = new Map<string, boolean>();

export async function showTree(shared: Shared): Promise<void> {
  const viewOf = ({ label, path, parts }: TreePart): HTMLElement => {
    if (path === undefined) return element("div", "", label);
    const details = element("details", "", Object.assign(element("summary", "", label), { id: path }));
    for (const part of parts ?? []) details.append(viewOf(part));
    details.open = parts !== undefined;
    details.ontoggle = async () => {
      isOpen.set(path, details.open);
      if (!details.open || parts) return;
      await showTree(shared);
      byId(path).focus();
    };
    return details;
  };
  const parts = await ask("tree", { ...shared, isOpen });
  byId("tree").replaceChildren(...parts.map(viewOf));
}
