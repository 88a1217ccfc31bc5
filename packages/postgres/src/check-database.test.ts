// The verdicts are tested on real servers, by the conformance suites whose names begin with postgres.
import { expect, test } from "vitest";
import { checkDatabase } from "./index.ts";

const client = { query: () => Promise.reject(new Error("The server was asked.")) };

test.each([
  ["a URL for a client", "postgres://user:secret@/db", {}, /^Pass a client(?!.*secret)/],
  ["a system for options", client, "2.31", "plain object"],
  ["a number for a system", client, { from: 2.3 }, "Pass a string"],
  ["a misspelt system", client, { to: "ubuntu" }, "is no system"],
  ["a text for scan", client, { scan: "false" }, "true or false"],
])("%s is refused before any query", async (_, given, options, message) => {
  await expect(checkDatabase(given, options)).rejects.toThrow(message);
});

test("the client's error comes through", async () => {
  await expect(checkDatabase(client)).rejects.toThrow("The server was asked.");
});
