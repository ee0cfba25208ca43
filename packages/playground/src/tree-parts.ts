import { parse } from "@n4lint/parser";
import type { Shared } from "./share.js";

const OPEN_LEVELS = 2;

/** A part of a node of the syntax tree. One with a `path` can be opened, and has its `parts` if it is open. */
export interface TreePart {
  readonly label: string;
  readonly path?: string;
  readonly parts?: TreePart[] | undefined;
}

export interface TreeRequest extends Shared {
  /** By path, whether the user has opened or closed a part. */
  readonly isOpen: ReadonlyMap<string, boolean>;
}

const isShown = ([key, value]: [string, unknown]): boolean =>
  !["type", "start", "end"].includes(key) &&
  value !== undefined &&
  value !== false &&
  !(Array.isArray(value) && value.length === 0);

/** Only what is open, so that a large tree costs the page nothing. */
export function visibleTree({ text, profile, isOpen }: TreeRequest): TreePart[] {
  const partsOf = (node: object, above: string, level: number): TreePart[] =>
    Object.entries(node)
      .filter(isShown)
      .map(([key, value]: [string, unknown]) => {
        if (typeof value !== "object" || value === null) return { label: `${key}: ${JSON.stringify(value)}` };
        const { type, start, end } = value as { type?: string; start?: number; end?: number };
        const path = `${above}/${key}`;
        const parts = (isOpen.get(path) ?? level < OPEN_LEVELS) ? partsOf(value, path, level + 1) : undefined;
        return { label: type ? `${key}: ${type} ${start}–${end}` : key, path, parts };
      });
  return partsOf({ tree: parse(text, { profile }).tree }, "", 0);
}
