/** A delivery with another body, signed as its provider would. */
export function resigned(world, delivery, edit) {
  const event = JSON.parse(delivery.body);
  edit(event);
  return world.simulator.signed({ ...delivery, eventId: crypto.randomUUID(), body: JSON.stringify(event) });
}
