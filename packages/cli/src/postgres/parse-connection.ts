// Reads a connection as psql takes it. No message here quotes the text, since a password may be anywhere in a typo.

/** libpq's keywords that loc heeds, and the variable that stands in for each. */
export const VARIABLES = {
  host: "PGHOST",
  hostaddr: "PGHOSTADDR",
  port: "PGPORT",
  dbname: "PGDATABASE",
  user: "PGUSER",
  password: "PGPASSWORD",
  passfile: "PGPASSFILE",
  service: "PGSERVICE",
  options: "PGOPTIONS",
  application_name: "PGAPPNAME",
  connect_timeout: "PGCONNECT_TIMEOUT",
  channel_binding: "PGCHANNELBINDING",
  gssencmode: "PGGSSENCMODE",
  require_auth: "PGREQUIREAUTH",
  sslmode: "PGSSLMODE",
  sslrootcert: "PGSSLROOTCERT",
  sslcert: "PGSSLCERT",
  sslkey: "PGSSLKEY",
} as const;

/** How to reach a database. */
export type Settings = { readonly [Keyword in keyof typeof VARIABLES]?: string };

type Pair = readonly [keyword: string, value: string | undefined];

/** The keywords that make no difference to one short connection to one host. */
const IDLE =
  /^(client_encoding|fallback_application_name|keepalives\w*|tcp_user_timeout|target_session_attrs)$/;

const URL_START = /^postgres(ql)?:\/\//;
const URL_PARTS =
  /^(?:(?<user>[^:/]*)(?::(?<password>[^/]*))?@)?(?<host>\[[^\]@]*\]|[^:/?@]*)(?::(?<port>\d*))?(?:\/(?<dbname>[^?@]*))?(?:\?(?<query>.*))?$/s;
const KEYWORD_PAIR = /\s*(\w+)\s*=\s*(?:'((?:\\.|[^'\\])*)'|(?!')((?:\\.|[^\s\\])*))\s*/gsy;

const BAD_URL =
  "The URL is not valid. Write postgres://USER:PASSWORD@HOST:PORT/DATABASE, with one host, and with %25, %2F and %40 for any %, / and @ in a part.";

function decode(text: string | undefined): string | undefined {
  try {
    return text && decodeURIComponent(text);
  } catch {
    throw new Error(BAD_URL);
  }
}

function parseUrl(url: string): Pair[] {
  const parts = URL_PARTS.exec(url.replace(URL_START, ""))?.groups;
  if (!parts) throw new Error(BAD_URL);
  const { query, host, ...others } = parts;
  const parameters = (query ? query.split("&") : []).map((parameter): Pair => {
    const [keyword, ...value] = parameter.split("=");
    return [keyword!, value.join("=")];
  });
  const pairs: Pair[] = [
    ["host", host!.replace(/^\[(.*)\]$/, "$1")],
    ...Object.entries(others),
    ...parameters,
  ];
  return pairs.map(([keyword, value]) => [keyword, decode(value)]);
}

function parseKeywords(text: string): Pair[] {
  const matches = [...text.matchAll(KEYWORD_PAIR)];
  if (matches.map(([whole]) => whole).join("") !== text)
    throw new Error("The connection is not valid. Write it as: host=HOST dbname=DATABASE user='A USER'");
  return matches.map(([, keyword, quoted, bare]) => [keyword!, (quoted ?? bare!).replace(/\\(.)/gs, "$1")]);
}

/** Makes settings of keywords and values. It refuses a keyword that it would not heed, and skips empty values. */
export function settingsOf(pairs: readonly Pair[]): Settings {
  const wanted = pairs.filter(([keyword]) => !IDLE.test(keyword));
  if (wanted.some(([keyword]) => !Object.hasOwn(VARIABLES, keyword)))
    throw new Error(`The connection has a keyword that is not one of: ${Object.keys(VARIABLES).join(", ")}.`);
  return Object.fromEntries(wanted.filter(([, value]) => value));
}

/** Reads a URL, a list such as `host=db port=5433`, or a database's name. */
export function parseConnection(text: string): Settings {
  if (URL_START.test(text)) return settingsOf(parseUrl(text));
  // Taken for a database's name, a mistyped URL would come back in the server's message.
  if (/^[^=]*:(\/|[^=]*@)/.test(text)) throw new Error(BAD_URL);
  return settingsOf(text.includes("=") ? parseKeywords(text) : [["dbname", text]]);
}
