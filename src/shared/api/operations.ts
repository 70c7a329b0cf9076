export const operationsRequests = {}

export type OperationsEvents = Record<never, never>
