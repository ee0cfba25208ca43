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
    const rules = new Map(optionalList(run.get("tool", "driver", "rules")).map((rule) => [rule.get("id").value, rule]));
    return run
      .get("results")
      .list()
      .flatMap((result) => readResult(result, run, rules.get(result.get("ruleId").value)));
  });
  const artifacts = runs.flatMap((run) =>
    optionalList(run.get("artifacts")).flatMap((one) =>
      one.get("location", "uri").exists ? pathOf(one.get("location"), run) : [],
    ),
  );
  return { format: "sarif", entries, files: [...new Set([...entries.map(({ file }) => file), ...artifacts])] };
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
  return [
    {
      file: pathOf(location.get("artifactLocation"), run),
      severity: level?.oneOf(LEVELS) ?? "warning",
      message: result.get("message", "text").string(),
      code: result.get("ruleId").code(),
      start,
      end: endColumn === undefined ? undefined : { line: number("endLine") ?? start.line, column: endColumn },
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
