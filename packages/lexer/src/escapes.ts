const ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([0-3][0-7]{0,2}|[4-7][0-7]?)|(\r\n|[^]))/g;
const CONTROLS = new Map(Object.entries({ b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" }));

/** Pieces are joined as they come, since a list of millions would take fifty times the memory of the text. */
const PIECES_PER_JOIN = 4096;

/** The value of a name, or of the inside of a string or template, with its backslash escapes resolved. */
export function decodeEscapes(raw: string): string {
  if (!raw.includes("\\")) return raw;
  let [value, offset] = ["", 0];
  const pieces: string[] = [];
  for (let match = ESCAPE.exec(raw); match; match = ESCAPE.exec(raw)) {
    pieces.push(raw.slice(offset, match.index), characterOf(match));
    offset = ESCAPE.lastIndex;
    if (pieces.length >= PIECES_PER_JOIN) value += pieces.splice(0).join("");
  }
  return value + pieces.join("") + raw.slice(offset);
}

function characterOf([escape, braced, unit, byte, octal, other]: RegExpExecArray): string {
  if (other !== undefined) return CONTROLS.get(other) ?? (/[\n\r\u2028\u2029]/.test(other) ? "" : other);
  const code = octal ? parseInt(octal, 8) : parseInt((braced ?? unit ?? byte)!, 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : escape;
}
