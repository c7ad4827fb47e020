// Prisma hands a `date` column over as midnight UTC. These two keep it a plain date.

export function toDateColumn(date: string | null): Date | null {
  return date === null ? null : new Date(date);
}

export function fromDateColumn(date: Date | null): string | null {
  return date?.toISOString().slice(0, 10) ?? null;
}
