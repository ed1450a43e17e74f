import { BATCH, describe, flatten, generateSetting, generateSteps, unflatten } from "./history";
import { play } from "./play";

/** Plays the histories from `firstSeed` on. A seed gives the same history whichever others run with it. */
export async function audit({ provider, histories, firstSeed = 0, onBatch = (_report) => {} }) {
  const report = { histories: 0, invoices: 0, steps: {}, failing: [] };
  const seeds = Array.from({ length: histories }, (_, index) => firstSeed + index);
  for (const [batch, own] of Map.groupBy(seeds, (seed) => Math.floor(seed / BATCH))) {
    const setting = generateSetting(batch);
    const scripts = own.map((seed) => generateSteps(seed, setting));
    for (const [index, { faults, taken, spaces }] of (await play(provider, setting, scripts)).entries()) {
      const history = flatten(setting.events, scripts[index]);
      if (faults.size > 0) report.failing.push({ seed: own[index], setting, history, faults: [...faults.values()] });
      for (const step of taken) report.steps[step] = (report.steps[step] ?? 0) + 1;
      report.invoices += spaces.flatMap(({ invoices }) => invoices).length;
      report.histories++;
    }
    onBatch(report);
  }
  return report;
}

/** Takes steps and options out of a history for as long as the same check fails, and describes what is left. */
export async function shrink(provider, { seed, setting, history }, check) {
  let best = null;
  async function fails(candidate) {
    const { events, steps } = unflatten(candidate);
    const [person] = await play(provider, { ...setting, events }, [steps]);
    if (person.faults.has(check)) best = { history: candidate, fault: person.faults.get(check), person };
    return person.faults.has(check);
  }
  if (!(await fails(history))) return `History ${seed} fails "${check}" only together with the others of its batch.`;

  // The first step registers the person, and stays.
  for (const size of [8, 4, 2, 1])
    for (let end = best.history.length; end - size >= 1; end = Math.min(end - size, best.history.length))
      await fails(best.history.toSpliced(end - size, size));
  for (const [index, step] of best.history.entries())
    for (const option of ["code", "card"])
      if (step.price && step[option])
        await fails(best.history.with(index, { ...best.history[index], [option]: undefined }));

  const invoices = best.person.spaces.flatMap((space) => space.invoices);
  const bills = invoices.map(({ billedAt, reason, quantity, terms, amount, status, refunded, disputed }) => {
    const { slug, credits, rolloverMonths, policy } = terms;
    const back = Object.entries({ refund: refunded, dispute: disputed }).filter(([, amount]) => amount > 0);
    return [
      `${billedAt.toISOString().slice(0, 16)} ${reason}: ${quantity} × ${slug} at ${terms.amount} for ${credits} credits`,
      ...(rolloverMonths === undefined ? [] : [`rollover ${rolloverMonths}`]),
      `${amount} ${status}`,
      ...back.map(([kind, amount]) => `${kind} of ${amount} (${describe({ do: "policy", ...policy[kind] })})`),
    ].join(", ");
  });
  return [
    `History ${seed} on ${provider}, ${best.fault.kind}, ${check}: ${best.fault.text}.`,
    ...best.history.map((item) => `  ${describe(item)}`),
    ...bills.slice(0, 8).map((bill) => `    ${bill}`),
  ].join("\n");
}
