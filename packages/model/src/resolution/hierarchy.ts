import type { TypeReference } from "@n4lint/parser";
import { hasAnnotation, presentSuppositions } from "../annotations.js";
import { spend } from "../effort.js";
import { isClassifier, isMember, type Classifier, type Element, type Member, type Module } from "../elements.js";
import { addToGroup } from "../groups.js";
import type { Project } from "../project.js";
import { Memo, noteReads, record, replay, type Recorded } from "../reads.js";
import { isAbstract, isPolyfill, isStatic, isWritable } from "../traits.js";
import { typeOfWritten } from "../types/resolve.js";
import { classifierIn, type StaticType } from "../types/type.js";
import { builtInType, isBuiltIn } from "./built-ins.js";
import { memberName } from "./constants.js";
import { inheritedAnnotationsOf, type InheritedAnnotations } from "./inherited-annotations.js";
import { addOwnMember, withConcreteMembersRestored, membersIn, mixIn, type MemberTable } from "./member-tables.js";
import { augmentationsOf, globalTypeScriptParts } from "./merging.js";
import type { Gap } from "./modules.js";
import { filledType, polyfillsOf } from "./polyfills.js";
import { SharedTable } from "./shared-table.js";
import { isTypeScript } from "./typescript.js";

interface Supertype {
  readonly classifier: Classifier;
  /** Absent for the implicit `N4Object` or `Object`. */
  readonly reference: TypeReference | undefined;
}

interface Supertypes {
  readonly superclass: Supertype | undefined;
  readonly interfaces: readonly Supertype[];
  /** Why some of the type's ancestors or members are unknown. */
  readonly gap: Gap | undefined;
  /** The `extends` or `implements` clause, here or in a supertype, that could not be followed. */
  readonly culprit?: { readonly owner: Classifier; readonly reference: TypeReference } | undefined;
}

/** A classifier with all that it inherits. */
export interface Lineage extends Supertypes, InheritedAnnotations {
  /** The members of the superclass, with its polyfills. */
  readonly inherited: MemberTable | undefined;
  /** The members of each direct interface, with its polyfills. */
  readonly implemented: readonly MemberTable[];
  readonly members: MemberTable;
  /** The classifier itself and all its supertypes. */
  readonly ancestors: SharedTable<Classifier>;
  /** Some member here or above has a computed name that could not be evaluated. */
  readonly hasUnnamedMember: boolean;
}

/**
 * The class hierarchy as one project sees it; polyfills make that differ between projects.
 * It caches what it has linked, so make a new one after a module has changed.
 */
