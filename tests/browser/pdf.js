// Reads a PDF with Poppler.

import { execFileSync } from "node:child_process";

const WORD = /xMin="(.*?)" yMin="(.*?)" xMax=".*?" yMax="(.*?)">(.*?)</g;

/** Each page with its size in points, its text, and its words from left to right with their boxes. */
export function pagesOf(input) {
  const boxes = execFileSync("pdftotext", ["-bbox", "-raw", "-", "-"], { input, encoding: "utf8", maxBuffer: 2 ** 26 });
  return boxes
    .split("<page ")
    .slice(1)
    .map((page) => {
      const [, width, height] = page.match(/width="(.*?)" height="(.*?)"/).map(Number);
      const words = [...page.matchAll(WORD)].map(([, left, top, bottom, text]) => ({
        left: Number(left),
        top: Number(top),
        height: bottom - top,
        text,
      }));
      const text = words.map((word) => word.text).join(" ");
      return { width, height, text, words: words.sort((a, b) => a.left - b.left) };
    });
}
