const KEY = "n4lint-unsaved";

/** The address lags behind the typing, and a reload has read it before the page hears of it. So the tab keeps the rest. */
export function keepAcrossReload(fragment: () => string): void {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  try {
    const kept = sessionStorage.getItem(KEY);
    sessionStorage.removeItem(KEY);
    if (kept && navigation?.type === "reload") history.replaceState(null, "", kept);
    window.onpagehide = () => sessionStorage.setItem(KEY, fragment());
  } catch {
    // Where the browser allows no storage, the address alone holds the text.
  }
}
