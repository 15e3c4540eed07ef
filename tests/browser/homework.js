// What the tests of the homework share: the command, and the clicks that answer each kind of question.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

import { button } from "./explore.js";
import { atEnd } from "./harness.js";

export const LAPTOP = { reducedMotion: "reduce" };
export const PHONE = { ...LAPTOP, viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

let isCommandBuilt = false;

/** Runs the command and gives what it prints. It is built as the Rust tests build it, so usually nothing is compiled. */
export function binstretch(...words) {
  if (!isCommandBuilt) execFileSync("cargo", ["test", "--locked", "--quiet", "--no-run", "--features=cli,serde", "--test=command"]);
  isCommandBuilt = true;
  return spawnSync(resolve(process.env.CARGO_TARGET_DIR ?? "target", "debug/binstretch"), words, { encoding: "utf8" }).stdout;
}

export const questionsOf = (link, student) => JSON.parse(binstretch("questions", `${link}&student=${encodeURIComponent(student)}`, "--json"));

export function temporaryFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), "binstretch-"));
  atEnd(t, () => rmSync(folder, { recursive: true }));
  return folder;
}

export async function download(page, label) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, label).click()]);
  return readFileSync(await file.path());
}

export const headline = (page, name) => page.getByRole("heading", { level: 1, name }).waitFor();

export async function pickBins(page, bins) {
  for (const bin of bins) await page.getByRole("button", { name: new RegExp(`^Bin ${bin + 1}\\b`) }).click();
}

const ANSWERS = {
  trace: pickBins,
  async weigh(page, { list, weight, value }) {
    await pickBins(page, list);
    await page.getByLabel("Weight w").fill(String(weight));
    await page.getByLabel("Value v").fill(String(value));
  },
  async proof(page, { finalBin, criticalBin, ending, groups }) {
    await pickBins(page, [finalBin, criticalBin]);
    await button(page, ending).click();
    for (const group of groups) {
      await page.getByRole("button", { name: "Add a group" }).click();
      await pickBins(page, group);
    }
  },
  async break(page, items) {
    await page.getByLabel("Next items").fill(items.join(", "));
    await button(page, "Send").click();
  },
  rule: (page, source) => page.getByRole("textbox", { name: "Your rule, in Rhai" }).fill(source),
};

/** Gives the answer that `solution` describes, in the form of `binstretch questions --json`. */
export const answer = (page, { kind, solution }) => ANSWERS[kind](page, solution);

export async function answerAll(page, questions) {
  for (const question of questions) {
    await answer(page, question);
    await button(page, "Next").click();
  }
}

export async function signIn(page, link, student) {
  await page.goto(link);
  await page.getByLabel("Your name").fill(student);
  await button(page, "Start").click();
  await headline(page, "Question");
}

export async function handIn(page) {
  await button(page, "Hand in").click();
  return page.getByLabel("Your link").inputValue();
}
