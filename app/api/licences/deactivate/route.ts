import { licenceRoute, licenceSchema } from "@/lib/http/licence-route";
import { deactivateLicence } from "@/payment";

export const POST = licenceRoute(licenceSchema, ({ key, instance }) => deactivateLicence(key, instance));
