import type { Range } from "@n4lint/diagnostics";
import {
  annotationsWith,
  builtInType,
  isBuiltIn,
  isClassifier,
  isExported,
  isMember,
  isTypeScript,
  memberName,
  allMembersIn,
  subjectOf,
  type Classifier,
  type Element,
  type Member,
  type Module,
} from "@n4lint/model";
import { walk, type Node, type TypeNode } from "@n4lint/parser";
import { describeGap, HAS_MODIFIER, visibilityOf } from "@n4lint/rules";
import { OPTIONS } from "../arguments.js";
import { kindAndNameOf } from "../reference/describe-element.js";
import type { Run } from "../runs/run.js";
import { describeUnchecked, type UncheckedType } from "../runs/unchecked.js";
import { withAnnotations } from "./annotations.js";
import { declarationNamed } from "./declaration-named.js";
import { editOf } from "./edits.js";
import { Inheritance, originalsOf, reachable } from "./inheritance.js";
import { ModuleNodes } from "./nodes.js";
import type { AnnotationEdit, DeclaredType, ProjectElement, Relatives, TypeArgument } from "./types.js";

type Options = { readonly direct?: boolean } | undefined;

const WITH_VISIBILITY = /^(?:Class|Interface|Enum|TypeAlias|Namespace|Function|VariableStatement)$/;

/** Gives out one `ResolvedElement` for each element of the model. */
export class Elements {
  readonly run: Run;
  readonly inheritance: Inheritance;
  readonly #known = new Map<Element, ResolvedElement>();
  readonly #unchecked = new Map<Classifier, UncheckedType[]>();
  readonly #nodes = new Map<Module, ModuleNodes>();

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

