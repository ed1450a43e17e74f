import type { ReactNode } from "react";
import { AdminDialog } from "@/components/admin/admin-dialog";
import { addEndpointAction, removeEndpointAction, rotateSecretAction } from "@/lib/actions/outgoing";
import type { SearchProps } from "../../guards";
import { titled } from "../../title";
import { ListPage } from "../list-page";

export const generateMetadata = titled("navigation.endpoints");

export default function EndpointsPage({ searchParams }: SearchProps): ReactNode {
  return (
    <ListPage
      list="endpoints"
      searchParams={searchParams}
      action={<AdminDialog prominent name="addEndpoint" action={addEndpointAction} fields={["url", "events?"]} />}
      rowActions={({ id }) => (
        <>
          <AdminDialog name="rotateSecret" action={rotateSecretAction} input={{ id }} />
          <AdminDialog destructive name="removeEndpoint" action={removeEndpointAction} input={{ id }} />
        </>
      )}
    />
  );
}
