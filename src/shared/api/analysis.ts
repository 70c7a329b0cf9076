export const analysisRequests = {}

export type AnalysisEvents = Record<never, never>
