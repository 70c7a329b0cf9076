// Electron's own labels are English only.
import type { Language } from '../../../shared/messages/index.ts'

const en = {
  file: '&File',
  settings: 'Settings',
  quit: 'Quit',
  edit: '&Edit',
  undo: 'Undo',
  redo: 'Redo',
  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  selectAll: 'Select all',
  view: '&View',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  resetZoom: 'Actual size',
  togglefullscreen: 'Full screen',
  help: '&Help',
  guide: 'Guide',
  diagnostics: 'Save diagnostics…',
  about: 'About WardHive',
  ok: 'OK',
  tryAgain: 'Try again',
  stay: 'Keep WardHive open',
  leave: 'Close and lose them',
}

export type Label = keyof typeof en

const zh: Record<Label, string> = {
  file: '文件(&F)',
  settings: '设置',
  quit: '退出',
  edit: '编辑(&E)',
  undo: '撤销',
  redo: '重做',
  cut: '剪切',
  copy: '复制',
  paste: '粘贴',
  selectAll: '全选',
  view: '视图(&V)',
  zoomIn: '放大',
  zoomOut: '缩小',
  resetZoom: '实际大小',
  togglefullscreen: '全屏',
  help: '帮助(&H)',
  guide: '使用指南',
  diagnostics: '保存诊断信息…',
  about: '关于 WardHive',
  ok: '确定',
  tryAgain: '重试',
  stay: '保持打开',
  leave: '关闭并放弃编辑',
}

export const LABELS: Record<Language, Record<Label, string>> = { en, zh }
