import { defineStore } from 'pinia'
import { ref } from 'vue'

/** Which of the editors' common panels are open. They stay so from one editor to the next. */
export const useEditorPanels = defineStore('editor-panels', () => ({
  problems: ref(false),
  revisions: ref(false),
  settings: ref(false),
}))
