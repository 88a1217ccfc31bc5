import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";
import { build, preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";

let server, browser, page, problems;

beforeAll(async () => {
  await build({ logLevel: "warn" });
  server = await preview({ logLevel: "warn", preview: { host: "127.0.0.1", port: 0 } });
  const executablePath =
    process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  browser = await chromium.launch({ executablePath });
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
