// A shortcut spares work by a test that cannot be wrong. Tests turn them all off, and expect the same findings.
let areOn = true;

export function takesShortcuts(): boolean {
  return areOn;
}

export function setShortcuts(on: boolean): void {
  areOn = on;
}
