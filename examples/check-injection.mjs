// Prints each dependency that an injector cannot meet, which else shows only at run time. Usage: node check-injection.mjs [PATH…]
import { annotationsOf, openProject } from "n4lint";

const project = await openProject(process.argv.slice(2));
const own = (element, name) => [annotationsOf(element)[name] ?? []].flat().filter(({ inherited }) => !inherited);
/** The types that the annotations of that name take as their first argument. */
const typesIn = (element, name) => own(element, name).flatMap(({ values }) => Object.values(values)[0] ?? []);

/** The injector, and then its parents. */
function chainOf(injector) {
  const chain = new Set([injector]);
  for (const one of chain)
    for (const { element } of typesIn(one, "WithParentInjector")) if (element) chain.add(element);
  return [...chain];
}

/** By type, the class that an injector's own binders bind it to, or the method that provides it. */
function bindingsOf(injector, note) {
  const bindings = new Map();
  for (const { element: binder, text } of typesIn(injector, "UseBinder")) {
    if (!binder) note(`the binder ${text} does not resolve`);
    else if (binder.subtypes().elements.length > 0) note(`a subclass of ${text} may be passed at run time`);
    for (const { values } of binder ? own(binder, "Bind") : []) {
      const [key, target] = Object.values(values);
      bindings.set(key.element, { target });
    }
    for (const method of binder?.members ?? [])
      if (own(method, "Provides").length > 0) bindings.set(method.returnType?.element, { method });
  }
  return bindings;
}

/** The parameters and fields that are filled in an instance of the class. A nearer one hides its namesake. */
function needsOf(type, note) {
  const { elements, unchecked } = type.supertypes();
  for (const { supertype } of unchecked) note(`${type.name} may inherit more from ${supertype}`);
  const injected = [type, ...elements.filter(({ kind }) => kind === "class")]
    .flatMap(({ members }) => members)
    .filter((member) => own(member, "Inject").length > 0)
    .filter((member, index, all) => all.findIndex(({ name }) => name === member.name) === index);
  return injected.flatMap((member) => (member.kind === "field" ? member : member.parameters));
}

function check(injector) {
  const [unmet, unknown] = [[], new Set()];
  const note = (text) => unknown.add(text);
  const chain = chainOf(injector).map((one) => bindingsOf(one, note));
  const seen = chain.map(() => new Set());

  /** `level` is the injector that is asked. A parent asks itself only for the parameters of its own provider methods. */
  function follow(type, path, level) {
    const { element } = type;
    if (!element) return note(`${type.text} does not resolve, at ${path.join(" > ")}`);
    if (element.name === "N4Provider") return type.arguments?.forEach((one) => follow(one, path, level));
    if (element.name === "N4Injector" || seen[level].has(element)) return;
    seen[level].add(element);
    const fill = (needs, from) => {
      for (const need of needs) {
        const name = need.kind === "field" ? need.qualifiedName : `${need.parent.qualifiedName}(${need.name})`;
        if (need.type) follow(need.type, [...path, name], from);
      }
    };
    const binder = chain.findIndex((bindings, index) => index >= level && bindings.has(element));
    const { target, method } = chain[binder]?.get(element) ?? {};
    if (method) fill(method.parameters, binder);
    else if (target && target.element !== element) follow(target, path, level);
    else if (element.kind === "interface") unmet.push(`nothing binds ${element.name}, needed by ${path.join(" > ")}`);
    else fill(needsOf(element, note), level);
  }

  follow({ element: injector }, [], 0);
  if (chain.length > 1) note("a child of its parent, with more bindings, may be passed at run time");
  return { unmet, unknown };
}

const injectors = project.elements({ kind: "class", annotation: "GenerateInjector" });
for (const injector of injectors) {
  const { unmet, unknown } = check(injector);
  const place = `${injector.file}:${injector.range.start.line}: ${injector.name}`;
  for (const text of unmet) console.log(`${place}: ${text}`);
  for (const text of unknown) console.log(`${place}: cannot know: ${text}`);
  if (unmet.length > 0) process.exitCode = 1;
}
for (const { file, message } of project.problems) console.log(`${file}: cannot know: ${message}`);
console.log(
  `Checked what ${injectors.length} injectors need for themselves, not what \`create\` is called with later.`,
);
