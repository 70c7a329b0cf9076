import 'element-plus/dist/index.css'
import 'element-plus/theme-chalk/dark/css-vars.css'
import './styles/tokens.css'
import './styles/element.css'
import './styles/base.css'
import { dayjs, ElScrollbar } from 'element-plus'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './app/App.vue'
import { attempt, showFailure } from './components/common/feedback.ts'
import { router } from './app/router.ts'
import { useSettings } from './stores/settings.ts'
import { useStorage } from './stores/storage.ts'
import { useWorkspace } from './stores/workspace.ts'

/** Screens may count on the settings and the open scenario from their first moment. */
async function load(): Promise<void> {
  const storage = useStorage()
  await Promise.all([storage.load(), useSettings().load()])
  if (storage.ready) await useWorkspace().load()
}

// Whatever scrolls, in a long list or a table, must be within the keyboard's reach.
ElScrollbar.setPropsDefaults({ tabindex: 0 })
// Calendars begin the week as the roster does.
dayjs.Ls.en.weekStart = 1

const app = createApp(App).use(createPinia())
app.config.errorHandler = showFailure
router.onError(showFailure)
addEventListener('unhandledrejection', (event) => showFailure(event.reason))

void attempt(load).then(() => {
  router.addRoute({ path: '/', redirect: useWorkspace().scenarioId ? '/today' : '/scenarios' })
  app.use(router).mount('#app')
})
