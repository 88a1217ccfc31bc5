import type { Metadata } from "next";
import type { ReactNode } from "react";
import { getVisitor } from "./visitor";

export async function generateMetadata(): Promise<Metadata> {
  const { gettext } = await getVisitor();
  return { title: gettext("Basket"), icons: "data:," };
}

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { language } = await getVisitor();
  return (
    <html lang={language}>
      <body>{children}</body>
    </html>
  );
}
