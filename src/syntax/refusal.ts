/** Why something cannot be read or written, as a sentence for the user. */
export interface Refusal {
  readonly kind: 'refusal';
  readonly reason: string;
}

export function refuse(reason: string): Refusal {
  return { kind: 'refusal', reason };
}

export function isRefusal(value: unknown): value is Refusal {
  return (value as Partial<Refusal> | undefined)?.kind === 'refusal';
}
