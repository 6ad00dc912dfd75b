const LIFETIME = 30 * 60_000;

export const issueLink = (user, now) => ({ user, issued: now, used: false });

export function redeem(link, now) {
  if (now - link.issued > LIFETIME) return null;
  return link.user;
}
