import type { exchangeRequests } from '../../shared/api/exchange.ts'
import type { Service } from './context.ts'

export const exchangeService: Service<typeof exchangeRequests> = () => ({})
