import {
  builtInType,
  hasAnnotation,
  isClassifier,
  isMember,
  type Member,
  type Module,
  type Project,
} from "@n4lint/model";
import { erasureOf, isSameVendor, withAllDependencies } from "@n4lint/model/internal";
import { mayHoldAnnotation, takesShortcuts } from "@n4lint/parser/internal";
import { internalOwnerOf } from "../../causes/advice.js";

/** The names of some declarations, or `all` where they cannot be listed. */
type Names = ReadonlySet<string | undefined> | "all";

const ROOTS = ["Object", "N4Object", "N4Enum", "N4StringBasedEnum"];

/**
 * The names that `@This` or `@Internal` restricts in the code that a module can reach. Reading any other name breaks
 * neither.
 */
export class RestrictedNames {
  /** Whether `@Internal` hides any type, function or variable. */
  readonly hidesDeclarations: boolean;
  readonly #guardedMembers: Names[];
  readonly #hiddenDeclarations: Names[];

  constructor(module: Module) {
    const { project } = module.place;
    const all = [...withAllDependencies(project)];
    const foreign = all.filter((one) => !isSameVendor(one, project));
    const namesIn = (projects: Project[], annotation: string, kind: keyof Restrictions): Names[] =>
      projects.flatMap(
        (one) =>
          (takesShortcuts() && one.modulesWith?.(annotation, project)?.map((other) => restrictionsIn(other)[kind])) || [
            "all",
          ],
      );
    // A file outside the source folders is not among its project's modules.
    const own = mayHoldAnnotation(module.text, "This") ? [restrictionsIn(module).withThis] : [];
    this.#guardedMembers = [
      ...own,
      ...namesIn(all, "This", "withThis"),
      ...namesIn(foreign, "Internal", "hiddenMembers"),
    ];
    this.#hiddenDeclarations = namesIn(foreign, "Internal", "hiddenDeclarations");
    this.hidesDeclarations = this.#hiddenDeclarations.some((names) => names === "all" || names.size > 0);
  }

  /** Whether reading a property of that name can break an annotation. */
  mayGuardMember(name: string): boolean {
    return includes(this.#guardedMembers, name);
  }

  /** Under its declared name. An import or export may give it another. */
  mayHideDeclaration(name: string): boolean {
    return includes(this.#hiddenDeclarations, name);
  }
}

function includes(lists: readonly Names[], name: string): boolean {
  return lists.some((names) => names === "all" || names.has(name));
}

type Restrictions = Record<"withThis" | "hiddenMembers" | "hiddenDeclarations", Names>;

const restrictions = new WeakMap<Module, Restrictions>();

function restrictionsIn(module: Module): Restrictions {
  if (!restrictions.has(module)) restrictions.set(module, readRestrictions(module));
  return restrictions.get(module)!;
}

function readRestrictions({ elements, script }: Module): Restrictions {
  const members = elements.filter(isMember);
  const declarations = elements
    .flatMap((one) => ("values" in one ? [...one.types.values(), ...one.values.values()] : []))
    .filter((one) => internalOwnerOf(one));
  const types = declarations.filter((one) => isClassifier(one) || one.kind === "Enum");
  // No member of a hidden type is visible, not even an inherited one.
  const ofTypes = types.flatMap((type): (string | undefined)[] => {
    if (type.kind === "Enum") return erasureOf(type) ? [undefined] : type.literals.map(({ name }) => name);
    // The members of a hidden supertype in this module are listed in their own turn.
    const supertypes = type.superclass ? [type.superclass, ...type.interfaces] : type.interfaces;
    const isListed = (one: (typeof supertypes)[number]): boolean =>
      one !== "expression" &&
      one.name.length === 1 &&
      type.parent?.parent === script &&
      types.some((other) => other === script.types.get(one.name[0]!.name));
    return supertypes.every(isListed) ? type.members.map(plainName) : [undefined];
  });
  const ofRoots = types.length > 0 ? ROOTS.flatMap((root) => builtInType(root)!.members.map(plainName)) : [];
  const mayBeFilled = types.some((type) => hasAnnotation(type, "Global") || hasAnnotation(type, "StaticPolyfillAware"));
  return {
    withThis: listed(members.filter((one) => hasAnnotation(one, "This")).map(plainName)),
    hiddenMembers: mayBeFilled
      ? "all"
      : listed([...members.filter((one) => internalOwnerOf(one)).map(plainName), ...ofTypes, ...ofRoots]),
    hiddenDeclarations: new Set(declarations.map(({ name }) => name)),
  };
}

/** Absent for a computed name, whose value another module may change. */
const plainName = ({ name }: Member): string | undefined => name;

function listed(names: readonly (string | undefined)[]): Names {
  return names.includes(undefined) ? "all" : new Set(names);
}
