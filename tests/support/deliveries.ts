export function ofType(deliveries, type) {
  const found = deliveries.find((delivery) => delivery.type === type);
  if (!found) throw new Error(`No ${type} among ${deliveries.map((delivery) => delivery.type).join(", ")}.`);
  return found;
}
