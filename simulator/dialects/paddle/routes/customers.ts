import { z } from "zod";
import { createCustomer, customersByEmail } from "../../../engine/customers";
import { ApiError, type Endpoint, endpoint, listing, lookUp } from "../api";
import { iso, newId } from "../context";
import { renderCustomer } from "../render/catalog";
import { customDataParam } from "./catalog";

export const customerEndpoints: Endpoint[] = [
  endpoint(
    "POST /customers",
    { email: z.email(), name: z.string().max(1024).nullish(), custom_data: customDataParam },
    ({ engine }, params) => {
      const [existing] = customersByEmail(engine, params.email);
      if (existing)
        throw new ApiError(
          "customer_already_exists",
          `customer email conflicts with customer of id ${existing.id}`,
          409,
        );
      return renderCustomer(
        createCustomer(engine, { email: params.email, name: params.name ?? null, metadata: params.custom_data ?? {} }),
      );
    },
  ),
  endpoint("GET /customers/:id", {}, ({ engine }, _, id) => renderCustomer(lookUp(engine.customers, id))),

  listing("/customers", { filters: ["email"], most: 200 }, ({ engine }, { email }) =>
    (email ? customersByEmail(engine, email) : engine.customers.all()).map((customer) => ({
      id: customer.id,
      render: () => renderCustomer(customer),
    })),
  ),
  endpoint(
    "POST /customers/:id/portal-sessions",
    { subscription_ids: z.array(z.string()).max(25).optional() },
    ({ engine, host }, _, customerId) => {
      const { id } = host.portals.put({
        id: newId("cpls"),
        customerId: lookUp(engine.customers, customerId).id,
        returnUrl: null,
      });
      return {
        id,
        customer_id: customerId,
        urls: { general: { overview: host.pageUrl("portal", id) }, subscriptions: [] },
        created_at: iso(engine.now()),
      };
    },
  ),
];
