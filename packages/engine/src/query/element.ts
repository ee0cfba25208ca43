import type { Range } from "@n4lint/diagnostics";
import {
  isClassifier,
  isExported,
  isMember,
  memberName,
  membersIn,
  subjectOf,
  type Classifier,
  type Element,
  type Member,
} from "@n4lint/model";
import { describeGap, HAS_MODIFIER, visibilityOf } from "@n4lint/rules/internal";
import { describeElement } from "../reference/describe-element.js";
import type { Run } from "../runs/run.js";
import { describeUnchecked, type UncheckedType } from "../runs/unchecked.js";
import { additionTo, removalFrom } from "./edits.js";
import { Inheritance, originalsOf, reachable } from "./inheritance.js";
import type { AnnotationEdit, ProjectElement, Relatives } from "./types.js";

type Options = { readonly direct?: boolean } | undefined;

const WITH_VISIBILITY = /^(?:Class|Interface|Enum|TypeAlias|Namespace|Function|VariableStatement)$/;

/** Gives out one `ResolvedElement` for each element of the model. */
export class Elements {
  readonly run: Run;
  readonly inheritance: Inheritance;
  readonly #known = new Map<Element, ResolvedElement>();

  constructor(run: Run) {
    this.run = run;
    this.inheritance = new Inheritance(run.program, run.paths);
  }

  /** An exported declaration stands for its `export`. */
  readonly of = (given: Element): ResolvedElement => {
    const element = subjectOf(given);
    if (!this.#known.has(element)) this.#known.set(element, new ResolvedElement(element, this));
    return this.#known.get(element)!;
  };

  /** Those of the types that have a supertype which cannot be followed. */
  uncheckedAmong(types: readonly Classifier[]): UncheckedType[] {
    return types.flatMap((type) => {
      const gap = describeGap(type, this.inheritance.hierarchyOf(type));
      const { file, range } = this.of(type);
      return gap && file !== null ? { file, ...describeUnchecked(range!, gap) } : [];
    });
  }
}

/** Its own fields are plain data, so that it can be printed and turned into JSON. */
export class ResolvedElement implements ProjectElement {
  readonly kind: string;
  readonly name: string | null;
  readonly qualifiedName: string | null;
  readonly file: string | null;
  readonly range: Range | null;
  readonly visibility: string | null;
  readonly isExported: boolean;
  readonly isAbstract: boolean;
  readonly isStatic: boolean;
  readonly #element: Element;
  readonly #all: Elements;

  constructor(element: Element, all: Elements) {
    this.#element = element;
    this.#all = all;
    const { kind, name } = describeElement(element);
    const place = all.run.program.modules.placeOf(element.module, element.nameSpan);
    // A variable has the modifiers of its statement.
    const declaration = element.kind === "Variable" ? element.parent! : element;
    this.kind = kind;
    this.name = (isMember(element) ? memberName(element) : element.name) ?? null;
    this.qualifiedName = name;
    this.file = place ? all.run.nameOf(place.file) : null;
    this.range = place?.range ?? null;
    this.visibility = isMember(element) || WITH_VISIBILITY.test(declaration.kind) ? visibilityOf(declaration) : null;
    this.isExported = isExported(declaration) || isListedAsExport(element);
    this.isAbstract = HAS_MODIFIER.abstract(element);
    this.isStatic = HAS_MODIFIER.static(element);
  }

  /** What lies behind one, for the engine alone. */
  static inside(element: ResolvedElement): { element: Element; all: Elements } {
    return { element: element.#element, all: element.#all };
  }

  get parent(): ProjectElement | null {
    const { parent } = this.#element;
    const outer = parent && subjectOf(parent) === this.#element ? parent.parent : parent;
    return outer ? this.#all.of(outer) : null;
  }

  get members(): ProjectElement[] {
    return this.#asType().flatMap(({ members }) => members.map(this.#all.of));
  }

  allMembers(): Relatives {
    const members = this.#asType().flatMap((type) => {
      const hierarchy = this.#all.inheritance.hierarchyOf(type);
      const found = new Set<Member>(type.members);
      const inherited: Member[] = [];
      hierarchy.lineageOf(type).members.forEach((slots) => inherited.push(...membersIn(slots)));
      const supertypes = reachable(type, (one) => this.#all.inheritance.supertypesOf(one));
      const rank = new Map(supertypes.map((one, index) => [one, index]));
      const rankOf = ({ parent }: Member): number => rank.get(parent) ?? -1;
      inherited.sort((a, b) => rankOf(a) - rankOf(b) || a.start - b.start);
      for (const member of [...hierarchy.polyfillsOf(type).flatMap((one) => one.members), ...inherited])
        found.add(member);
      return [...found];
    });
    return this.#relatives(members, this.#asType());
  }

  supertypes(options?: Options): Relatives {
    const next = (type: Classifier): Classifier[] => this.#all.inheritance.supertypesOf(type);
    return this.#relatives(follow(this.#asType(), next, options), this.#asType());
  }

  subtypes(options?: Options): Relatives {
    const { inheritance } = this.#all;
    const subtypes = follow(this.#asType(), (type) => inheritance.subtypesOf(type), options);
    return this.#relatives(
      subtypes,
      this.#asType().flatMap((type) => inheritance.unsureSubtypesOf(type).filter((one) => one !== type)),
    );
  }

  overrides(options?: Options): Relatives {
    const owners = this.#asMember().map(({ parent }) => parent);
    return this.#relatives(follow(this.#asMember(), this.#originalsOf, options), owners);
  }

  overriddenBy(options?: Options): Relatives {
    const [member] = this.#asMember();
    if (!member) return this.#relatives([], []);
    const { elements, unchecked } = this.#all.of(member.parent).subtypes();
    const overriding = elements
      .flatMap((type) => (ResolvedElement.inside(type as ResolvedElement).element as Classifier).members)
      .filter((one) => memberName(one) === this.name && follow([one], this.#originalsOf, options).includes(member));
    return { elements: overriding.map(this.#all.of), unchecked };
  }

  addAnnotation(annotation: string): AnnotationEdit {
    return additionTo(this, this.#element, annotation);
  }

  removeAnnotation(name: string): AnnotationEdit {
    return removalFrom(this, this.#element, name);
  }

  readonly #originalsOf = (member: Member): Member[] => originalsOf(member, this.#all.inheritance.hierarchyOf(member));

  #asType(): Classifier[] {
    return [this.#element].filter(isClassifier);
  }

  #asMember(): Member[] {
    return [this.#element].filter(isMember);
  }

  #relatives(elements: readonly Element[], unsure: readonly Classifier[]): Relatives {
    return { elements: elements.map(this.#all.of), unchecked: this.#all.uncheckedAmong(unsure) };
  }
}

function follow<Item>(starts: readonly Item[], next: (item: Item) => Item[], options: Options): Item[] {
  return starts.flatMap((start) => (options?.direct ? next(start) : reachable(start, next)));
}

/** As in `class A {} export { A as B }`. */
function isListedAsExport(element: Element): boolean {
  const { name, module } = element;
  const { types, values } = module.script;
  const isTopLevel = name !== undefined && (types.get(name) === element || values.get(name) === element);
  return isTopLevel && [...module.exports.values()].includes(name);
}
