import type { ReactNode } from "react";
import type { SearchProps } from "../../guards";
import { titled } from "../../title";
import { ListPage } from "../list-page";

export const generateMetadata = titled("navigation.admin");

export default async function AnyListPage({
  params,
  searchParams,
}: SearchProps & { params: Promise<{ list: string }> }): Promise<ReactNode> {
  return <ListPage list={(await params).list} searchParams={searchParams} />;
}
