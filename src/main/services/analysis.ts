import type { analysisRequests } from '../../shared/api/analysis.ts'
import type { Service } from './context.ts'

export const analysisService: Service<typeof analysisRequests> = () => ({})
