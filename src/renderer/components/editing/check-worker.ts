import { check } from './check.ts'

addEventListener('message', ({ data }: MessageEvent<string>) => postMessage(check(JSON.parse(data))))
