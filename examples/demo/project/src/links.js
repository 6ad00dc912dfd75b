export const issueLink = (user, now) => ({ user, issued: now, used: false });

export function redeem(link) {
  return link.user;
}
