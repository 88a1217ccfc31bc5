"use client";

import { bindLocale } from "@loc/core";
import { loadLocale, strftime } from "@loc/time/lazy";
import { type ReactNode, use, useState } from "react";
import { euros, TIME_ZONE } from "./shop";

const DAY = 24 * 60 * 60 * 1000;
const NEXT_DAY_FEE = 9;

// `use` needs the same promise at each render.
const downloads = new Map<string, Promise<void>>();

interface Props {
  readonly locale: string;
  readonly ordered: number;
  readonly label: string;
}

export function Delivery({ locale, ordered, label }: Props): ReactNode {
  // The browser downloads this one locale's dates. React shows the server's HTML until they arrive.
  if (!downloads.has(locale)) downloads.set(locale, loadLocale(locale));
  use(downloads.get(locale)!);

  const local = bindLocale(locale, { euros, strftime });
  const [days, setDays] = useState(1);
  const date = local.strftime("%A, %-d %B %Y", ordered + days * DAY, { timeZone: TIME_ZONE });
  return (
    <>
      <p>
        {date}: {local.euros(NEXT_DAY_FEE / days)}
      </p>
      <button onClick={() => setDays(days + 1)}>{label}</button>
    </>
  );
}
