import { licenceRoute, licenceSchema } from "@/lib/http/licence-route";
import { validateLicence } from "@/payment";

export const POST = licenceRoute(licenceSchema.partial({ instance: true }), ({ key, instance }) =>
  validateLicence(key, instance),
);
