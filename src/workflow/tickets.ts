import type { Plan } from "./model.ts";

export const namesTickets = ({ tasks }: Plan): boolean => tasks.some(({ labels }) => labels?.issue);
