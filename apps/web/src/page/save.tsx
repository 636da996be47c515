import { COLOURS, DARK_CHARTS } from "@birkhoff/report/page/colours";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { link } from "../state/address.ts";
import { answer } from "../state/answer.ts";
import { count, problem } from "../state/problem.ts";
import { size } from "../state/surface.ts";

export function SaveButtons(): VNode {
  const [copied, setCopied] = useState({ link: "", words: "" });
  const asked = { ...problem.value, count: count.value };
  const result = answer.value?.result;
  const json = (value: object): string => `${JSON.stringify(value, undefined, 2)}\n`;
  const saves = [
    ["problem", "json", () => json(asked)],
    ["result", "json", result && (() => json({ ...result, problem: asked }))],
    ["picture", "svg", pictureFile],
  ] as const;
  return (
    <section>
      <h2>Keep it</h2>
      <div class="buttons pairs">
        {saves.map(([name, ending, text]) => (
          <button
            key={name}
            type="button"
            disabled={!text}
            onClick={() => text && save(`${name}.${ending}`, text())}
          >
            Save {name}
          </button>
        ))}
        <button type="button" onClick={async () => setCopied({ link: link(), words: await copy(link()) })}>
          Copy link
        </button>
      </div>
      <p class="aside" aria-live="polite">
        {copied.link === link() && copied.words}
      </p>
    </section>
  );
}

function save(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The layers on the page, as one SVG file. */
function pictureFile(): string {
  const { width, height } = size.value;
  const parts = [...document.querySelectorAll(".layer > *")].map((part) =>
    new XMLSerializer().serializeToString(part),
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="system-ui, sans-serif">
<style>${DARK_CHARTS}</style>
<rect width="${width}" height="${height}" fill="${COLOURS.paper}"/>
${parts.join("\n")}
</svg>
`;
}

async function copy(text: string): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
    return "Copied. What follows the # opens this state in any copy of the page.";
  } catch {
    return "The browser would not copy it. The link is in the address bar.";
  }
}
