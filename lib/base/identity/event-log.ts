export const eventLevels = ['error', 'info', 'debug'] as const;

export type EventLevel = (typeof eventLevels)[number];

export interface LoggedEvent {
  id: string;
  at: string;
  level: EventLevel;
  /** The name of a provider, a lambda or a connector, as it was then. */
  source: string;
  message: string;
}
