import { chromium } from "playwright-core";
import { build, preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { chromiumOptions } from "../../workspace/chromium.ts";

let server, browser, page, problems;

beforeAll(async () => {
  await build({ logLevel: "warn" });
  server = await preview({ logLevel: "warn", preview: { host: "127.0.0.1", port: 0 } });
  browser = await chromium.launch(chromiumOptions());
}, 120_000);

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

beforeEach(async () => {
  problems = [];
  page = await browser.newPage({ locale: "de-DE", permissions: ["clipboard-read", "clipboard-write"] });
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  await page.goto(server.resolvedUrls.local[0]);
}, 60_000);

afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
});

const result = (demo, side = "loc") => page.locator(`#${demo} .${side} output`).textContent();
const choose = (variable, name) => page.locator(`select[name=${variable}]`).selectOption(name);

test("the page's policy forbids eval", async () => {
  // The test driver may evaluate strings whatever the policy says, but the page's timers may not.
  const attempt = () =>
    new Promise((resolve) => {
      document.addEventListener("securitypolicyviolation", (event) => resolve(event.blockedURI));
      setTimeout("1");
    });
  page.removeAllListeners();
  expect(await page.evaluate(attempt)).toBe("eval");
});

test("it starts in the browser's language, with Intl beside it", async () => {
  expect(await result("money")).toBe("-1.234.567,90 €");
  expect(await result("dates")).toBe("Fr 14 Mär 2025 16:09:26 CET");
  expect([await result("numbers"), await result("numbers", "intl")]).toEqual([
    "1.234.567,12",
    "1.234.567,13",
  ]);
});

test("each category has its own locale, and the code follows", async () => {
  await choose("LC_MONETARY", "en_US.UTF-8");
  await choose("LC_COLLATE", "sv_SE.UTF-8");
  await page.getByLabel("strfmon format").fill("%(i");
  await page.getByLabel("Words").fill("ö z a");
  await page.getByRole("button", { name: "%A, %-d %B %Y" }).click();
  expect([await result("money"), await result("sorting"), await result("dates")]).toEqual([
    "(USD 1,234,567.90)",
    "a z ö",
    "Freitag, 14 März 2025",
  ]);

  await page.locator("#money").getByRole("button", { name: "Copy" }).click();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  expect(code).toContain(`newlocale({ LANG: "de_DE.UTF-8", LC_MONETARY: "en_US.UTF-8" })`);
  expect(code).toContain(`strfmon_l(locale, "%(i", "-1234567.895")`);
});

test("a bad format shows its error, and markup stays text", async () => {
  await page.getByLabel("strfmon format").fill("%q");
  expect(await result("money")).toContain("At offset 0");
  await page.getByLabel("strftime format").fill("<b>%Y</b>");
  expect([await result("dates"), await page.locator("b").count()]).toEqual(["<b>2025</b>", 0]);
});

test("messages follow the locale's catalog, until the user writes one", async () => {
  expect(await result("messages")).toBe("1.022 Dateien");
  await choose("LC_MESSAGES", "pl_PL.UTF-8");
  expect(await result("messages")).toBe("1.022 pliki");
  await page
    .getByLabel("catalog")
    .fill(`msgid "%'d file"\nmsgid_plural "x"\nmsgstr[0] "a"\nmsgstr[1] "%d b"`);
  expect(await result("messages")).toBe("1022 b");
  await page.getByLabel("catalog").fill('msgid "open');
  expect(await page.locator("#messages .loc output.error").count()).toBe(1);
});

test("it parses what the locale prints, and refuses what it does not", async () => {
  expect(await page.getByLabel("Date to read").inputValue()).toBe("Freitag, 14 März 2025");
  expect(JSON.parse(await result("parsing-dates")).tm).toMatchObject({
    tm_year: 125,
    tm_mon: 2,
    tm_mday: 14,
  });
  expect([await result("parsing-money"), await result("parsing-numbers")]).toEqual([
    "-1234567.50",
    "1234567.5",
  ]);
  await page.getByLabel("Number to read").fill("1.5");
  expect(await result("parsing-numbers")).toContain("separator");
});

