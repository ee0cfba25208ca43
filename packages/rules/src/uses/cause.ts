import { LineIndex } from "@n4lint/diagnostics";
import {
  declarationVisibility,
  isMember,
  memberVisibility,
  ownAnnotation,
  type Element,
  type Module,
  type Project,
} from "@n4lint/model";
import type { AnnotationName } from "@n4lint/spec";
import type { Advice, Context } from "../context.js";
import { describeMember, keywordOf } from "../wording.js";

const lineIndexes = new WeakMap<Module, LineIndex>();

/** Help that names the annotation behind a finding, and where it stands. */
export function because(
  { module: here }: Context,
  name: AnnotationName,
  element: Element,
  consequence: string,
): Advice {
  const { module } = element;
  if (!lineIndexes.has(module)) lineIndexes.set(module, new LineIndex(module.text));
  const { line } = lineIndexes.get(module)!.positionAt((ownAnnotation(element, name) ?? element).start);
  const { project, specifier } = module.place;
  const owner = project === here.place.project ? "" : `${project.manifest?.name}/`;
  const place =
    module === here ? `line ${line}` : specifier ? `${owner}${specifier}.${module.kind}:${line}` : "built in";
  const described = isMember(element) ? describeMember(element) : `${keywordOf(element)} ${element.name}`;
  return { help: `@${name} on ${described} (${place}) ${consequence}.` };
}

export const vendorOf = ({ manifest }: Project): string => manifest?.vendorId ?? "vendor.default";

/** The element whose `@Internal` hides `element` from the module, if one does. */
export function hiderOf(element: Element, from: Module): Element | undefined {
  return vendorOf(element.module.place.project) === vendorOf(from.place.project) ? undefined : internalMarkOf(element);
}

/** The element whose `@Internal` hides `element` from other vendors, if one does. */
export function internalMarkOf(element: Element): Element | undefined {
  if (isMember(element)) {
    if (!memberVisibility(element).startsWith("@Internal")) return undefined;
    return ownAnnotation(element, "Internal") ? element : element.parent;
  }
  const declaration = element.kind === "Variable" ? element.parent! : element;
  return declarationVisibility(declaration).startsWith("@Internal") ? declaration : undefined;
}

export function becauseInternal(context: Context, hider: Element): Advice {
  return because(
    context,
    "Internal",
    hider,
    `keeps it to the projects of the vendor ${vendorOf(hider.module.place.project)}`,
  );
}
