import { SITE_ADMINS } from "../permissions";

export const ACTIONS = {
  addEndpointAction: { who: SITE_ADMINS },
  rotateSecretAction: { who: SITE_ADMINS },
  removeEndpointAction: { who: SITE_ADMINS },
};
