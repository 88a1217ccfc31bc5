import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll } from "vitest";
import { chromiumOptions } from "../../workspace/chromium.ts";

/** What happened when a browser opened a site. */
export interface Visit {
  /** The lines of the page's text. */
  readonly lines: string[];
  /** Errors and warnings. */
  readonly problems: string[];
  /** The text of each file that it fetched, by path. */
  readonly downloads: Map<string, string>;
}

const MEDIA_TYPES: Record<string, string> = { ".html": "text/html", ".js": "text/javascript" };

/** Starts Chromium for a file's tests, and gives a function that returns it. */
export function useChromium(): () => Browser {
  let browser: Browser;
  beforeAll(async () => void (browser = await chromium.launch(chromiumOptions())), 120_000);
  afterAll(() => browser?.close(), 60_000);
  return () => browser;
}

/** A list that grows with each error and warning of a page. */
export function watchProblems(page: Page): string[] {
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => /error|warning/.test(message.type()) && problems.push(message.text()));
  return problems;
}

/** The lines of a page's text. */
export async function linesOf(page: Page): Promise<string[]> {
  return (await page.locator("body").innerText()).split("\n").filter(Boolean);
}

/**
 * Starts Chromium for a file's tests. The function that it gives serves a folder on loopback, and opens it as a
 * visitor with that language. The page must write its text in one go.
 */
export function useBrowser(): (site: string, locale?: string) => Promise<Visit> {
  const browser = useChromium();

  return async (site, locale) => {
    const downloads = new Map<string, string>();
    const server = createServer((request, response) => {
      const path = decodeURI(new URL(request.url!, "http://127.0.0.1").pathname).slice(1) || "index.html";
      if (!existsSync(join(site, path))) return void response.writeHead(404).end();
      downloads.set(path, readFileSync(join(site, path), "utf8"));
      response.setHeader("Content-Type", `${MEDIA_TYPES[extname(path)] ?? "text/plain"}; charset=utf-8`);
      response.end(downloads.get(path));
    });
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    const page = await browser().newPage({ locale });
    const problems = watchProblems(page);
    try {
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
      await page
        .waitForFunction(() => document.body.innerText.trim())
        .catch((cause) =>
          Promise.reject(new Error(`The page stays empty. ${problems.join("\n")}`, { cause })),
        );
      return { lines: await linesOf(page), problems, downloads };
    } finally {
      await page.close();
      server.close();
    }
  };
}
