// The one contract between the console and main. Both window hosts carry it as JSON text.
import { analysisRequests, type AnalysisEvents } from './api/analysis.ts'
import type { ReplyOf } from './api/contract.ts'
import { dispatchRequests, type DispatchEvents } from './api/dispatches.ts'
import { exchangeRequests } from './api/exchange.ts'
import { historyRequests } from './api/history.ts'
import { linkRequests, type LinkEvents } from './api/link.ts'
import { operationsRequests, type OperationsEvents } from './api/operations.ts'
import { runRequests, type RunEvents } from './api/runs.ts'
import { scenarioRequests, type ScenarioEvents } from './api/scenarios.ts'
import { settingsRequests, type SettingsEvents } from './api/settings.ts'
import { storageRequests, type StorageEvents } from './api/storage.ts'
import { whatIfRequests, type WhatIfEvents } from './api/what-if.ts'
import type { z } from './zod.ts'

export const requests = {
  ...scenarioRequests,
  ...runRequests,
  ...dispatchRequests,
  ...settingsRequests,
  ...storageRequests,
  ...historyRequests,
  ...exchangeRequests,
  ...operationsRequests,
  ...analysisRequests,
  ...whatIfRequests,
  ...linkRequests,
}

export type Events = ScenarioEvents &
  RunEvents &
  DispatchEvents &
  SettingsEvents &
  StorageEvents &
  OperationsEvents &
  LinkEvents &
  WhatIfEvents &
  AnalysisEvents

export type RequestName = keyof typeof requests
export type Argument<Name extends RequestName> = z.input<(typeof requests)[Name]['argument']>
export type Reply<Name extends RequestName> = ReplyOf<(typeof requests)[Name]>
export type EventName = keyof Events

/** Resolves with the reply. A refusal rejects with a `Refusal`. */
export type Send = <Name extends RequestName>(
  name: Name,
  ...argument: undefined extends Argument<Name> ? [argument?: Argument<Name>] : [argument: Argument<Name>]
) => Promise<Reply<Name>>

/** Returns the function that stops listening. */
export type Listen = <Name extends EventName>(
  name: Name,
  listener: (payload: Events[Name]) => void,
) => () => void

/** A request on the wire. It is answered with an `Outcome`. */
export interface RequestMessage {
  name: string
  argument?: unknown
}

/** An event on the wire. */
export type EventMessage = { [Name in EventName]: { name: Name; payload: Events[Name] } }[EventName]
