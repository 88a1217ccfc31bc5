import { cpSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { linesOf, useChromium, watchProblems } from "./browser.ts";
import { usePackageManager } from "./package-managers.ts";
import { createProject, ROOT, run, tarballs, writeFiles } from "./project.ts";
import { startServer } from "./server-process.ts";

const MINUTES = 60_000;
const EXAMPLE = join(ROOT, "tools/example-next");
const NEXT = "node_modules/next/dist/bin/next";
const browser = useChromium();

const build = (project) => run(project, "sh", "-c", `node ${NEXT} build 2>&1`);
const start = (project) => startServer(project, NEXT, "start", "--hostname", "127.0.0.1", "--port", "0");

// Each list of lines ends with the client component's, and `later` is its date after a click.
const VISITORS = {
  "de-AT": {
    language: "de",
    lines: [
      "Warenkorb",
      "Bestellt: 2030-01-15 00:30 CET",
      "Äpfel: € 4,00",
      "Kaffeemaschine: € 1\u202f228,00",
      "Zucker: € 2,50",
      "3 Artikel für € 1\u202f234,50",
      "Mittwoch, 16 Jänner 2030: € 9,00",
      "Einen Tag später liefern",
    ],
    later: "Donnerstag, 17 Jänner 2030: € 4,50",
    months: ["Jänner"],
  },
  pl: {
    language: "pl",
    lines: [
      "Koszyk",
      "Zamówiono: 15.01.2030 00:30 CET",
      "Cukier: 2,50 €",
      "Ekspres do kawy: 1\u202f228,00 €",
      "Jabłka: 4,00 €",
      "3 produkty za 1\u202f234,50 €",
      "środa, 16 stycznia 2030: 9,00 €",
      "Dostarcz dzień później",
    ],
    later: "czwartek, 17 stycznia 2030: 4,50 €",
    months: ["stycznia"],
  },
  // The example has no catalog for this language.
  "fr-FR": {
    language: "en",
    lines: [
      "Basket",
      "Ordered: 15/01/2030 00:30 CET",
      "Apples: 4,00 €",
      "Coffee machine: 1\u202f228,00 €",
      "Sugar: 2,50 €",
      "3 items for 1\u202f234,50 €",
      "mercredi, 16 janvier 2030: 9,00 €",
      "Deliver a day later",
    ],
    later: "jeudi, 17 janvier 2030: 4,50 €",
    months: ["janvier"],
  },
};
// Words that only one locale's LC_TIME has.
const MONTHS = ["Jänner", "stycznia", "janvier", "十二"];

/** Opens a page in a time zone that is neither the server's nor the shop's, and waits until it has hydrated. */
async function open(url, locale) {
  const page = await browser().newPage({ locale, timezoneId: "America/Sao_Paulo" });
  const problems = watchProblems(page);
  const scripts = [];
  page.on("response", (response) => response.url().includes(".js") && scripts.push(response.text()));
  await page.goto(url);
  // React marks each element that it has taken over.
  await page.waitForFunction(() =>
    Object.keys(document.querySelector("button") ?? {}).some((key) => key.startsWith("__reactProps")),
  );
  return { page, problems, scripts };
}

async function visit(url, locale) {
  const { page, problems, scripts } = await open(url, locale);
  const lines = await linesOf(page);
  await page.getByRole("button").click();
  await page.getByText(/17 .* 2030/).waitFor();
  const texts = await Promise.all(scripts);
  const seen = {
    problems,
    title: await page.title(),
    language: await page.locator("html").getAttribute("lang"),
    lines,
    later: (await linesOf(page)).at(-2),
    months: MONTHS.filter((month) => texts.some((text) => text.includes(month))),
  };
  await page.close();
  return seen;
}

/** The lines that the server itself renders, before any script runs. */
async function renderedLines(url, language) {
  const html = await (await fetch(url, { headers: { "Accept-Language": language } })).text();
  const elements = html.replaceAll("<!-- -->", "").matchAll(/<(?:h1|p|li|button)>([^<]*)/g);
  return Array.from(elements, ([, text]) => text);
}

describe.each(["npm", "pnpm 12", "yarn 1"])("the Next.js example, installed by %s", (manager) => {
  const shell = usePackageManager(manager);
  const project = createProject();
  let buildLog, server;
  beforeAll(async () => {
    cpSync(EXAMPLE, project, { recursive: true, filter: (path) => !/(node_modules|\.next)$/.test(path) });
    shell.addTarballs(project, tarballs());
    // On a CI host, Next.js warns of any project that has no build cache.
    mkdirSync(join(project, ".next/cache"), { recursive: true });
    buildLog = build(project);
    server = await start(project);
  }, 10 * MINUTES);
  afterAll(() => server?.stop());

  test("builds for production with no warning", () => {
    expect(buildLog).toContain("Compiled successfully");
    expect(buildLog).not.toMatch(/loc:|warn|⚠|telemetry/i);
  });

  test("gives visitors who come at once each their own locale, and only that one to download", async () => {
    const seen = await Promise.all(Object.keys(VISITORS).map((locale) => visit(server.url, locale)));
    expect(seen).toEqual(
      Object.values(VISITORS).map((one) => ({ ...one, title: one.lines[0], problems: [] })),
    );
    expect(server.problems()).toBe("");
  });

  test("keeps thirty overlapping requests apart", async () => {
    const languages = Array(10).fill(Object.keys(VISITORS)).flat();
    const pages = await Promise.all(languages.map((language) => renderedLines(server.url, language)));
    expect(pages).toEqual(languages.map((language) => VISITORS[language].lines));
  });

  test.each(["", "*", "haw", "../../etc;q=x,,"])(
    "serves American English for the header %j",
    async (header) => {
      expect(await renderedLines(server.url, header)).toContain("Wednesday, 16 January 2030: €9.00");
      expect(server.problems()).toBe("");
    },
  );

  if (manager !== "npm") return;

  // These change the project, so they come last.
  describe("with the mistakes that docs/server.md warns of", () => {
    beforeAll(async () => {
      await server.stop();
      writeFiles(project, {
        "next.config.ts": "export default { typescript: { ignoreBuildErrors: true } };",
        // When a page fails to hydrate, Chromium may miss its icon and ask for this one.
        "public/favicon.ico": "",
        "app/child/page.tsx": `
          import { withLocale } from "@loc/core";
          import { euros } from "../shop";
          const Child = () => <p>{euros(1)}</p>;
          export default () => withLocale("de_DE.UTF-8", () => <Child />);`,
        "app/no-zone/page.tsx": `
          "use client";
          import { strftime } from "@loc/time";
          export default () => <button>{strftime("%c", 0, { locale: "de_DE.UTF-8" })}</button>;`,
      });
      buildLog = build(project);
      server = await start(project);
    }, 5 * MINUTES);

    test("without serverExternalPackages, the warning of two copies names it", async () => {
      await renderedLines(server.url, "de");
      await expect.poll(() => buildLog + server.problems()).toMatch(/Two copies.*serverExternalPackages/);
    });

    test("a child component under withLocale is an error that names bindLocale", async () => {
      expect((await fetch(`${server.url}/child`)).status).toBe(500);
      await expect.poll(server.problems).toContain("bindLocale");
    });

    test("a date with no time zone fails to hydrate", async () => {
      const { page, problems } = await open(`${server.url}/no-zone`, "de");
      await expect.poll(() => problems).toEqual([expect.stringContaining("React error #418")]);
      await page.close();
    });

    test("a URL for the catalogs' folder fails the build", { timeout: 5 * MINUTES }, () => {
      const visitor = readFileSync(join(EXAMPLE, "app/visitor.ts"), "utf8");
      writeFiles(project, {
        "app/visitor.ts": visitor.replace('"locale")', 'new URL("../locale", import.meta.url))'),
      });
      expect(() => build(project)).toThrow(/Can't resolve '\.\.\/locale'/);
    });
  });
});
