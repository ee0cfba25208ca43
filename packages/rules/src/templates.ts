const pieces = new Map<string, string[]>();

/** A template split so that its placeholders' numbers lie at the odd positions. */
export function piecesOf(template: string): readonly string[] {
  let split = pieces.get(template);
  if (!split) pieces.set(template, (split = template.split(/\{(\d)\}/)));
  return split;
}

export function fillIn(template: string, parts: readonly (string | number)[]): string {
  return piecesOf(template)
    .map((piece, index) => (index % 2 === 0 ? piece : String(parts[Number(piece)])))
    .join("");
}
