import { join } from 'node:path'

/** The built console. This module lies two folders deep both as source and once bundled. */
export const RENDERER_FOLDER = join(import.meta.dirname, '../../out/renderer')
