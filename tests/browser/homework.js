// What the tests of the homework share: the command, and the clicks that answer each kind of question.

import { execFileSync, spawnSync } from "node:child_process";
import { resolve } from "node:path";

import { click, editor } from "./explore.js";

let isCommandBuilt = false;

/** Runs the command and gives what it prints. It is built as the Rust tests build it, so usually nothing is compiled. */
export function binstretch(...words) {
  if (!isCommandBuilt) execFileSync("cargo", ["test", "--locked", "--quiet", "--no-run", "--features=cli,serde", "--test=command"]);
  isCommandBuilt = true;
  return spawnSync(resolve(process.env.CARGO_TARGET_DIR ?? "target", "debug/binstretch"), words, { encoding: "utf8" }).stdout;
}

export const questionsOf = (link, student) => JSON.parse(binstretch("questions", `${link}&student=${encodeURIComponent(student)}`, "--json"));

export const headline = (page, name) => page.getByRole("heading", { level: 1, name }).waitFor();

/** The link of the assignment that is being set. */
export const assignmentLink = (page) => page.getByLabel("Link", { exact: true }).inputValue();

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
    await click(page, ending);
    for (const group of groups) {
      await page.getByRole("button", { name: "Add a group" }).click();
      await pickBins(page, group);
    }
  },
  async break(page, items) {
    await page.getByLabel("Next items").fill(items.join(", "));
    await click(page, "Send");
  },
  rule: (page, source) => editor(page).fill(source),
};

/** Gives the answer that `solution` describes, in the form of `binstretch questions --json`. */
export const answer = (page, { kind, solution }) => ANSWERS[kind](page, solution);

export async function answerAll(page, questions) {
  for (const question of questions) {
    await answer(page, question);
    await click(page, "Next");
  }
}

export async function signIn(page, link, student) {
  await page.goto(link);
  await page.getByLabel("Your name").fill(student);
  await click(page, "Start");
  await headline(page, "Question");
}

export async function handIn(page) {
  await click(page, "Hand in");
  return page.getByLabel("Your link").inputValue();
}
