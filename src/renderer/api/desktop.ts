import type { DesktopBridge } from '../../shared/bridge.ts'
import { BRIDGE_NAME } from '../../shared/channels.ts'

/** Absent in a browser. */
export const desktop: DesktopBridge | undefined = Reflect.get(globalThis, BRIDGE_NAME)
