import { expect, test } from 'vitest'
import { computed, shallowRef } from 'vue'
import { useGrid } from '../../../../src/renderer/components/grid/grid-model.ts'
import { suggest } from '../../../../src/renderer/components/grid/suggestions.ts'

/** A grid over lines of `id a b`. */
function gridOf(...lines) {
  const fields = ['id', 'a', 'b']
  const rows = shallowRef(
    lines.map((line) => Object.fromEntries(line.split(' ').map((text, at) => [fields[at], text]))),
  )
  const sheet = computed(() => ({
    columns: fields.map((field) => ({ field })),
    rows: rows.value,
    invitation: 'New row',
    cell: (index, field) => ({ text: rows.value[index][field] ?? '' }),
    write(cells) {
      const next = structuredClone(rows.value)
      for (const { index, field, text } of cells) next[index] = { ...next[index], [field]: text }
      rows.value = next
    },
  }))
  const grid = useGrid(sheet)
  const asLine = (row) => fields.map((field) => row[field] || '.').join(' ')
  return {
    grid,
    stored: () => rows.value.map(asLine),
    shown: () => grid.order.value.map((index) => rows.value[index].id),
  }
}

const at = (row, column) => ({ row, column })

test('a pasted block grows the table', () => {
  const { grid, stored } = gridOf('x 1 2')
  grid.select(at(1, 0))
  grid.paste([['y', '3'], ['z']])
  expect(stored()).toEqual(['x 1 2', 'y 3 .', 'z . .'])
})

test('a pasted value repeats over the selection', () => {
  const { grid, stored } = gridOf('x 1 2', 'y 3 4')
  grid.select(at(1, 2), at(0, 1))
  grid.paste([['0']])
  expect(stored()).toEqual(['x 0 0', 'y 0 0'])
})

test('a block that would lose cells over the edge is not pasted', () => {
  const { grid, stored } = gridOf('x 1 2')
  grid.select(at(0, 2))
  expect([grid.paste([['8', '9']]), stored()]).toEqual([false, ['x 1 2']])
  expect([grid.paste([['8', '']]), stored()]).toEqual([true, ['x 1 8']])
})

test('filling repeats a pattern upwards too', () => {
  const { grid, stored } = gridOf('w', 'x', 'y 1', 'z 2')
  grid.fill({ top: 2, bottom: 3, left: 1, right: 1 }, { top: 0, bottom: 3, left: 1, right: 1 })
  expect(stored()).toEqual(['w 1 .', 'x 2 .', 'y 1 .', 'z 2 .'])
})

test('sorting counts numbers, puts blanks last, and goes back to the order entered', () => {
  const { grid, shown } = gridOf('w 10', 'x', 'y 9', 'z 100')
  const orders = [1, 2, 3].map(() => (grid.sortBy('a'), shown().join('')))
  expect(orders).toEqual(['ywzx', 'zwyx', 'wxyz'])
})

test('under a search and a sort, a paste reaches only the rows shown, and they stay put', () => {
  const { grid, stored, shown } = gridOf('x 2 ward', 'y 5 lab', 'z 1 Ward')
  grid.search.value = 'ＷＡＲＤ'
  grid.sortBy('a')
  grid.paste([
    ['z', '9', 'moved'],
    ['x', '8', 'ward'],
    ['new', '0', 'lab'],
  ])
  expect(stored()).toEqual(['x 8 ward', 'y 5 lab', 'z 9 moved', 'new 0 lab'])
  expect(shown()).toEqual(['z', 'x', 'new'])
})

test('going to a hidden row shows it', () => {
  const { grid } = gridOf('x', 'y')
  grid.search.value = 'x'
  grid.goTo(1, 'b')
  expect(grid.address(grid.active.value)).toEqual({ index: 1, field: 'b' })
})

test('a choice is completed only where nothing else could be meant', () => {
  const choices = [{ text: 'R12' }, { text: 'lab' }, { text: 'laundry' }, { text: 'delivery', name: '配送' }]
  const completion = (text, list) => suggest(choices, text, list).obvious?.completed
  expect(['配', 'la', 'lau', 'R1', ''].map((text) => completion(text))).toEqual([
    'delivery',
    undefined,
    'laundry',
    undefined,
    undefined,
  ])
  expect(completion('lab, DEL', true)).toBe('lab, delivery')
})