  nodesIn(module: Module): ModuleNodes {
    if (!this.#nodes.has(module)) this.#nodes.set(module, new ModuleNodes(module));
    return this.#nodes.get(module)!;
  }

  /** `type` is written in `holder`. */
  typeOf(type: TypeNode, holder: Element): DeclaredType {
    const inner = type.type === "OptionalType" ? type.inner : type;
    const [declaration, parts = []] =
      inner.type === "TypeReference"
        ? [declarationNamed(inner.name, holder), inner.typeArguments]
        : inner.type === "ArrayType"
          ? [builtInType("Array"), [inner.element]]
          : [];
    const named = new Set<ProjectElement>();
    walk(type, (node) => {
      const one = node.type === "TypeReference" ? declarationNamed(node.name, holder) : undefined;
      if (one) named.add(this.of(one));
    });
    return {
      text: holder.module.text.slice(type.start, type.end),
      element: declaration ? this.of(declaration) : null,
      arguments: parts.map((part) => this.typeOf(part, holder)),
      named: [...named],
    };
  }

  /** Those of the types that have a supertype which cannot be followed. */
  uncheckedAmong(types: readonly Classifier[]): UncheckedType[] {
    return types.flatMap((type) => {
      if (!this.#unchecked.has(type)) {
        const gap = describeGap(type, this.inheritance.hierarchyOf(type));
        const { file, range } = this.of(type);
        this.#unchecked.set(type, gap && file !== null ? [{ file, ...describeUnchecked(range!, gap) }] : []);
      }
      return this.#unchecked.get(type)!;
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
    const { kind, name } = kindAndNameOf(element);
    const place = all.run.program.modules.placeOf(element.module, element.nameSpan);
    // A variable has the modifiers of its statement.
    const declaration = element.kind === "Variable" ? element.parent! : element;
    const owner = element.parent?.kind === "Enum" ? element.parent : undefined;
    this.kind = owner ? "enum literal" : kind;
    this.name = (isMember(element) ? memberName(element) : element.name) ?? null;
    this.qualifiedName = owner ? `${owner.name}.${name}` : name;
    this.file = place ? all.run.nameOf(place.file) : null;
    this.range = place?.range ?? null;
    this.visibility = isMember(element) || WITH_VISIBILITY.test(declaration.kind) ? visibilityOf(declaration) : null;
    this.isExported = isExported(declaration) || isListedAsExport(element);
    this.isAbstract = HAS_MODIFIER.abstract(element);
    this.isStatic = HAS_MODIFIER.static(element);
    withAnnotations(this, () =>
      annotationsWith(element, (type, holder): TypeArgument => {
        const { text, element: named } = all.typeOf(type, holder);
        return { text, element: named };
      }),
    );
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

  get project(): ProjectElement["project"] {
    const { manifest } = this.#element.module.place.project;
    return manifest ? { name: manifest.name ?? null, vendorId: manifest.vendorId ?? null } : null;
  }

  get node(): Node | null {
    return isTypeScript(this.#element.module) ? null : (this.#node() ?? null);
  }

  get type(): DeclaredType | null {
    const element = this.#element;
    if (element.kind.endsWith("Setter")) return this.parameters[0]?.type ?? null;
    if (element.kind === "TypeAlias") return this.#typeOf(element.aliased);
    const node = element.kind === "VariableStatement" ? this.#node() : undefined;
    const holder = node?.type === "VariableStatement" ? node.variables[0]! : element;
    return this.#typeOf("declaredType" in holder && !hasResult(element) ? holder.declaredType : undefined);
  }

  get returnType(): DeclaredType | null {
    return this.#typeOf(
      hasResult(this.#element) && "declaredType" in this.#element ? this.#element.declaredType : undefined,
    );
  }

  get declaredSupertypes(): DeclaredType[] {
    return this.#asType()
      .flatMap(({ superclass, interfaces }) =>
        typeof superclass === "object" ? [superclass, ...interfaces] : interfaces,
      )
      .map((one) => this.#all.typeOf(one, this.#element));
  }

  get typeParameters(): ProjectElement["typeParameters"] {
    return this.#element.typeParameters.map(({ name, bound, defaultType }) => ({
      name: name.name,
      bound: this.#typeOf(bound),
      default: this.#typeOf(defaultType),
    }));
  }

  get parameters(): ProjectElement[] {
    const node = "parameters" in this.#element && this.#element.parameters.length > 0 ? this.#node() : undefined;
    const parameters = node && "signature" in node ? node.signature.parameters : [];
    return parameters.map((one) => this.#all.of(this.#all.nodesIn(this.#element.module).plain.get(one)!));
  }

  get members(): ProjectElement[] {
    const element = this.#element;
    const members =
      element.kind === "Enum" ? this.#all.nodesIn(element.module).literalsOf(element) : this.#asType()[0]?.members;
    return members?.map(this.#all.of) ?? [];
  }

  allMembers(): Relatives {
    const members = this.#asType().flatMap((type) => {
      const hierarchy = this.#all.inheritance.hierarchyOf(type);
      const found = new Set<Member>(type.members);
      const inherited = allMembersIn(hierarchy.lineageOf(type).members);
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
    return this.#withUnsureBelow(subtypes, this.#asType());
  }

  overrides(options?: Options): Relatives {
    const owners = this.#asMember().map(({ parent }) => parent);
    return this.#relatives(follow(this.#asMember(), this.#originalsOf, options), owners);
  }

  overriddenBy(options?: Options): Relatives {
    const overriding = follow(this.#asMember(), (member) => this.#all.inheritance.overridersOf(member), options);
    return this.#withUnsureBelow(
      overriding,
      this.#asMember().map(({ parent }) => parent),
    );
  }

  addAnnotation(annotation: string): AnnotationEdit {
    return editOf("Add", annotation, this, this.#element, this.#all.run);
  }

  setAnnotation(annotation: string, replaced?: string): AnnotationEdit {
    return editOf("Set", annotation, this, this.#element, this.#all.run, replaced);
  }

  removeAnnotation(annotation: string): AnnotationEdit {
    return editOf("Remove", annotation, this, this.#element, this.#all.run);
  }

  /** A built-in type's text is made up from its facts, and has no signatures. */
  #node(): Node | undefined {
    return isBuiltIn(this.#element) ? undefined : this.#all.nodesIn(this.#element.module).nodeOf(this.#element);
  }

  #typeOf(type: TypeNode | undefined): DeclaredType | null {
    return type ? this.#all.typeOf(type, this.#element) : null;
  }

  /** `unchecked` is made when it is read, since it may hold most classes of the project for each that is asked about. */
  #withUnsureBelow(elements: readonly Element[], types: readonly Classifier[]): Relatives {
    const all = this.#all;
    let unchecked: UncheckedType[] | undefined;
    return {
      elements: elements.map(all.of),
      get unchecked(): UncheckedType[] {
        return (unchecked ??= types.flatMap((type) =>
          all.uncheckedAmong(all.inheritance.unsureSubtypesOf(type).filter((one) => one !== type)),
        ));
      },
    };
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

function follow<Item>(starts: readonly Item[], next: (item: Item) => Item[], options: Options = {}): Item[] {
  OPTIONS.relatives(options, "options");
  return starts.flatMap((start) => (options.direct ? next(start) : reachable(start, next)));
}

function hasResult({ kind }: Element): boolean {
  return kind.endsWith("Method") || kind.startsWith("Function");
}

const exportedNames = new WeakMap<Module, Set<unknown>>();

/** As in `class A {} export { A as B }`. */
function isListedAsExport(element: Element): boolean {
  const { name, module } = element;
  const { types, values } = module.script;
  const isTopLevel = name !== undefined && (types.get(name) === element || values.get(name) === element);
  if (!exportedNames.has(module)) exportedNames.set(module, new Set(module.exports.values()));
  return isTopLevel && exportedNames.get(module)!.has(name);
}
