import fc from "fast-check";
import { expect, test } from "vitest";
import { parseConnection } from "./parse-connection.ts";

// The URLs are of the forms in libpq's manual, under "Connection Strings".
test.each([
  ["", {}],
  ["shop", { dbname: "shop" }],
  ["postgresql://", {}],
  ["postgresql://localhost:5433", { host: "localhost", port: "5433" }],
  ["postgres://user:secret@localhost", { user: "user", password: "secret", host: "localhost" }],
  [
    "postgres://user:a@b?c@localhost/db",
    { user: "user", password: "a@b?c", host: "localhost", dbname: "db" },
  ],
  ["postgresql://[::1]:5433/db", { host: "::1", port: "5433", dbname: "db" }],
  ["postgresql://%2Fvar%2Flib/db", { host: "/var/lib", dbname: "db" }],
  [
    "postgresql:///db?host=/var/lib&user=a@b&options=-c%20x=a+b",
    { dbname: "db", host: "/var/lib", user: "a@b", options: "-c x=a+b" },
  ],
  ["host = localhost port=5432 keepalives=1 user=''", { host: "localhost", port: "5432" }],
  ["password='a://b@c'", { password: "a://b@c" }],
])("%j is read as psql reads it", (text, settings) => {
  expect(parseConnection(text)).toEqual(settings);
});

test("any values come back from a URL and from keywords", () => {
  const text = fc.string({ unit: "binary", minLength: 1 });
  fc.assert(
    fc.property(fc.record({ user: text, password: text, dbname: text }), (settings) => {
      const [user, password, dbname] = [settings.user, settings.password, settings.dbname].map(
        encodeURIComponent,
      );
      const pairs = Object.entries(settings).map(
        ([key, value]) => `${key}='${value.replace(/['\\]/g, "\\$&")}'`,
      );
      expect(parseConnection(`postgres://${user}:${password}@/${dbname}`)).toEqual(settings);
      expect(parseConnection(pairs.join(" "))).toEqual(settings);
    }),
  );
});

test.each([
  "postgres://user:secret/x@localhost/db",
  "postgres://user:1/secret@localhost/db",
  "postgres://user:secret%@localhost/db",
  "postgres://user:secret/db",
  "postgres:/user:secret@localhost/db",
  "postgre://user:secret@localhost/db",
  "user:secret@localhost",
  "password='secret",
  "password=my secret",
  "password=my secret=1",
])("%j is refused without showing the password", (text) => {
  expect(() => parseConnection(text)).toThrow(/^(?!.*secret)The (URL|connection)/);
});