test("each release has its own values and names", async () => {
  await choose("LANG", "bg_BG.UTF-8");
  expect(await result("money")).toContain("лв.");
  await choose("glibc", "2.41");
  expect(await result("money")).toContain("€");
  expect(await page.locator("#money code").textContent()).toContain(
    `glibcLocale("2.41", { LANG: "bg_BG.UTF-8" })`,
  );

  await choose("LANG", "tok");
  await choose("glibc", "2.36");
  expect(await page.getByRole("alert").textContent()).toContain('"tok"');
  expect(await page.locator("#money").isVisible()).toBe(false);
});

test("its address brings back the same page, in a browser of another language", async () => {
  await choose("glibc", "2.43");
  await choose("LC_COLLATE", "sv_SE.UTF-8");
  await page.getByLabel("Words").fill("ö z a&b=#%");
  await page.getByLabel("strftime format").fill("");
  await page.getByRole("button", { name: "%(n" }).click();

  const other = await browser.newPage({ locale: "ja-JP" });
  await other.goto(page.url());
  const shown = (one) => one.locator(".loc output, code").allTextContents();
  expect(await shown(other)).toEqual(await shown(page));
  expect([await result("sorting"), await result("dates")]).toEqual(["a&b=#% z ö", ""]);
  await other.close();
});

test("an address with an unknown choice says so, as text", async () => {
  for (const state of ["glibc=<b>1</b>", "LC_TIME=<b>2</b>"]) {
    await page.goto(`${server.resolvedUrls.local[0]}#${state}`);
    await expect.poll(() => page.getByRole("alert").textContent()).toContain(state.split("=")[1]);
  }
});

test.each(["de-DE", "ar-EG", "hi-IN"])(
  "a small phone's first screen shows a result, in %s",
  async (locale) => {
    const viewport = { width: 360, height: 520 };
    const phone = await browser.newPage({ locale, viewport, isMobile: true });
    await phone.goto(server.resolvedUrls.local[0]);
    const { y, height } = await phone.locator("#money .loc output").boundingBox();
    expect(y + height).toBeLessThan(viewport.height);

    await phone.getByText("A locale for each category").click();
    await phone.locator("select[name=LC_MONETARY]").selectOption("en_US.UTF-8");
    expect(await phone.locator("#money .loc output").textContent()).toBe("-$1,234,567.90");
    expect(await phone.locator("summary").textContent()).toContain("LC_MONETARY");
    await phone.close();
  },
);

test("the menus name each locale's language beside its code", async () => {
  const labels = await page.locator("select[name=LANG] option").allTextContents();
  expect(labels).toEqual(
    expect.arrayContaining(["German (Austria) · de_AT.UTF-8", "Esperanto · eo", "No language · C"]),
  );
  expect(labels.filter((label) => !/^\p{Lu}.+ · \S+$/u.test(label))).toEqual([]);
});

test("a note says why the digits differ from Intl's, and only then", async () => {
  const note = (demo) => page.locator(`#${demo} .note`).textContent();
  expect([await note("money"), await note("numbers")]).toEqual(["", expect.stringContaining("even digit")]);
  await page.getByLabel("Amount", { exact: true }).fill("0.125");
  expect(await note("money")).toContain("0.125 is exactly halfway");
  await page.getByLabel("strfmon format").fill("%.3n");
  expect(await note("money")).toContain("rounds to 2 decimals");
  await page.getByLabel("strfmon format").fill("%q");
  expect(await note("money")).toBe("");

  // Intl writes other digits here, but the same number.
  await choose("LANG", "ar_EG.UTF-8");
  await page.getByLabel("Number", { exact: true }).fill("1.135");
  expect([await result("numbers"), await note("numbers")]).toEqual(["1.14", ""]);
});

test.each([1400, 1000, 360])("no input is cut off at a width of %d", async (width) => {
  await page.getByLabel("Words").fill("Donaudampfschifffahrt ".repeat(12));
  await choose("LC_TIME", "sd_IN@devanagari");
  await page.setViewportSize({ width, height: 800 });
  const cutOff = () =>
    Array.from(document.querySelectorAll("html, textarea, select"))
      .filter((box) => box.scrollWidth > box.clientWidth || (box.rows && box.scrollHeight > box.clientHeight))
      .map((box) => box.value ?? box.tagName);
  await expect.poll(() => page.evaluate(cutOff)).toEqual([]);
});
