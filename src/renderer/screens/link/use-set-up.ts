// The link's settings while they are being entered, tested and saved.
import { computed, reactive, shallowRef, watch } from 'vue'
import type { LinkSetUp, LinkTest } from '../../../shared/api/link.ts'
import { isTopicPrefix, type LinkMode, type LinkSettings } from '../../../shared/link/settings.ts'
import { message } from '../../../shared/messages/index.ts'
import { refuse } from '../../../shared/problem.ts'
import { send } from '../../api/client.ts'

export type SetUp = ReturnType<typeof useSetUp>

const fleetOf = ({ mode, scenarioId, ...fleet }: LinkSettings) => fleet

export function useSetUp(scenarioId: string, initial: LinkSetUp) {
  const saved = shallowRef(initial)
  const form = reactive(fleetOf(initial.settings))
  const login = reactive({ username: initial.credentials?.username ?? '', password: '' })
  const tested = shallowRef<LinkTest>()

  /** A password is kept for one address, and is not offered to another. */
  const kept = computed(() =>
    form.address.trim() === saved.value.settings.address ? saved.value.credentials : null,
  )
  const username = computed(() => (form.protocol === 'rmf' ? '' : login.username.trim()))
  const credentials = computed(() =>
    login.password || username.value !== (kept.value?.username ?? '')
      ? { username: username.value, password: login.password }
      : undefined,
  )
  const entered = computed(() => ({
    ...form,
    address: form.address.trim(),
    topicPrefix: form.topicPrefix.trim(),
    liftAction: form.liftAction.trim(),
  }))
  const isEdited = computed(
    () =>
      !!credentials.value || JSON.stringify(entered.value) !== JSON.stringify(fleetOf(saved.value.settings)),
  )

  function request(mode: LinkMode) {
    const { topicPrefix } = entered.value
    if (topicPrefix && !isTopicPrefix(topicPrefix)) refuse(message('linkView.form.badPrefix'))
    return { settings: { ...entered.value, mode, scenarioId }, credentials: credentials.value }
  }

  async function save(mode: LinkMode): Promise<void> {
    saved.value = await send('link-configure', request(mode))
    login.password = ''
  }

  async function forget(mode: LinkMode): Promise<void> {
    const settings = { ...saved.value.settings, mode }
    saved.value = await send('link-configure', { settings, credentials: null })
    Object.assign(login, { username: '', password: '' })
  }

  async function test(): Promise<void> {
    tested.value = await send('link-test', request('watch'))
  }

  watch([() => form.protocol, () => form.address, () => form.certificate], () => (tested.value = undefined))

  return reactive({ saved, form, login, kept, tested, isEdited, save, forget, test })
}

/** By the stored settings, so that nothing half-typed can stand in the way. */
export async function switchOff(): Promise<void> {
  const { settings } = await send('link-set-up')
  await send('link-configure', { settings: { ...settings, mode: 'off' } })
}
