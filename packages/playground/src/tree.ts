import { element } from "./dom.js";

const OPEN_LEVELS = 3;
const isShown = ([key, value]: [string, unknown]): boolean =>
  !["type", "start", "end"].includes(key) &&
  value !== undefined &&
  value !== false &&
  !(Array.isArray(value) && value.length === 0);

/** A value of the syntax tree. Its parts are built when it is opened, so a large tree costs nothing. */
export function treeView(label: string, value: unknown, depth = 0): HTMLElement {
  if (typeof value !== "object" || value === null) return element("div", "", `${label}: ${JSON.stringify(value)}`);
  const { type, start, end } = value as { type?: string; start?: number; end?: number };
  const details = element("details", "", element("summary", "", type ? `${label}: ${type} ${start}–${end}` : label));
  details.ontoggle = () => {
    details.ontoggle = null;
    for (const [key, part] of Object.entries(value).filter(isShown)) details.append(treeView(key, part, depth + 1));
  };
  details.open = depth < OPEN_LEVELS - 1;
  return details;
}
