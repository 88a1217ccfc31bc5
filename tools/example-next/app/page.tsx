import type { ReactNode } from "react";
import { Basket } from "./basket";
import { Delivery } from "./delivery";
import { TIME_ZONE } from "./shop";
import { getVisitor } from "./visitor";

const ORDERED = Date.parse("2030-01-14T23:30:00Z");

export default async function Page(): Promise<ReactNode> {
  const { gettext, locale, sprintf, strftime } = await getVisitor();
  const products = [
    { name: gettext("Sugar"), price: 2.5 },
    { name: gettext("Apples"), price: 4 },
    { name: gettext("Coffee machine"), price: 1228 },
  ];
  return (
    <main>
      <h1>{gettext("Basket")}</h1>
      <p>{sprintf(gettext("Ordered: %s"), strftime("%x %R %Z", ORDERED, { timeZone: TIME_ZONE }))}</p>
      <Basket products={products} />
      {/* A Locale cannot cross to the browser, but its name can. */}
      <Delivery locale={locale.name} ordered={ORDERED} label={gettext("Deliver a day later")} />
    </main>
  );
}
