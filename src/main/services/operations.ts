import type { operationsRequests } from '../../shared/api/operations.ts'
import type { Service } from './context.ts'

export const operationsService: Service<typeof operationsRequests> = () => ({})
