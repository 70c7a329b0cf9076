export const historyRequests = {}

export type HistoryEvents = Record<never, never>
