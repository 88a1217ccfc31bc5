import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { request } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { buildSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { createProject, install, tarballs } from "./project.ts";
import { RECIPE_FILES } from "./recipes.ts";

const project = createProject({ "worker.js": RECIPE_FILES["worker.js"] });
const wrangler = JSON.parse(RECIPE_FILES["wrangler.json"]);

beforeAll(() => {
  install(project, "workerd@1.20261211.1", ...tarballs("core", "monetary", "numeric", "strfmon"));
  buildSync({
    absWorkingDir: project,
    entryPoints: ["worker.js"],
    outfile: "bundle.js",
    bundle: true,
    format: "esm",
  });
}, 300_000);

// Unlike Wrangler and Miniflare, workerd itself fetches nothing as it starts. This one may reach no address at all.
const configuration = (flags) => `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [
      (name = "main", worker = (
        modules = [(name = "worker", esModule = embed "bundle.js")],
        compatibilityDate = "${wrangler.compatibility_date}",
        compatibilityFlags = ${JSON.stringify(flags)},
      )),
      (name = "internet", network = (allow = [])),
    ],
    sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
  );`;

/** Sends the requests' headers first and their bodies last, so that all wait in the worker at once. */
async function askTogether(port, languages) {
  const requests = languages.map((language) => {
    const headers = language ? { "Accept-Language": language } : {};
    return request({ host: "127.0.0.1", port, method: "POST", headers, agent: false });
  });
  const answers = requests.map(async (one) => text((await once(one, "response"))[0]));
  await Promise.all(requests.map((one) => new Promise((resolve) => one.write("1234", resolve))));
  for (const one of requests.toReversed()) one.end(".5");
  return Promise.all(answers);
}

/** Runs the worker for three visitors, and gives its answers and its log. */
async function serve(flags) {
  writeFileSync(join(project, "config.capnp"), configuration(flags));
  const binary = createRequire(join(project, "/"))("workerd").default;
  const workerd = spawn(binary, ["serve", "config.capnp", "--control-fd=3"], {
    cwd: project,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const log = Promise.all([text(workerd.stdout), text(workerd.stderr)]).then((texts) => texts.join(""));
  let answers;
  try {
    const failed = log.then((output) => Promise.reject(new Error(`workerd ended: ${output}`)));
    const [listening] = await Promise.race([once(workerd.stdio[3], "data"), failed]);
    answers = await askTogether(JSON.parse(listening).port, ["de-DE,de;q=0.9", "en-GB", undefined]);
  } finally {
    workerd.kill("SIGKILL");
  }
  return { answers, log: await log };
}

test("on workerd, withLocale keeps each request's locale across await", async () => {
  expect(await serve(wrangler.compatibility_flags)).toEqual({
    answers: ["1.234,50 €", "£1,234.50", "$1,234.50"],
    log: "",
  });
});

test("without nodejs_compat it cannot, and one warning names the flag", async () => {
  const { answers, log } = await serve([]);
  expect(answers).toEqual(["1234.50", "1234.50", "1234.50"]);
  expect(log.trim().split("\n")).toEqual([expect.stringContaining("nodejs_compat")]);
});
