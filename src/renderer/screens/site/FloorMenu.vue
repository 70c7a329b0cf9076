<script setup lang="ts">
import { Ellipsis } from '@lucide/vue'
import { ElDropdown, ElDropdownItem, ElDropdownMenu } from 'element-plus'
import { askText } from '../../components/common/feedback.ts'
import IconButton from '../../components/common/IconButton.vue'
import { confirmRemoval } from '../../components/editing/confirm-removal.ts'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { t } from '../../i18n.ts'
import { locationsOn, removeFloor, removeMap, renameFloor, setFloorPlan } from './edits.ts'
import { useSiteEditor } from './site-store.ts'

const drafts = useDraftStore()
const editor = useSiteEditor()

const askName = (command: 'add' | 'rename', value: string): Promise<string | undefined> =>
  askText({
    title: t(`site.floorMenu.${command}`),
    text: t('site.floorMenu.name'),
    action: t(command === 'add' ? 'common.add' : 'common.save'),
    value,
    validate: (floor) => (editor.floors.includes(floor) ? t('site.floorMenu.taken', { floor }) : undefined),
  })

const mayRemove = (locations: { id: string }[]): Promise<boolean> =>
  confirmRemoval(
    drafts.draft,
    'locations',
    locations.map(({ id }) => id),
  )

const COMMANDS = {
  async add() {
    const floor = await askName('add', String(editor.floors.length + 1))
    if (floor) editor.drawOn(floor)
  },
  async rename() {
    const from = editor.floor
    const to = await askName('rename', from)
    if (!to) return
    drafts.edit((draft) => renameFloor(draft, from, to))
    editor.emptyFloors = editor.emptyFloors.map((floor) => (floor === from ? to : floor))
    editor.floor = to
  },
  removePlan: () => drafts.edit((draft) => setFloorPlan(draft, editor.floor)),
  async remove() {
    const { floor } = editor
    if (!(await mayRemove(locationsOn(editor.site, floor)))) return
    drafts.edit((draft) => removeFloor(draft, floor))
    editor.emptyFloors = editor.emptyFloors.filter((other) => other !== floor)
  },
  async removeMap() {
    if (!(await mayRemove(editor.site.locations))) return
    drafts.edit(removeMap)
    editor.emptyFloors = []
  },
}
</script>

<template>
  <ElDropdown trigger="click" @command="(command: keyof typeof COMMANDS) => COMMANDS[command]()">
    <IconButton :icon="Ellipsis" :label="t('site.floorMenu.label')" />
    <template #dropdown>
      <ElDropdownMenu>
        <ElDropdownItem
          v-for="(_, command) in COMMANDS"
          :key="command"
          :command
          :divided="command === 'removePlan'"
          :disabled="
            command === 'removePlan' && !editor.site.floorPlans?.some(({ floor }) => floor === editor.floor)
          "
        >
          {{ t(`site.floorMenu.${command}`) }}
        </ElDropdownItem>
      </ElDropdownMenu>
    </template>
  </ElDropdown>
</template>
