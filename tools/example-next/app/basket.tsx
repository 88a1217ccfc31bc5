import type { ReactNode } from "react";
import { getVisitor } from "./visitor";

interface Product {
  readonly name: string;
  readonly price: number;
}

// React renders a child after its parent has returned, so each component asks for the visitor itself.
async function Row({ name, price }: Product): Promise<ReactNode> {
  const { euros } = await getVisitor();
  return (
    <li>
      {name}: {euros(price)}
    </li>
  );
}

export async function Basket({ products }: { products: readonly Product[] }): Promise<ReactNode> {
  const { euros, ngettext, sortByLocale, sprintf } = await getVisitor();
  const count = products.length;
  const total = products.reduce((sum, { price }) => sum + price, 0);
  return (
    <>
      <ul>
        {sortByLocale(products, { key: ({ name }) => name }).map((product) => (
          <Row key={product.name} {...product} />
        ))}
      </ul>
      <p>{sprintf(ngettext("%d item for %s", "%d items for %s", count), count, euros(total))}</p>
    </>
  );
}
