import { LC_ALL, setlocale } from "@loc/core";
import { addDemoCard } from "./demo-card.ts";
import { DEMOS } from "./demos.ts";
import { createLocaleForm } from "./locale-form.ts";

const main = document.querySelector("main")!;
const categories = DEMOS.map((demo) => demo.category);
// In a browser, "" is the user's language.
const readVariables = createLocaleForm(document.querySelector("form")!, categories, setlocale(LC_ALL, "")!);
const updates = DEMOS.map((demo) => addDemoCard(main, demo, readVariables));

function updateAll(): void {
  for (const update of updates) update();
}

main.addEventListener("input", updateAll);
updateAll();
