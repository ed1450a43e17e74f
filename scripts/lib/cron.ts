/**
 * Calls the app's cron route, as a host would. It leaves out the reconciliation, which would otherwise repair the
 * events that `simulator chaos` drops before anybody has seen them missing.
 */
export async function callCron(appUrl: string, secret: string): Promise<void> {
  const request = { headers: { authorization: `Bearer ${secret}` }, signal: AbortSignal.timeout(120_000) };
  // The app logs its own failures, and may be restarting.
  await fetch(`${appUrl}/api/cron?reconcile=no`, request)
    .then((response) => response.arrayBuffer())
    .catch(() => {});
}
