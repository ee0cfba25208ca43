const ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([0-3][0-7]{0,2}|[4-7][0-7]?)|(\r\n|[^]))/g;
const CONTROLS = new Map(Object.entries({ b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" }));

/** The value of a name, or of the inside of a string or template, with its backslash escapes resolved. */
export function decodeEscapes(raw: string): string {
  if (!raw.includes("\\")) return raw;
  return raw.replace(
    ESCAPE,
    (escape, braced?: string, unit?: string, byte?: string, octal?: string, other?: string) => {
      if (other !== undefined) return /[\n\r\u2028\u2029]/.test(other) ? "" : (CONTROLS.get(other) ?? other);
      const code = octal ? parseInt(octal, 8) : parseInt((braced ?? unit ?? byte)!, 16);
      return code <= 0x10ffff ? String.fromCodePoint(code) : escape;
    },
  );
}
