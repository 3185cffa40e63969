import assert from "node:assert/strict";
import test from "node:test";
import { fileURLToPath } from "node:url";
import { Desk, LANGUAGES, launch } from "./support.js";

const browser = await launch();
const problems = ["euler-rectangle", "effective-lengths", "euler-formula"];

/** Opens a sheet offline, and types its keys into the boxes. */
async function fillIn(desk, sheet) {
  const page = await (await browser.newContext({ offline: true })).newPage();
  await page.goto(desk.url(`out/sheets/${sheet.student.id}.html`));
  for (const [place, item] of sheet.items.entries()) {
    for (const [index, key] of item.keys.entries()) {
      await page.fill(`input[name="${place + 1}${String.fromCharCode(97 + index)}"]`, key);
    }
  }
  return page;
}

async function save(desk, page) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(".save button")]);
  await download.saveAs(desk.path(download.suggestedFilename()));
  return download.suggestedFilename();
}

function assertFullMarks(desk, id, ...args) {
  const student = JSON.parse(desk.run("grade", "out", "--json", ...args)).students.find((found) => found.id === id);
  assert.ok(student.max > 0);
  assert.equal(student.total, student.max);
}

for (const lang of LANGUAGES) {
  test(`answers survive a reload, are saved and earn full marks (${lang})`, async (t) => {
    const desk = new Desk(t);
    desk.write("class.csv", "student_id,name\n007,Student A\n008,Student B\n");
    const { sheets } = desk.generate({ problems, lang }, "--roster", "class.csv");
    const page = await fillIn(desk, sheets[0]);
    await page.goto(desk.url("out/sheets/008.html"));
    assert.equal(await page.inputValue('input[name="1a"]'), "", "another sheet starts empty");
    await page.goto(desk.url("out/sheets/007.html"));
    await page.reload();
    assertFullMarks(desk, "007", await save(desk, page));
  });
}

test("a variant is saved only with a student number, and graded with or without a roster", async (t) => {
  const desk = new Desk(t);
  const page = await fillIn(desk, desk.generate({ problems }, "--variants", "2").sheets[1]);
  await page.click(".save button");
  assert.match(await page.textContent("[role=status]"), /student number first/);
  await page.fill("input[name=student_id]", "S1");
  const file = await save(desk, page);
  desk.write("class.csv", "student_id\nS1\nS2\n");
  assertFullMarks(desk, "S1", file, "--roster", "class.csv");
  assertFullMarks(desk, "V002", file);
});

test("ticks exclude the option for none, survive a reload, and are saved as numbers", async (t) => {
  const desk = new Desk(t);
  desk.write("class.csv", "student_id\n007\n");
  const template = fileURLToPath(new URL("../fixtures/props/props.yaml", import.meta.url));
  desk.generate({ problems: [template] }, "--roster", "class.csv");
  const page = await (await browser.newContext({ offline: true })).newPage();
  await page.goto(desk.url("out/sheets/007.html"));
  const ticked = () => page.$$eval(".ticks input", (ticks) => ticks.map((tick) => Number(tick.checked)).join(""));

  await page.fill('input[name="1a"]', "12");
  await page.fill('input[name="1b"]', "11");
  await page.getByLabel("15 kN").check();
  await page.getByLabel("None of these").check();
  assert.equal(await ticked(), "00001");
  await page.getByLabel("Its own weight").check();
  await page.getByLabel("10.5 kN").check();
  await page.reload();
  assert.equal(await ticked(), "10010");

  const file = await save(desk, page);
  assert.deepEqual(JSON.parse(desk.read(file)).answers, { "1a": "12", "1b": "11", "1c": "1, 4" });
  assertFullMarks(desk, "007", file);
});
