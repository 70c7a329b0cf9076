export default {
  notFound: '在限定时间内未找到完整方案，但尚未证明不可行。请延长搜索、放宽时间窗或增加机器人。',
  stoppedEarly: '搜索在得到方案之前已停止。请重新运行。',
  useHive: '{algorithm} 在限定时间内未找到有效方案，但方案确实存在。请改用 hive 算法。',
}
