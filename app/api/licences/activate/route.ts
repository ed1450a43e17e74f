import { licenceRoute, licenceSchema } from "@/lib/http/licence-route";
import { activateLicence } from "@/payment";

export const POST = licenceRoute(licenceSchema, ({ key, instance }) => activateLicence(key, instance));
