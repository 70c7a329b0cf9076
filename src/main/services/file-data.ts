import type { FileData } from '../../shared/api/contract.ts'

export const fileOf = (name: string, content: string | Uint8Array): FileData => ({
  name,
  base64: Buffer.from(content).toString('base64'),
})

export const bytesOf = ({ base64 }: Pick<FileData, 'base64'>): Buffer => Buffer.from(base64, 'base64')
