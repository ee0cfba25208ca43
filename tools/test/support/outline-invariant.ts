import { summarize, type Element, type Module } from "@n4lint/model";

const brief = ({ kind, start, end, acceptsAnnotations }: Element): string =>
  `${kind} ${start}-${end} ${acceptsAnnotations}`;

/** Whether the outline of a sound definition file answers otherwise than its whole parse. */
export function outlineDiffers(text: string): boolean {
  const whole = summarize(text, { kind: "n4jsd" });
  if (whole.syntaxErrors.length > 0) return false;
  // Backwards, so that the outline is not filled in the order of the text.
  const names = [...whole.script.types.keys(), ...whole.script.values.keys()].reverse();
  const answers = (module: Module): string =>
    JSON.stringify([
      names
        .flatMap((name) => [module.script.types.get(name) ?? [], module.script.values.get(name) ?? []].flat())
        .map(brief),
      [...module.exports],
      module.elements.map(brief),
    ]);
  return answers(summarize(text, { kind: "n4jsd", lazy: true })) !== answers(whole);
}
