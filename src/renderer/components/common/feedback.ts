import { ElMessage, ElMessageBox, ElNotification } from 'element-plus'
import { h, type VNode } from 'vue'
import { LIMITS } from '../../../shared/model/limits.ts'
import { Fault } from '../../../shared/outcome.ts'
import { Refusal } from '../../../shared/problem.ts'
import { saveFile } from '../../api/host.ts'
import { t } from '../../i18n.ts'
import { formatProblem } from './format.ts'
import ProblemList from './ProblemList.vue'

export function notify(text: string): void {
  ElMessage({ message: text, type: 'success', grouping: true, placement: 'bottom' })
}

/** Of something that was done, but should be looked at. It stays until it is closed. */
export function warn(text: string): void {
  ElMessage({ message: text, type: 'warning', placement: 'bottom', duration: 0, showClose: true })
}

export async function saveAndTell(file: Parameters<typeof saveFile>[0]): Promise<void> {
  if (await saveFile(file)) notify(t('common.saved', { name: file.name }))
}

function detailOf(failure: unknown): string {
  if (failure instanceof Fault) return failure.problems.map(formatProblem).join(' ')
  return failure instanceof Error ? failure.message : String(failure)
}

let lastFailure: { close(): void } | undefined

export function dismissFailure(): void {
  lastFailure?.close()
}

/** Stays until someone moves on or the next failure takes its place: nobody may be at the desk. */
export function showFailure(failure: unknown): void {
  const refused = failure instanceof Refusal
  if (!refused) console.error(failure)
  dismissFailure()
  lastFailure = ElNotification({
    title: t(refused ? 'common.refused' : 'common.fault'),
    message: refused
      ? h(ProblemList, { problems: failure.problems })
      : h('div', [h('p', t('common.faultAdvice')), h('p', { class: 'muted' }, detailOf(failure))]),
    position: 'bottom-right',
    duration: 0,
  })
}

/** Runs an action and shows its failure, in which case the result is undefined. */
export async function attempt<Result>(action: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await action()
  } catch (failure) {
    showFailure(failure)
    return undefined
  }
}

interface Question {
  title: string
  text: string | VNode
  /** The verb on the button that agrees. */
  action: string
}

const buttons = (action: string) => ({ confirmButtonText: action, cancelButtonText: t('common.cancel') })

export function confirmAction({
  title,
  text,
  action,
  danger,
}: Question & { danger?: boolean }): Promise<boolean> {
  return ElMessageBox.confirm(text, title, {
    ...buttons(action),
    confirmButtonType: danger ? 'danger' : 'primary',
  }).then(
    () => true,
    () => false,
  )
}

interface TextQuestion extends Question {
  value?: string
  /** Why a text cannot be taken, if it cannot. */
  validate?: (text: string) => string | undefined
}

/** One line of text, or undefined if the user cancels. */
export function askText({ title, text, action, value, validate }: TextQuestion): Promise<string | undefined> {
  const most = LIMITS.textLength
  // The suggestion is selected, so that typing replaces it.
  addEventListener('focusin', ({ target }) => target instanceof HTMLInputElement && target.select(), {
    once: true,
  })
  return ElMessageBox.prompt(text, title, {
    ...buttons(action),
    inputValue: value,
    inputValidator: (entered) =>
      !entered?.trim() || entered.length > most
        ? t('common.textNeeded', { most })
        : (validate?.(entered.trim()) ?? true),
  }).then(
    (answer) => answer.value.trim(),
    () => undefined,
  )
}
