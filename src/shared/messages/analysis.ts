import type { Catalogue } from './catalogue.ts'

export const analysisMessages = {
  'analysis.studyRunning': {
    en: 'A comparison is already running. Wait for it, or stop it first.',
    zh: '已有一项比较正在运行。请等待其完成，或先将其停止。',
  },
  'analysis.invalidFront': {
    en: 'Only valid plans can be given a bound. Check that this front was made for this scenario, or solve again.',
    zh: '只能为有效方案计算下界。请确认该前沿属于此场景，或重新优化。',
  },
  'analysis.better': {
    en: '{better} finds better fronts than {worse}: S is greater in {wins} of {pairs} pairs (p = {p}).',
    zh: '{better} 的前沿优于 {worse}：{pairs} 组中有 {wins} 组 S 更大（p = {p}）。',
  },
  'analysis.noDifference': {
    en: 'These runs show no significant difference in S between {first} and {second} (p = {p}).',
    zh: '这些运行未显示 {first} 与 {second} 的 S 有显著差异（p = {p}）。',
  },
  'analysis.tooFew': {
    en: 'These are too few runs for any difference to be significant. Use at least {least} of each.',
    zh: '运行次数太少，任何差异都无法达到显著。每种算法请至少运行 {least} 次。',
  },
  'analysis.noPlan': {
    en: '{name} found no valid plan in {count} of {runs} {runs|run|runs}, which count as S = 0.',
    zh: '{name} 在 {runs} 次运行中有 {count} 次未找到有效方案，按 S = 0 计。',
  },
  'analysis.cutShort': {
    en: '{count} {count|run|runs} of {name} had not settled after {seconds} s and {count|was|were} cut short, so will not repeat exactly.',
    zh: '{name} 有 {count} 次运行在 {seconds} 秒后仍未稳定而被中止，因此无法精确重现。',
  },
  'analysis.stopped': {
    en: 'Stopped early, with {count} {count|run|runs} finished.',
    zh: '已提前停止，完成了 {count} 次运行。',
  },
  'study.sDifference': { en: 'Differences in S', zh: 'S 指标差' },
  'study.coverage': { en: 'C: share of the other front covered', zh: 'C 指标：对方前沿被弱支配的比例' },
  'study.rankSum': { en: 'Rank-sum test', zh: '秩和检验' },
  'study.s': { en: 'Score (S)', zh: '得分（S）' },
  'study.generated': { en: 'Solutions generated', zh: '产生的解的数量' },
  'study.leastWorkload': { en: 'Least workload (min)', zh: '最小工作量（分钟）' },
  'study.mostReserve': { en: 'Most reserve (min)', zh: '最大待命余量（分钟）' },
  'study.runs': { en: 'Every run', zh: '每次运行' },
  'study.run': { en: 'Algorithm and seed', zh: '算法与种子' },
  'study.algorithm': { en: 'Algorithm', zh: '算法' },
  'study.algorithms': { en: 'Algorithms', zh: '算法' },
  'study.pairs': { en: 'Pairs', zh: '组数' },
  'study.positive': { en: 'Positive (%)', zh: '正数（%）' },
  'study.whole': { en: 'Wholly', zh: '完全支配' },
  'study.max': { en: 'Max', zh: '最大值' },
  'study.min': { en: 'Min', zh: '最小值' },
  'study.mean': { en: 'Mean', zh: '平均值' },
  'study.deviation': { en: 'Deviation', zh: '标准差' },
  'study.pOfS': { en: 'p for S', zh: 'S 的 p 值' },
  'study.pOfGenerated': { en: 'p for solutions generated', zh: '解的数量的 p 值' },
  'study.plans': { en: 'Plans', zh: '方案数' },
  'study.seconds': { en: 'Seconds', zh: '秒' },
} as const satisfies Catalogue
