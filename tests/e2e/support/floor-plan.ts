const ROOMS = ['Pharmacy', 'Laboratory', 'Stores', 'Kitchen', 'Ward 1', 'Ward 2', 'Ward 3', 'Ward 4']

const room = (name, at) => {
  const [x, y] = [20 + 190 * (at % 4), at < 4 ? 20 : 240]
  return `<rect x="${x}" y="${y}" width="190" height="140" fill="#f3f0e8" stroke="#333" stroke-width="3"/>
    <text x="${x + 12}" y="${y + (at < 4 ? 26 : 126)}" font-family="sans-serif" font-size="16">${name}</text>`
}

/** A synthetic floor: four rooms on each side of one corridor. */
export const FLOOR_PLAN = {
  name: 'floor.svg',
  type: 'image/svg+xml',
  content: `<svg xmlns="http://www.w3.org/2000/svg" width="800" height="400">
    <rect x="20" y="20" width="760" height="360" fill="white" stroke="#333" stroke-width="3"/>${ROOMS.map(room).join('')}</svg>`,
}
