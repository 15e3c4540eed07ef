// The SCORM package, unpacked and run against the runtime scorm-again, as a course platform would run it.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";

import { strFromU8, unzipSync } from "fflate";

import { htmlOf } from "./course.js";
import { assertAlert, click, saved } from "./explore.js";
import { STILL, atEnd, becomes, temporaryFolder, visit } from "./harness.js";
import { answer, answerAll, assignmentLink, headline, pickBins, questionsOf } from "./homework.js";
import { serve } from "./server.js";

const RUNTIME = readFileSync(new URL("../../node_modules/scorm-again/dist/scorm12.js", import.meta.url));

/** Sets an assignment, and serves its package beside a page that holds the runtime. */
async function servePackage(t) {
  const { page } = await visit(t, "#homework=set", { context: STILL });
  await click(page, "One more: Write a rule for two bins");
  await page.getByLabel("Seed").fill('"$&" <b>');
  const link = await assignmentLink(page);
  const files = unzipSync((await saved(page, "Download SCORM package")).buffer);

  const folder = temporaryFolder(t);
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, "package", path)), { recursive: true });
    writeFileSync(join(folder, "package", path), contents);
  }
  writeFileSync(join(folder, "runtime.js"), RUNTIME);
  writeFileSync(join(folder, "index.html"), htmlOf('<script src="runtime.js"></script><body></body>'));
  const platform = await serve(folder);
  atEnd(t, platform.close);
  return { page, link, files, url: platform.url };
}

/** Opens the package for a student. `record` is what the platform has stored, and follows each commit. */
async function launch(context, url, record) {
  const page = await context.newPage();
  await page.route("**/commit", (route) => {
    if (!record.isDown) record.cmi = route.request().postDataJSON().cmi;
    return route.fulfill({ json: { result: !record.isDown, errorCode: record.isDown ? 101 : 0 } });
  });
  await page.goto(url);
  await page.evaluate((cmi) => {
    window.API = new window.Scorm12API({ lmsCommitUrl: "/commit", logLevel: 5 });
    window.API.loadFromJSON({ cmi }, "");
    document.body.innerHTML = '<iframe src="package/index.html" width="1200" height="720"></iframe>';
  }, record.cmi);
  return { page, frame: page.frameLocator("iframe") };
}

test("the package takes the name, resumes where the student stopped, and sends the score once", async (t) => {
  const { page, link, files, url } = await servePackage(t);
  const listed = await page.evaluate((manifest) => {
    const xml = new DOMParser().parseFromString(manifest, "text/xml");
    return [...xml.querySelectorAll("resource[href='index.html'] > file")].map((file) => file.getAttribute("href"));
  }, strFromU8(files["imsmanifest.xml"]));
  assert.deepEqual([...listed, "imsmanifest.xml"].sort(), Object.keys(files).sort());

  const [trace, proof, , rule] = questionsOf(link, "Dvořák, Jiří");
  const record = { cmi: { core: { student_id: "17", student_name: "Dvořák, Jiří" } } };
  const first = await launch(page.context(), url, record);
  await answerAll(first.frame, [trace]);
  await pickBins(first.frame, [proof.solution.finalBin]);
  await becomes(() => record.cmi.suspend_data, new RegExp(`/${proof.solution.finalBin}::/`));
  await first.page.close();
  assert.deepEqual([record.cmi.core.lesson_status, record.cmi.core.exit, record.cmi.core.score.raw], ["incomplete", "suspend", ""]);

  // A new name must not bring new questions.
  record.cmi.core.student_name = "Novák, Jiří";
  const { frame } = await launch(page.context(), url, record);
  await headline(frame, "Question 2 of 4");
  await frame.getByRole("button", { name: `Final bin bin ${proof.solution.finalBin + 1}` }).waitFor();
  await answer(frame, proof);
  await click(frame, "4");
  await answerAll(frame, [rule]);

  record.isDown = true;
  await click(frame, "Hand in my answers");
  await frame.getByText("did not take the score").waitFor();
  record.isDown = false;
  await click(frame, "Hand in my answers");
  await headline(frame, "Your score is 75%");
  assert.deepEqual([record.cmi.core.lesson_status, record.cmi.core.score], ["completed", { raw: "75", min: "0", max: "100" }]);

  const third = await launch(page.context(), url, record);
  await headline(third.frame, "Your score is 75%");
  assert.equal(await third.frame.getByRole("button").count(), 0);

  await page.goto(`${url}package/index.html`);
  await assertAlert(page, "found no course platform");
});
