// A floor plan's picture, made small enough to travel inside its scenario.
import { message } from '../../../shared/messages/index.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import { MOST_PICTURE_CHARACTERS } from '../../../shared/model/scenario.ts'
import { refuse } from '../../../shared/problem.ts'

export const PICTURE_TYPES = '.png,.jpg,.jpeg,.webp,.gif,.bmp,.svg'

const LONGEST_SIDE = 3000
const QUALITY = 0.8
const SHRINK = 0.8

/** In pixels. */
export interface Picture {
  image: string
  width: number
  height: number
}

async function decode(file: File): Promise<HTMLImageElement> {
  const place = file.name
  if (file.size > LIMITS.fileBytes)
    refuse(message('import.tooLarge', { megabytes: LIMITS.fileBytes / 2 ** 20 }), { place })
  const source = Object.assign(new Image(), { src: URL.createObjectURL(file) })
  try {
    await source.decode()
    return source
  } catch {
    return refuse(message(/\.pdf$/i.test(file.name) ? 'site.plan.isPdf' : 'site.plan.notPicture'), { place })
  } finally {
    URL.revokeObjectURL(source.src)
  }
}

/** It is drawn afresh, so nothing but its pixels is kept. */
export async function readPicture(file: File): Promise<Picture> {
  const source = await decode(file)
  const longest = Math.max(source.naturalWidth, source.naturalHeight)
  // A drawing has no size of its own to keep to.
  const isDrawing = file.type === 'image/svg+xml'
  for (let scale = Math.min(isDrawing ? Infinity : 1, LONGEST_SIDE / longest); ; scale *= SHRINK) {
    const [width, height] = [source.naturalWidth, source.naturalHeight].map((side) => Math.ceil(side * scale))
    const canvas = Object.assign(document.createElement('canvas'), { width, height })
    const context = canvas.getContext('2d')
    if (context) context.fillStyle = 'white'
    context?.fillRect(0, 0, width, height)
    context?.drawImage(source, 0, 0, width, height)
    const image = canvas.toDataURL('image/webp', QUALITY)
    if (image.length <= MOST_PICTURE_CHARACTERS) return { image, width, height }
  }
}
