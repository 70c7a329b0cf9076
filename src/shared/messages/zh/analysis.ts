export default {
  studyRunning: '已有一项比较正在运行。请等待其完成，或先将其停止。',
  invalidFront: '只能为有效方案计算下界。请确认该前沿属于此场景，或重新优化。',
  better: '{better} 的前沿优于 {worse}：{pairs} 组中有 {wins} 组 S 更大（p = {p}）。',
  noDifference: '这些运行未显示 {first} 与 {second} 的 S 有显著差异（p = {p}）。',
  tooFew: '运行次数太少，任何差异都无法达到显著。每种算法请至少运行 {least} 次。',
  noPlan: '{name} 在 {runs} 次运行中有 {count} 次未找到有效方案，按 S = 0 计。',
  cutShort: '{name} 有 {count} 次运行在 {seconds} 秒后仍未稳定而被中止，因此无法精确重现。',
  stopped: '已提前停止，完成了 {count} 次运行。',
  noProofChained: '使用串联行程时，无法证明方案是否最优。',
  noProofForCalls: '按呼叫规划时，无法证明方案是否最优。',
}
