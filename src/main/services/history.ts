import type { historyRequests } from '../../shared/api/history.ts'
import type { Service } from './context.ts'

export const historyService: Service<typeof historyRequests> = () => ({})
