import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Cluster } from "../postgres/cluster.ts";
import { observe, suiteOnCluster } from "../postgres/observe.ts";
import { locPostgres } from "../postgres/run-command.ts";

const PASSWORD = "s3cr:et @/?'\\%é";
const ENCODED = encodeURIComponent(PASSWORD);
const IN_FILE = PASSWORD.replace(/[:\\]/g, "\\$&");

const ACCESS = `local all loc trust
local all all scram-sha-256
hostssl shop app 127.0.0.1/32 scram-sha-256
hostnossl plain app 127.0.0.1/32 scram-sha-256
hostssl open app 127.0.0.1/32 trust
`;

type Attempt = readonly [connection: string, variables?: Readonly<Record<string, string>>];

/** Writes a key and a certificate for 127.0.0.1, and gives their paths. */
function certify(cluster: Cluster, name: string): Record<"key" | "certificate", string> {
  const [key, certificate] = [join(cluster.folder, "new.key"), join(cluster.folder, "new.crt")];
  const request =
    "req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -addext subjectAltName=IP:127.0.0.1";
  execFileSync(
    "openssl",
    [...request.split(" "), "-subj", `/CN=${name}`, "-keyout", key, "-out", certificate],
    { stdio: "pipe" },
  );
  return {
    key: cluster.write(`${name}.key`, readFileSync(key, "utf8")),
    certificate: cluster.write(`${name}.crt`, readFileSync(certificate, "utf8")),
  };
}

function attempts(cluster: Cluster, certificate: string): Attempt[] {
  const { PGPORT } = cluster.env;
  const url = `postgres://app:${ENCODED}@127.0.0.1:${PGPORT}`;
  const stranger = certify(cluster, "stranger").certificate;
  const byFile = (name: string, text: string): Attempt => [
    "user=app dbname=shop",
    { PGPASSFILE: cluster.write(name, text) },
  ];
  const services = `# Ours\n[other]\ndbname=none\n[shop]\nuser=app\ndbname=shop\npassword=${PASSWORD}\n[last]\nuser=none\n`;
  const service = { PGSERVICEFILE: cluster.write("services", services) };
  return [
    ["shop"],
    ["missing"],
    ["", { PGDATABASE: "shop" }],
    ["postgresql:///shop"],
    [`postgres://${encodeURIComponent(cluster.folder)}/shop`, { PGHOST: join(cluster.folder, "none") }],
    [`postgres:///shop?user=app&password=${ENCODED}`],
    [`dbname = shop user='app' password='${PASSWORD.replace(/['\\]/g, "\\$&")}'`],
    ["shop", { PGUSER: "app", PGPASSWORD: PASSWORD }],
    ["shop", { PGUSER: "app", PGPASSWORD: "s3cr-wrong" }],
    ["shop", { PGUSER: "app" }],
    ["shop", { PGHOST: join(cluster.folder, "none") }],
    ["service=shop", service],
    ["", { ...service, PGSERVICE: "shop" }],
    ["service=none", service],
    byFile(
      "exact",
      `# A comment\n*:*:other:app:wrong\n${cluster.folder}:${PGPORT}:shop:app:${IN_FILE}\n*:*:*:*:wrong\n`,
    ),
    byFile("windows", `*:*:*:app:${IN_FILE}\r\n`),
    byFile("other-port", `*:1:*:app:${IN_FILE}\n`),
    ...["shop", "plain"].flatMap((database) =>
      ["", "disable", "allow", "require", "verify-ca", "verify-full", "misspelt"].map((mode): Attempt => [
        `${url}/${database}${mode && `?sslmode=${mode}`}`,
      ]),
    ),
    [`${url}/shop?sslmode=verify-full&sslrootcert=${certificate}`],
    [`${url}/shop?sslmode=require&sslrootcert=${stranger}`],
    [`${url}/shop?sslmode=verify-ca&sslrootcert=${certificate}&host=localhost&hostaddr=127.0.0.1`],
    [`${url}/shop?sslmode=verify-full&sslrootcert=${certificate}&host=localhost&hostaddr=127.0.0.1`],
    ...["shop", "plain", "open"].map((database): Attempt => [`${url}/${database}?channel_binding=require`]),
    [`${url}/shop?misspelt=1`],
    [`postgres://app:s3cr%zz@127.0.0.1:${PGPORT}/shop`],
  ];
}

/** `loc postgres` connects whenever psql does, and only then. It says why not in one line, without the password. */
export default suiteOnCluster(function* (cluster) {
  const { key, certificate } = certify(cluster, "server");
  cluster.write("data/pg_hba.conf", ACCESS);
  const tls = { ssl: "on", ssl_key_file: key, ssl_cert_file: certificate };
  cluster.start({ listen_addresses: "127.0.0.1", password_encryption: "scram-sha-256", ...tls });
  const databases = ["shop", "plain", "open"].map((name) => `CREATE DATABASE ${name};`);
  cluster.sql(`CREATE ROLE app LOGIN PASSWORD $$${PASSWORD}$$; ${databases.join("")}`);

  for (const [connection, variables] of attempts(cluster, certificate)) {
    const connects = cluster.run("psql", ["-Xw", connection], "", variables).status === 0;
    const { status, stdout, stderr } = locPostgres(cluster, [connection], variables);
    const outcome = {
      status,
      errorLines: stderr.split("\n").length - 1,
      leaks: /s3cr/.test(stdout + stderr),
    };
    const expected = { status: connects ? 0 : 2, errorLines: connects ? 0 : 1, leaks: false };
    yield observe(`${connection} ${JSON.stringify(variables)} ${stderr}`, outcome, expected);
  }
});
