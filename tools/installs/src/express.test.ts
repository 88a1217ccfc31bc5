import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createProject, install, run, tarballs } from "./project.ts";
import { RECIPE_FILES } from "./recipes.ts";
import { startServer } from "./server-process.ts";

const project = createProject({
  "express-app.js": RECIPE_FILES["express-app.js"],
  // The page's app, with routes for the places that the page warns of.
  "server.js": `
    import { bindLocale, currentLocale } from "@loc/core";
    import { strfmon } from "@loc/strfmon";
    import { app } from "./express-app.js";

    function price() {
      try { return strfmon("%n", 0.5); } catch (error) { return error.message; }
    }
    app.post("/unbound-listener", (req, res) => req.on("end", () => res.send(price())).resume());

    const queue = [];
    function enqueue(job) {
      if (queue.push(job) === 3) for (const waiting of queue.splice(0)) waiting();
    }
    app.post("/unbound-queue", (req, res) => enqueue(() => res.send(price())));
    app.post("/bound-queue", (req, res) => enqueue(bindLocale(currentLocale(), () => res.send(price()))));

    const server = app.listen(0, "127.0.0.1", () => console.log("http://127.0.0.1:" + server.address().port));`,
  "invoice-worker.js": RECIPE_FILES["invoice-worker.js"],
  "threads.js": `
    import { once } from "node:events";
    import { Worker } from "node:worker_threads";
    import { newlocale } from "@loc/core";

    const locale = newlocale({ LANG: "de_DE.UTF-8", LC_MONETARY: "en_GB.UTF-8" });
    const sent = { name: locale.name, json: JSON.parse(JSON.stringify(locale)), object: locale }[process.argv[2]];
    const worker = new Worker("./invoice-worker.js", { workerData: { locale: sent, total: 5 } });
    console.log(await once(worker, "message").then(String, (error) => error.message));`,
});

let server;
beforeAll(async () => {
  install(project, "express@5", ...tarballs("core", "monetary", "numeric", "strfmon"));
  server = await startServer(project, "server.js");
}, 300_000);
afterAll(() => server?.stop());

/** Asks as three visitors. Each sends its body only when the server has begun on all three, as in a slow upload. */
async function askTogether(path) {
  const requests = ["de-DE,de;q=0.9", "en-GB", undefined].map((language) => {
    const headers = { Expect: "100-continue", "Content-Type": "application/json" };
    if (language) headers["Accept-Language"] = language;
    return request(server.url + path, { method: "POST", headers, agent: false });
  });
  const answers = requests.map(async (one) => text((await once(one, "response"))[0]));
  await Promise.all(requests.map((one) => once(one, "continue")));
  for (const one of requests.toReversed()) one.end('{ "price": 0.5 }');
  return Promise.all(answers);
}

const PRICES = ["0,50 €", "£0.50", "$0.50"];

test.each(["/price", "/upload", "/bound-queue"])(
  "%s answers each visitor in their own locale",
  async (path) => {
    expect(await askTogether(path)).toEqual(PRICES);
    expect(server.problems()).toBe("");
  },
);

test("withLocale does not reach a listener, and requireLocale names the remedy", async () => {
  expect(await askTogether("/unbound-listener")).toEqual(
    PRICES.map(() => expect.stringContaining("bindLocale")),
  );
});

test("a shared queue runs unbound callbacks in one visitor's locale, as the page warns", async () => {
  const answers = await askTogether("/unbound-queue");
  expect(PRICES).toContain(answers[0]);
  expect(new Set(answers).size).toBe(1);
});

test.each(["name", "json"])("a worker thread takes a mixed locale by its %s", (form) => {
  expect(run(project, process.execPath, "threads.js", form)).toBe("£5.00");
});

test("a worker thread that is sent a Locale says to send its name", () => {
  expect(run(project, process.execPath, "threads.js", "object")).toMatch(/\bname\b/);
});
