import { startDesktop } from './hosts/desktop/start.ts'

startDesktop()
