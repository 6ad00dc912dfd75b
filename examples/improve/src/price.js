export function subtotal(items) {
  return items.reduce((sum, { cents, quantity }) => sum + cents * quantity, 0);
}

export function discount(cents, code) {
  if (code === "HALF") return Math.round(cents / 2);
  return cents;
}

export function shipping(cents) {
  if (cents >= 5000) return 0;
  return 499;
}
