/** An entry bundled for a browser, as text: see scripts/browser-scripts.ts. */
declare module "*?script" {
  const script: string;
  export default script;
}
