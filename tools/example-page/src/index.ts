import { sortByLocale } from "@loc/collate/lazy";
import { gettext, ngettext } from "@loc/messages";
import { sprintf } from "@loc/numeric";
import { createMoneyFormatter } from "@loc/strfmon";
import { strftime } from "@loc/time/lazy";
import { loadVisitor } from "./load-visitor.ts";

const DELIVERY = new Date("2030-01-15T12:00:00Z");

function show(selector: string, text: string): void {
  document.querySelector(selector)!.textContent = text;
}

function render(language: string): void {
  const euros = createMoneyFormatter("%n", { currency: "EUR" });
  const basket = [
    { name: gettext("Sugar"), price: 2.5 },
    { name: gettext("Apples"), price: 4 },
    { name: gettext("Coffee machine"), price: 1228 },
  ];
  const total = basket.reduce((sum, { price }) => sum + price, 0);

  document.documentElement.lang = language;
  document.title = gettext("Basket");
  show("h1", document.title);
  for (const { name, price } of sortByLocale(basket, { key: (item) => item.name })) {
    const row = document.createElement("li");
    row.textContent = `${name}: ${euros(price)}`;
    document.querySelector("ul")!.append(row);
  }
  show(
    "#total",
    sprintf(ngettext("%d item for %s", "%d items for %s", basket.length), basket.length, euros(total)),
  );
  show(
    "#delivery",
    sprintf(gettext("Delivery: %s"), strftime("%A, %-d %B %Y", DELIVERY, { timeZone: "UTC" })),
  );
}

loadVisitor().then(render, (error: Error) => show("h1", error.message));