export class Hierarchy {
  /** The types of the members that have the same for every receiver. */
  readonly fixedTypes: Memo<Member, StaticType | undefined>;
  readonly #viewer: Project;
  readonly #viewingModule: Module | undefined;
  readonly #lineages: Memo<Classifier, Lineage>;
  readonly #filledTables: Memo<Classifier, MemberTable>;
  readonly #polyfills: Memo<Classifier, readonly Classifier[]>;
  /** What the tables are keyed by. A hierarchy for a trial shares it, so that it can take over tables. */
  #common = {
    instanceKeys: new Map<string, number>(),
    staticKeys: new Map<string, number>(),
    ids: new WeakMap<Classifier, number>(),
    nextId: 0,
    tablesPassedDown: new WeakMap<MemberTable, MemberTable>(),
  };
  /** In a hierarchy for a trial, gives the lineages that it takes over. */
  #unchanged: ((classifier: Classifier) => Lineage | undefined) | undefined;

  /** The polyfills that `viewingModule` declares do not count, as in `seenFrom`. One that is not shared serves a single check. */
  constructor(viewer: Project, viewingModule?: Module, isShared = true) {
    this.#viewer = viewer;
    this.#viewingModule = viewingModule;
    this.fixedTypes = new Memo(isShared);
    this.#lineages = new Memo(isShared);
    this.#filledTables = new Memo(isShared);
    this.#polyfills = new Memo(isShared);
  }

  /** The hierarchy as one module sees it: the compiler hides from a module the polyfills that it declares itself. */
  seenFrom(module: Module): Hierarchy {
    return module.elements.some((element) => isClassifier(element) && isPolyfill(element))
      ? new Hierarchy(this.#viewer, module, false)
      : this;
  }

  /** The same view with nothing cached, for one check. */
  anew(): Hierarchy {
    return new Hierarchy(this.#viewer, this.#viewingModule, false);
  }

  /**
   * The same view, for use while an annotation is supposed otherwise on `changed`. A lineage reads only the
   * annotations on its ancestors and their members, so all others are taken over. `onTaken` hears of each.
   */
  forTrial(changed: Element | undefined, onTaken?: (lineage: Lineage) => void): Hierarchy {
    const [trial, asBefore] = [this.anew(), presentSuppositions()];
    const type = isMember(changed) ? changed.parent : changed;
    const owners = isClassifier(type) ? [type, (isPolyfill(type) && filledType(type)) || type] : [];
    trial.#common = this.#common;
    trial.#unchanged = (classifier) =>
      asBefore(() => {
        if (owners.some((owner) => this.descendsFrom(classifier, owner))) return undefined;
        const lineage = this.lineageOf(classifier);
        onTaken?.(lineage);
        return lineage;
      });
    return trial;
  }

  /** Frees what was cached for a module that is of no further interest. No other module may have referred to it. */
  forget(module: Module): void {
    for (const element of module.elements) {
      if (isMember(element)) this.fixedTypes.delete(element);
      if (!isClassifier(element)) continue;
      for (const cache of [this.#lineages, this.#filledTables, this.#polyfills]) cache.delete(element);
    }
  }

  /** The key of a member in the tables of this hierarchy. Absent when its name is unknown. */
  keyOf(member: Member): number | undefined {
    const name = memberName(member);
    return name === undefined ? undefined : this.key(name, isStatic(member));
  }

  key(name: string, ofStatic: boolean): number {
    const { staticKeys, instanceKeys } = this.#common;
    const keys = ofStatic ? staticKeys : instanceKeys;
    let key = keys.get(name);
    if (key === undefined) keys.set(name, (key = instanceKeys.size + staticKeys.size));
    return key;
  }

  /** The members of that name that `classifier` declares, inherits or gets from a polyfill. */
  findMembers(classifier: Classifier, name: string, ofStatic: boolean): readonly Member[] {
    const slots = this.#filledTable(classifier).get(this.key(name, ofStatic));
    // A field that can be assigned also hides the setter above it.
    const isHiding = slots?.setter && slots.main && isWritable(slots.main) && slots.main === slots.writable;
    return isHiding ? [slots.main] : membersIn(slots);
  }

  /** Whether `ancestor` is `classifier` or above it; `undefined` when a gap hides the answer. */
  descendsFrom(classifier: Classifier, ancestor: Classifier): boolean | undefined {
    spend("item");
    const { ancestors, gap } = this.lineageOf(classifier);
    return ancestors.get(this.#idOf(ancestor)) ? true : gap ? undefined : false;
  }

  /** Whether `classifier` may have a member of that name which `findMembers` does not find. */
  mayHide(classifier: Classifier, name: string | undefined): boolean {
    const { gap, hasUnnamedMember, ancestors } = this.lineageOf(classifier);
    if (gap || hasUnnamedMember || (isBuiltIn(classifier) && this.#lacksRuntimeLibrary())) return true;
    // A .d.ts file may add members and supertypes to a global type. It is read only now, since few classes need that.
    const parts: Classifier[] = [];
    ancestors.forEach((one) => {
      if (!hasAnnotation(one, "Global") && !isTypeScript(one.module)) return;
      parts.push(
        ...globalTypeScriptParts(one, this.#viewer),
        ...this.polyfillsOf(one).filter((part) => !isPolyfill(part)),
      );
    });
    return parts.some(
      (part) => part.superclass || part.interfaces.length > 0 || part.members.some((one) => one.name === name),
    );
  }

  /**
   * Whether a polyfill in the viewing module has that member. The compiler sees it there through some
   * references only.
   */
  hasOwnPolyfillMember(name: string): boolean {
    const { elements = [] } = this.#viewingModule ?? {};
    spend("item", elements.length);
    return elements.some((one) => isMember(one) && isPolyfill(one.parent) && memberName(one) === name);
  }

  polyfillsOf(classifier: Classifier): readonly Classifier[] {
    return this.#polyfills.compute(classifier, () =>
      polyfillsOf(classifier, this.#viewer).filter(({ module }) => !isSameFile(module, this.#viewingModule)),
    );
  }

  lineageOf(classifier: Classifier): Lineage {
    return this.#lineages.get(classifier) ?? this.#linkUpTo(classifier);
  }

  /** Links supertypes first, without recursion, since inheritance may be very deep. */
  #linkUpTo(classifier: Classifier): Lineage {
    const stack = [classifier];
    const open = new Map<Classifier, Recorded<Supertypes>>();
    while (stack.length > 0) {
      const current = stack.at(-1)!;
      if (this.#lineages.has(current)) {
        stack.pop();
      } else if (open.has(current)) {
        this.#lineages.compute(current, () => this.#link(current, replay(open.get(current)!)));
      } else {
        const unchanged = this.#unchanged?.(current);
        if (unchanged) {
          this.#lineages.compute(current, () => unchanged);
          continue;
        }
        const supertypes = record(() => this.#supertypesOf(current));
        open.set(current, supertypes);
        for (const above of classifiersIn(replay(supertypes))) {
          if (!open.has(above)) stack.push(above);
          else if (!this.#lineages.has(above)) this.#linkCycle(above);
        }
      }
    }
    return this.#lineages.get(classifier)!;
  }

  /** Cuts off the supertypes of every type on a cycle with `start`, so that it does not matter which is met first. */
  #linkCycle(start: Classifier): void {
    const cycle = record(() => this.#cycleWith(start));
    for (const one of cycle.value) {
      this.#lineages.compute(one, () => {
        noteReads(cycle.reads);
        return this.#link(one, CYCLE);
      });
    }
  }

  #cycleWith(start: Classifier): Set<Classifier> {
    const below = new Map<Classifier, Classifier[]>([[start, []]]);
    for (const one of below.keys()) {
      for (const above of classifiersIn(this.#supertypesOf(one))) {
        if (!this.#lineages.has(above)) addToGroup(below, above, one);
      }
    }
    const cycle = new Set([start]);
    for (const one of cycle) for (const other of below.get(one)!) cycle.add(other);
    return cycle;
  }

  #supertypesOf(classifier: Classifier): Supertypes {
    let gap: Gap | undefined = classifier.incomplete ? "syntax" : undefined;
    if (isTypeScript(classifier.module) && augmentationsOf(classifier, this.#viewer).mayHaveMore) gap ??= "unmodelled";
    let culprit: Supertypes["culprit"];
    const resolve = (reference: TypeReference): Supertype[] => {
      const type = typeOfWritten(reference, classifier, "name");
      const target = classifierIn(type);
      // A runtime library may add members to a built-in type.
      const mayLackMembers = target && isBuiltIn(target) && !isBuiltIn(classifier) && this.#lacksRuntimeLibrary();
      const cause =
        type.kind === "unknown"
          ? type.gap
          : type.kind === "scope"
            ? "unresolved"
            : mayLackMembers
              ? "not-installed"
              : undefined;
      if (cause && !gap) [gap, culprit] = [cause, { owner: classifier, reference }];
      return target ? [{ classifier: target, reference }] : [];
    };
    const interfaces = classifier.interfaces
      .flatMap(resolve)
      .filter((one) => one.classifier.kind === "Interface" || isTypeScript(classifier.module));
    const written = classifier.superclass;
    if (written === "expression") gap ??= "expression";
    const superclass =
      typeof written === "object" ? resolve(written)[0] : written ? undefined : implicitSuperclass(classifier);
    return { superclass, interfaces, gap, culprit };
  }

  #lacksRuntimeLibrary(): boolean {
    const required = this.#viewer.manifest?.requiredRuntimeLibraries ?? [];
    return required.some((name) => this.#viewer.absence(name) === "not-installed");
  }

  #link(classifier: Classifier, supertypes: Supertypes): Lineage {
    const { superclass, interfaces } = supertypes;
    spend("lineage");
    const inherited = superclass && this.#filledTable(superclass.classifier);
    const implemented = interfaces.map((one) => this.#filledTable(one.classifier));
    const passedOn = (table: MemberTable): MemberTable => this.#common.tablesPassedDown.get(table) ?? table;
    const beforeOwn = mixIn(inherited && passedOn(inherited), implemented.map(passedOn));
    const members: MemberTable = new SharedTable(beforeOwn);
    const hasUnnamedMember = !this.#addMembers(members, classifier);
    const abstractKeys = classifier.members.filter(isAbstract).flatMap((member) => this.keyOf(member) ?? []);
    if (abstractKeys.length > 0)
      this.#common.tablesPassedDown.set(members, withConcreteMembersRestored(members, beforeOwn, abstractKeys));

    const above = classifiersIn(supertypes).map((one) => this.#lineages.get(one)!);
    const ancestors = new SharedTable(above[0]?.ancestors);
    for (const other of above.slice(1)) other.ancestors.forEach((one, id) => ancestors.set(id, one), ancestors);
    ancestors.set(this.#idOf(classifier), classifier);

    const annotated = inheritedAnnotationsOf(classifier, above, superclass && above[0]);
    // Of several gaps, a cycle or a syntax error is reported before a missing import, since it also spoils the known
    // members.
    const incomplete = [supertypes, ...above].filter((one) => one.gap);
    const { gap, culprit } = incomplete.find((one) => isDoubtful(one.gap)) ?? incomplete[0] ?? supertypes;
    return {
      superclass,
      interfaces,
      gap,
      culprit,
      inherited,
      implemented,
      members,
      ancestors,
      hasUnnamedMember: hasUnnamedMember || above.some((one) => one.hasUnnamedMember),
      ...annotated,
    };
  }

  /** Returns whether all members had a name. */
  #addMembers(table: MemberTable, classifier: Classifier): boolean {
    let named = true;
    for (const member of classifier.members) {
      const key = this.keyOf(member);
      if (key === undefined) named = false;
      else addOwnMember(table, key, member);
    }
    return named;
  }

  /** A type's members with those of its polyfills. */
  #filledTable(classifier: Classifier): MemberTable {
    return this.#filledTables.get(classifier) ?? this.#fillTable(classifier);
  }

  #fillTable(classifier: Classifier): MemberTable {
    return this.#filledTables.compute(classifier, () => {
      const { members } = this.lineageOf(classifier);
      const polyfills = this.polyfillsOf(classifier);
      const table: MemberTable = polyfills.length === 0 ? members : new SharedTable(members);
      for (const polyfill of polyfills) this.#addMembers(table, polyfill);
      return table;
    });
  }

  #idOf(classifier: Classifier): number {
    let id = this.#common.ids.get(classifier);
    if (id === undefined) this.#common.ids.set(classifier, (id = this.#common.nextId++));
    return id;
  }
}

/** Whether even the known members may be wrong, as after a syntax error or in a cycle. */
export function isDoubtful(gap: Gap | undefined): boolean {
  return gap === "cycle" || gap === "syntax";
}

/** A definition file with a syntax error has one summary for its own check, and one for all others. */
function isSameFile(one: Module, other: Module | undefined): boolean {
  const parts = ["project", "sourceFolder", "specifier"] as const;
  return one.kind === other?.kind && parts.every((part) => one.place[part] === other.place[part]);
}

function classifiersIn({ superclass, interfaces }: Supertypes): Classifier[] {
  return (superclass ? [superclass, ...interfaces] : interfaces).map(({ classifier }) => classifier);
}

const CYCLE: Supertypes = { superclass: undefined, interfaces: [], gap: "cycle" };

function implicitSuperclass(classifier: Classifier): Supertype | undefined {
  if (classifier.kind === "Interface" || (classifier.name === "Object" && isBuiltIn(classifier))) return undefined;
  const name = classifier.module.kind === "n4jsd" && hasAnnotation(classifier, "EcmaScript") ? "Object" : "N4Object";
  return { classifier: builtInType(name)!, reference: undefined };
}
