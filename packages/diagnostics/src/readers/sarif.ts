import type { JsonValue } from "./json-value.js";
import { LogError, type Log, type LogEntry } from "./log.js";

const LEVELS = { error: "error", warning: "warning", note: "info", none: "info" } as const;

export function readSarif(root: JsonValue): Log {
  if (!root.get("version").string().startsWith("2.1")) root.get("version").refuse("2.1.0");
  const runs = root.get("runs").list();
  if (runs.length === 0) throw new LogError("the SARIF log holds no run");
  const entries = runs.flatMap((run) => {
    if (optionalList(run.get("invocations")).some((one) => one.get("executionSuccessful").value === false)) {
      throw new LogError("the SARIF log says that its tool failed");
    }
    const ruleOf = ruleFinder(run);
    return run
      .get("results")
      .list()
      .flatMap((result) => readResult(result, run, ruleOf(result)));
  });
  const artifacts = runs.flatMap((run) =>
    optionalList(run.get("artifacts")).flatMap((one) =>
      one.get("location", "uri").exists ? pathOf(one.get("location"), run) : [],
    ),
  );
  const partial = runs.some(isOwn);
  const files = [...new Set([...entries.map(({ file }) => file), ...artifacts])];
  return { format: "sarif", entries, files, ...(partial && { partial }) };
}

function isOwn(run: JsonValue): boolean {
  return run.get("tool", "driver", "name").value === "n4lint";
}

/** A result names its rule by index or by id, among those of the driver or of an extension. */
function ruleFinder(run: JsonValue): (result: JsonValue) => JsonValue | undefined {
  const driver = run.get("tool", "driver");
  const extensions = optionalList(run.get("tool", "extensions"));
  const rules = [...extensions, driver].flatMap((component) => optionalList(component.get("rules")));
  const byId = new Map(rules.map((rule) => [rule.get("id").code(), rule]));
  return (result) => {
    const extension = result.get("rule", "toolComponent", "index").value;
    const component = typeof extension === "number" ? extensions[extension] : driver;
    const index = result.get("ruleIndex").value ?? result.get("rule", "index").value;
    const indexed = typeof index === "number" ? component?.get("rules", index) : undefined;
    return indexed?.exists ? indexed : byId.get(result.get("ruleId").code() ?? result.get("rule", "id").code() ?? "");
  };
}

const BRACES = /\{\{|\}\}|\{(\d+)\}/g;

/** Looks the text up, and fills it in as section 3.11.5 says. */
function messageOf(message: JsonValue, run: JsonValue, rule: JsonValue | undefined): string {
  const id = message.get("id").code() ?? "";
  const sources = [message, rule?.get("messageStrings", id), run.get("tool", "driver", "globalMessageStrings", id)];
  const text = (sources.find((one) => one?.get("text").exists) ?? message).get("text").string();
  const values = optionalList(message.get("arguments")).map((one) => one.string());
  // A lone brace shows that the tool did not double them, so its `}}` are two.
  if (values.length === 0 && /[{}]/.test(text.replace(/\{\{|\}\}/g, ""))) return text;
  return text.replace(BRACES, (match, index?: string) => (index ? (values[Number(index)] ?? match) : match[0]!));
}

function optionalList(value: JsonValue): JsonValue[] {
  return value.exists ? value.list() : [];
}

function readResult(result: JsonValue, run: JsonValue, rule: JsonValue | undefined): LogEntry[] {
  const location = result.get("locations", 0, "physicalLocation");
  if (!location.exists || (result.get("kind").value ?? "fail") !== "fail") return [];
  const level = [result.get("level"), rule?.get("defaultConfiguration", "level")].find((one) => one?.exists);
  const region = location.get("region");
  const number = (key: string): number | undefined => (region.get(key).exists ? region.get(key).integer(1) : undefined);
  const start = { line: number("startLine") ?? 1, column: number("startColumn") ?? 1 };
  const endColumn = number("endColumn");
  const offset = region.get("startLine").exists ? undefined : region.get("charOffset");
  const from = offset?.exists && offset.value !== -1 ? offset.integer(0) : undefined;
  const length = region.get("charLength").exists ? region.get("charLength").integer(0) : 0;
  return [
    {
      file: pathOf(location.get("artifactLocation"), run),
      severity: level?.oneOf(LEVELS) ?? "warning",
      message:
        (isOwn(run) && result.get("properties", "message").code()) || messageOf(result.get("message"), run, rule),
      code: result.get("ruleId").code() ?? rule?.get("id").code(),
      start,
      end: endColumn === undefined ? undefined : { line: number("endLine") ?? start.line, column: endColumn },
      ...(from !== undefined && { span: { start: from, end: from + length } }),
      ...(run.get("columnKind").value === "unicodeCodePoints" && { inCodePoints: true }),
      unverified: result.get("properties", "unverified").value === true,
    },
  ];
}

function pathOf(written: JsonValue, run: JsonValue): string {
  const location = written.get("uri").exists
    ? written
    : run.get("artifacts", written.get("index").integer(0), "location");
  const base = run.get("originalUriBaseIds", location.get("uriBaseId").code() ?? "", "uri");
  const uri = location.get("uri").string();
  const whole = base.exists && !uri.startsWith("file:") ? base.string() + uri : uri;
  return whole.startsWith("file:") ? whole : decodeUri(whole);
}

/** Some tools write a plain path where a URI belongs, so a stray `%` is kept. */
export function decodeUri(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}
